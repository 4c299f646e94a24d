// What is left to demand of a month, once all that was already declared or demanded is set against the auditor's lines.
import { somar, type Centavos } from '../../../kernel/index.js';

export interface LinhaAAbater {
  readonly atividade: string | null;
  readonly devido: Centavos;
  readonly pagoPorFora: Centavos;
  /** What an auto that stands demanded of it. */
  readonly autuado: Centavos | null;
}

/** The notes of one activity. An estimate has none. */
export interface Declarado {
  readonly atividade: string | null;
  readonly notas: number;
  readonly iss: Centavos;
}

const menor = (...valores: Centavos[]) => valores.reduce((um, outro) => (um < outro ? um : outro));
const positivo = (valor: Centavos) => (valor > 0n ? valor : 0n);
const liquido = ({ devido, pagoPorFora }: LinhaAAbater) => devido - pagoPorFora;

/** Each note's ISS was rounded by itself, so their sum may miss the rate on their total base by half a centavo a note. */
const arredondamentoDe = (declarados: readonly Declarado[]) =>
  (somar(declarados, ({ notas }) => BigInt(notas)) + 1n) / 2n;

/**
 * Declared tax is already a credit, paid or not (STJ, Súmula 436), and so is what an auto demanded: neither is demanded
 * again. It goes first to the lines of its own activity, and then to the others, in order. `autuado` is of all autos.
 */
export function abater(
  linhas: readonly LinhaAAbater[],
  declarados: readonly Declarado[],
  autuado: Centavos,
): { diferencas: Centavos[]; aMaior: Centavos } {
  const fechadas = linhas.filter((linha) => linha.autuado !== null);
  const daAtividade = (atividade: string | null) => declarados.filter((um) => um.atividade === atividade);
  let sobra = positivo(somar(declarados, ({ iss }) => iss) + autuado - somar(fechadas, liquido));

  const usado = new Map<string | null, Centavos>();
  const usar = (atividade: string | null, valor: Centavos) =>
    usado.set(atividade, (usado.get(atividade) ?? 0n) + valor);
  for (const linha of fechadas) usar(linha.atividade, liquido(linha) - (linha.autuado ?? 0n));

  const restos = linhas.map((linha) => {
    if (linha.autuado !== null) return 0n;
    const seus = daAtividade(linha.atividade);
    const livre = positivo(somar(seus, ({ iss }) => iss) - (usado.get(linha.atividade) ?? 0n));
    const abatido = menor(liquido(linha), livre, sobra);
    usar(linha.atividade, abatido);
    sobra -= abatido;
    const resto = liquido(linha) - abatido;
    return abatido > 0n && resto <= arredondamentoDe(seus) ? 0n : resto;
  });
  const diferencas = restos.map((resto) => {
    const abatido = menor(resto, sobra);
    sobra -= abatido;
    return resto - abatido;
  });
  return { diferencas, aMaior: linhas.length > 0 && sobra > arredondamentoDe(declarados) ? sobra : 0n };
}
