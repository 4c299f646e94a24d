// What is left to demand of a month, once all that was already declared or demanded is set against the auditor's lines.
import { somar, type Centavos } from '../../../kernel/index.js';

export interface LinhaAAbater {
  readonly atividade: string | null;
  readonly devido: Centavos;
  readonly pagoPorFora: Centavos;
  /** What autos still demand of it, if it is in any. */
  readonly autuado: Centavos | null;
}

/** The notes of one activity. An estimate has none. */
export interface Declarado {
  readonly atividade: string | null;
  readonly notas: number;
  readonly iss: Centavos;
}

export const menor = (...valores: Centavos[]) => valores.reduce((um, outro) => (um < outro ? um : outro));
const issDe = (declarados: readonly Declarado[]) => somar(declarados, ({ iss }) => iss);

/** Each note's ISS was rounded by itself, so their sum may miss the rate on their total base by half a centavo a note. */
const arredondamentoDe = (declarados: readonly Declarado[]) =>
  (somar(declarados, ({ notas }) => BigInt(notas)) + 1n) / 2n;

/**
 * Declared tax is already a credit, paid or not (STJ, Súmula 436), and so is what an auto demands: neither is demanded
 * again. It goes first to the lines of its own activity, and then to the others, in order. `autuado` is of all autos.
 */
export function abater(
  linhas: readonly LinhaAAbater[],
  declarados: readonly Declarado[],
  autuado: Centavos,
): { diferencas: Centavos[]; aMaior: Centavos } {
  const contas = linhas.map((linha) => ({ ...linha, resto: linha.devido - linha.pagoPorFora - (linha.autuado ?? 0n) }));
  const livres = new Map<string | null, Centavos>();
  let sobra = issDe(declarados) + autuado - somar(linhas, (linha) => linha.autuado ?? 0n);

  function tirar(conta: { resto: Centavos }, limite: Centavos, notas: readonly Declarado[]): Centavos {
    const abatido = menor(conta.resto, limite, sobra);
    sobra -= abatido;
    conta.resto -= abatido;
    if (abatido > 0n && conta.resto <= arredondamentoDe(notas)) conta.resto = 0n;
    return abatido;
  }

  // A line that is in an auto keeps what it took.
  for (const emAuto of [true, false]) {
    const grupo = contas.filter((conta) => (conta.autuado !== null) === emAuto);
    for (const conta of grupo) {
      const seus = declarados.filter(({ atividade }) => atividade === conta.atividade);
      const livre = livres.get(conta.atividade) ?? issDe(seus);
      livres.set(conta.atividade, livre - tirar(conta, livre, seus));
    }
    for (const conta of grupo) tirar(conta, sobra, declarados);
  }
  const aMaior = linhas.length > 0 && sobra > arredondamentoDe(declarados) ? sobra : 0n;
  return { diferencas: contas.map(({ resto }) => resto), aMaior };
}
