import type { Data } from '../../kernel/index.js';
import { rowsBy, sql, type Sql } from '../../platform/index.js';

/** The kinds that take principal away. Each is also a kind of movimento. */
export const DISPENSAS = ['remissao', 'extincao'] as const;

export type TermosDaConcessao =
  | {
      readonly tipo: (typeof DISPENSAS)[number];
      /** The most that it takes of each receita, in centavos. */
      readonly tetos: Readonly<Record<string, string>>;
    }
  | {
      readonly tipo: 'anistia';
      readonly percentual: string;
      /** The last day on which a payment earns it. */
      readonly ate: Data | null;
    }
  | { readonly tipo: 'prorrogacao'; readonly vencimento: Data };

/** A dated fact that changes what a debt costs, from its `dia` on. Once revoked, it is as if it had never been. */
export type Concessao = TermosDaConcessao & {
  readonly id: string;
  readonly debitoId: string;
  /** A fine's due date follows its auto's period to challenge with none. */
  readonly ajusteId: string | null;
  readonly atoId: string;
  readonly dia: Data;
  /** The debt had been paid something on that same day, so that day's payments come first. */
  readonly cedeAoDia: boolean;
  readonly revogacaoId: string | null;
  readonly revogadaEm: Data | null;
};

export type Dispensa = Extract<Concessao, { tetos: object }>;

export const ehDispensa = (concessao: Concessao): concessao is Dispensa =>
  DISPENSAS.some((tipo) => tipo === concessao.tipo);

export interface ComConcessoes {
  readonly vencimento: Data;
  readonly vencimentoOriginal: Data;
  /** Oldest first, revoked ones included. */
  readonly concessoes: readonly Concessao[];
}

export const concessoesPorDebito = rowsBy<Concessao>('concessao', 'debitoId');

const valeEm = (concessao: Concessao, dia?: Data) => !concessao.revogadaEm && (!dia || concessao.dia <= dia);

/** Those that a payment made on that day meets or, with no day, all that stand. */
export const concessoesEm = ({ concessoes }: Pick<ComConcessoes, 'concessoes'>, dia?: Data): Concessao[] =>
  concessoes.filter((concessao) => valeEm(concessao, dia));

/** A due date only moves forward, so the latest one holds. */
export function vencimentoEm({ vencimentoOriginal, concessoes }: Omit<ComConcessoes, 'vencimento'>, dia?: Data): Data {
  let vencimento = vencimentoOriginal;
  for (const concessao of concessoes) {
    if (concessao.tipo === 'prorrogacao' && valeEm(concessao, dia) && concessao.vencimento > vencimento)
      vencimento = concessao.vencimento;
  }
  return vencimento;
}

/** The same, in SQL, for the row of `debito` named `t`. */
export const VENCIMENTO_VIGENTE: Sql = sql`greatest(t.vencimento,
  (select max(c.vencimento) from concessao c where c.debito_id = t.id and c.revogada_em is null))`;

/** As they stood at the end of a past day: without those granted later, and with those revoked later. */
export const comoEstavamEm = (concessoes: readonly Concessao[], dia: Data): Concessao[] =>
  concessoes.flatMap((concessao) => {
    if (concessao.dia > dia) return [];
    return concessao.revogadaEm && concessao.revogadaEm > dia ? { ...concessao, revogadaEm: null } : concessao;
  });
