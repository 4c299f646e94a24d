import {
  anoDe,
  type Centavos,
  type Data,
  Decimal,
  diasEntre,
  dividirInteiros,
  entradaInvalida,
} from '../../kernel/index.js';
import type { Norma } from '../norma.js';
import type { Regras } from '../regras.js';
import { ContaDoAtraso } from './conta-do-atraso.js';
import { fasesAlcancadas, type MudancaDeFase } from './fases.js';
import type { IndiceIncompleto } from './indices-do-atraso.js';
import type { RegraDeEncargo } from './regra-de-encargo.js';
import { alcancadaEm } from './trechos.js';

export interface EntradaDeEncargos {
  readonly tributo: string;
  readonly principal: Centavos;
  readonly vencimento: Data;
  readonly pagamento: Data;
  /** The due date's year, if omitted. */
  readonly exercicio?: number;
  /** Oldest first. */
  readonly fases?: readonly MudancaDeFase[];
  /** The percentage of the multa that is forgiven. */
  readonly anistia?: Decimal;
  /** The fine of an auto de infração takes its place. */
  readonly semMultaDeMora?: boolean;
}

export interface Encargos {
  readonly correcao: Centavos;
  readonly juros: Centavos;
  readonly multa: Centavos;
  readonly honorarios: Centavos;
  readonly custas: Centavos;
  /** What an amnesty took off the multa. No other charge is worked out on it. */
  readonly anistiado: Centavos;
  /** The principal and its charges. */
  readonly total: Centavos;
  readonly emAtraso: boolean;
  /** From the due date itself; zero within the grace. */
  readonly diasDeAtraso: number;
  /** The most that correção and juros may come to. */
  readonly teto: Centavos;
  readonly tetoAplicado: boolean;
  /** What the town's rule alone would charge. */
  readonly semTeto: { readonly correcao: Centavos; readonly juros: Centavos };
  readonly indicesIncompletos: IndiceIncompleto[];
  /** The staff's rules that took part. */
  readonly regras: readonly RegraDeEncargo[];
  /** The plugin's rule, if it did. */
  readonly doPlugin?: Norma;
  /** An example value took part. */
  readonly exemplo: boolean;
}

/** STF, Tema 816. */
export const MULTA_MAXIMA_EM_PONTOS = 20n;

const menor = (a: Centavos, b: Centavos): Centavos => (a < b ? a : b);

/** Correção and juros together never pass the SELIC (STF, Tema 1217). The juros give way first. */
function sobOsTetos(
  conta: ContaDoAtraso,
  { principal, anistia, semMultaDeMora }: EntradaDeEncargos,
  diasDeAtraso: number,
): Encargos {
  const { teto } = conta;
  const correcaoDaLei = conta.correcao();
  const correcao = menor(correcaoDaLei, teto);
  const multaMaxima = dividirInteiros((principal + correcao) * MULTA_MAXIMA_EM_PONTOS, 100n);
  const multaInteira = semMultaDeMora ? 0n : menor(conta.inteiro('multa', { correcao }), multaMaxima);
  const anistiado = anistia ? Decimal.deCentavos(multaInteira).vezes(anistia.porCento()).arredondar().emCentavos() : 0n;
  const multa = multaInteira - anistiado;
  const semTeto = { correcao: correcaoDaLei, juros: conta.juros({ correcao: correcaoDaLei, multa }) };
  const juros = menor(semTeto.juros, teto - correcao);
  const honorarios = conta.inteiro('honorarios', { correcao, multa, juros });
  const custas = conta.inteiro('custas', { correcao, multa, juros, honorarios });
  return {
    correcao,
    juros,
    multa,
    honorarios,
    custas,
    anistiado,
    total: principal + correcao + juros + multa + honorarios + custas,
    emAtraso: true,
    diasDeAtraso,
    teto,
    tetoAplicado: semTeto.correcao + semTeto.juros > teto,
    semTeto,
    indicesIncompletos: conta.indices.incompletos,
    regras: conta.aplicadas,
    doPlugin: conta.doPlugin,
    exemplo: conta.exemplo,
  };
}

function emDia(principal: Centavos): Encargos {
  return {
    correcao: 0n,
    juros: 0n,
    multa: 0n,
    honorarios: 0n,
    custas: 0n,
    anistiado: 0n,
    total: principal,
    emAtraso: false,
    diasDeAtraso: 0,
    teto: 0n,
    tetoAplicado: false,
    semTeto: { correcao: 0n, juros: 0n },
    indicesIncompletos: [],
    regras: [],
    exemplo: false,
  };
}

/**
 * What a debt comes to on a date, under the plugin's rule in force when it fell due and the staff's rules. Payment is on
 * time up to the first bank business day on or after the due date; past that, the delay counts from the due date itself.
 */
export function calcularEncargos(regras: Regras, entrada: EntradaDeEncargos): Encargos {
  const { principal, vencimento, pagamento } = entrada;
  const tributo = regras.tributoDaMora(entrada.tributo);
  if (principal < 0n) throw entradaInvalida('principal', 'O principal não pode ser negativo.');
  if (pagamento <= vencimento || pagamento <= regras.calendario.primeiroDiaUtil(vencimento)) return emDia(principal);

  const diasDeAtraso = diasEntre(vencimento, pagamento);
  const periodo = { vencimento, pagamento, fases: fasesAlcancadas(entrada.fases ?? [], pagamento) };
  const doMunicipio = regras
    .regrasDeEncargo(entrada.tributo, entrada.exercicio ?? anoDe(vencimento))
    .filter((regra) => alcancadaEm(regra, periodo));
  if (!tributo && doMunicipio.length === 0) return { ...emDia(principal), emAtraso: true, diasDeAtraso };
  return sobOsTetos(new ContaDoAtraso(regras, principal, periodo, tributo, doMunicipio), entrada, diasDeAtraso);
}
