import { ID, Int } from 'type-graphql';
import {
  agrupar,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  indexar,
  type Centavos,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import type { MudancaDeFase, Regras } from '../../legislacao/index.js';
import {
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  output,
  sql,
  type Act,
  type Batch,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import type { Concessao } from './concessao.js';
import { comOsFatos } from './fatos.js';
import type { TipoDeOrigem } from './origens.js';

export const VER_DEBITOS = 'debitos.ler';
export const MAXIMO_POR_PEDIDO = 200;

export const SituacaoEnum = enumOf('SituacaoDoDebito', 'O que o saldo e o vencimento dizem.', {
  A_VENCER: 'Tem saldo e está no prazo.',
  VENCIDO: 'Tem saldo e o prazo passou.',
  QUITADO: 'Foi pago.',
  REMITIDO: 'O que faltava pagar foi perdoado (CTN, art. 172).',
  CANCELADO:
    'O lançamento foi cancelado ou revisto, ou o que faltava pagar foi extinto por uma causa do CTN, art. 156.',
});

@output('Um valor devido em uma data. O seu saldo é a soma dos seus movimentos.', VER_DEBITOS)
export class Debito {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => Int, 'O ano a que se refere.')
  exercicio!: number;

  @field(() => Int, 'O número da parcela, a partir de 1.')
  parcela!: number;

  @field(() => Int, 'Quantas parcelas o lançamento tem.')
  parcelas!: number;

  @field(
    () => DataScalar,
    'A data nominal, com a prorrogação que houver. Se não for dia útil, vale o dia útil seguinte.',
  )
  vencimento!: Data;

  @field(() => DataScalar, 'A data nominal com que foi lançado.')
  vencimentoOriginal!: Data;

  @field(() => DinheiroScalar, 'O valor lançado.')
  valor!: Centavos;

  /** Of a monthly tax. */
  competencia?: Mes | null;
  /** The fine of an auto de infração takes the place of the one for paying late. */
  semMultaDeMora?: boolean;
  lancamentoId!: string;
  origemTipo!: TipoDeOrigem;
  origemId!: string;
  concessoes!: readonly Concessao[];
  fases!: readonly MudancaDeFase[];
}

/** A row of `debito`, which `comOsFatos` makes a whole debt. */
export type DebitoGuardado = Omit<Debito, 'vencimentoOriginal' | 'concessoes' | 'fases'>;

export const DebitoConnection = connectionOf(Debito);

/** The debts that meet a condition, which may end in an order and a lock. */
export async function lerDebitos(tx: Tx, condicao: Sql): Promise<Debito[]> {
  return comOsFatos(tx, await tx.query<DebitoGuardado>(sql`select * from debito where ${condicao}`));
}

export const debitoPorId: Batch<string, Debito | undefined> = async (tx, ids) => {
  const porId = indexar(await lerDebitos(tx, sql`id = any(${ids})`), ({ id }) => id);
  return ids.map((id) => porId.get(id));
};

export const debitosPorLancamento: Batch<string, Debito[]> = async (tx, ids) => {
  const debitos = await lerDebitos(tx, sql`lancamento_id = any(${ids}) order by parcela`);
  const porLancamento = agrupar(debitos, ({ lancamentoId }) => lancamentoId);
  return ids.map((id) => porLancamento.get(id) ?? []);
};

/** `2027` or, of a monthly tax, `03/2027`. */
export const periodoDe = ({ exercicio, competencia }: Pick<Debito, 'exercicio' | 'competencia'>): string =>
  competencia ? formatarData(competencia) : String(exercicio);

/** `IPTU 2027, parcela 3 de 8`, or `ISS 03/2027`. */
export function descreverDebito(regras: Regras, debito: DebitoGuardado): string {
  const { tributo, competencia, parcela, parcelas } = debito;
  const nome = `${regras.nomeDoTributo(tributo)} ${periodoDe(debito)}`;
  if (competencia && parcelas === 1) return nome;
  const qual = parcelas === 1 ? 'parcela única' : `parcela ${parcela} de ${parcelas}`;
  return `${nome}, ${qual}`;
}

/** Every act takes its debts through here, in id order, so that acts on one debt take turns and do not deadlock. */
export function travarDebitos(act: Act, ids: readonly string[]): Promise<Debito[]> {
  return lerDebitos(act, sql`id = any(${ids}) order by id for no key update`);
}

/** Locks the debts that a request names, all of which must exist. */
export async function travarDebitosDoPedido(act: Act, debitoIds: readonly string[]): Promise<Debito[]> {
  const ids = distintos(debitoIds);
  if (ids.length === 0 || ids.length > MAXIMO_POR_PEDIDO) {
    throw entradaInvalida('debitoIds', `Informe de 1 a ${MAXIMO_POR_PEDIDO} débitos.`);
  }
  const debitos = await travarDebitos(act, ids);
  encontrado(debitos[ids.length - 1], 'um dos débitos', 'debitoIds');
  return debitos;
}
