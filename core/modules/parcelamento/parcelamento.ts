import { ID } from 'type-graphql';
import {
  agrupar,
  encontrado,
  escreverDinheiro,
  garantido,
  Recusa,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import {
  changed,
  DataScalar,
  DinheiroScalar,
  emit,
  enumOf,
  field,
  optional,
  output,
  recordChanges,
  rowBy,
  sql,
  updateRows,
  type Act,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { travarDebitos } from '../debitos/index.js';
import type { Termos } from './termos.js';

export const VER_PARCELAMENTOS = 'parcelamentos.ler';
export const FIRMAR_PARCELAMENTOS = 'parcelamentos.firmar';
export const RESCINDIR_PARCELAMENTOS = 'parcelamentos.rescindir';

export const CANAIS = { balcao: 'No atendimento.', portal: 'Pelo portal.' };
const CanalEnum = enumOf('CanalDoParcelamento', 'Onde um acordo foi aceito.', CANAIS);

export const CAUSAS_DA_RESCISAO = {
  descumprimento: 'O prazo do aviso passou sem que o atraso fosse pago.',
  decisao: 'Um servidor o rescindiu.',
  reparcelamento: 'Outro acordo tomou o seu lugar.',
  estorno: 'Um pagamento foi estornado depois da quitação, e os débitos já tinham seguido outro caminho.',
};
export type CausaDaRescisao = keyof typeof CAUSAS_DA_RESCISAO;
const CausaEnum = enumOf('CausaDaRescisao', 'Por que um parcelamento acabou sem ser pago.', CAUSAS_DA_RESCISAO);

@output(
  'Um acordo para pagar débitos em prestações. Não cria dívida nova: cada prestação paga uma parte dos débitos.',
  VER_PARCELAMENTOS,
)
export class Parcelamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia do acordo, até o qual os débitos foram atualizados.')
  firmadoEm!: Data;

  @field(() => CanalEnum, 'Onde foi aceito.')
  canal!: keyof typeof CANAIS;

  @field(() => String, 'Quem o aceitou: o contribuinte, ou alguém por ele.')
  aceitoPor!: string;

  @field(() => DinheiroScalar, 'Os débitos com os seus acréscimos, no dia do acordo.')
  consolidado!: Centavos;

  @field(() => DinheiroScalar, 'O que se dispensa dos acréscimos, à medida que as prestações são pagas.')
  desconto!: Centavos;

  @field(() => DinheiroScalar, 'Os juros do parcelamento, se cada prestação for paga no seu dia.')
  juros!: Centavos;

  @field(() => Boolean, 'Se saiu de um programa ou de valores de exemplo.')
  exemplo!: boolean;

  @optional(() => DataScalar, 'O vencimento da primeira prestação em aberto. Nulo se ele acabou.')
  proximoVencimento!: Data | null;

  @optional(() => DataScalar, 'Se há um aviso de rescisão: o último dia para pagar o atraso.')
  prazoDoAviso!: Data | null;

  @optional(() => DataScalar, 'O dia em que se soube que estava todo pago.')
  quitadoEm!: Data | null;

  @optional(() => DataScalar, 'O dia da rescisão: o último em que um pagamento conta pelas suas condições.')
  rescindidoEm!: Data | null;

  @optional(() => CausaEnum, 'Por que foi rescindido.')
  causaDaRescisao!: CausaDaRescisao | null;

  @optional(() => String, 'O motivo, como consta do termo de rescisão.')
  motivoDaRescisao!: string | null;

  ano!: number;
  numero!: bigint;
  contribuinteId!: string;
  origemId!: string | null;
  programaId!: string;
  substituiId!: string | null;
  atoId!: string;
  /** Where notices go, besides the addresses in the register. */
  email!: string | null;
  tributos!: string[];
  termos!: Termos;
  avisoId!: string | null;
  /** The e-mails that carry the notice. */
  mensagensDoAviso!: string[] | null;
  /** Or the message that does, in the DT-e. */
  comunicacaoDoAviso!: string | null;
  /** When staff posted the notice or handed it over, or its ciência in the DT-e. */
  avisoEntregueEm!: Data | null;
  comprovanteDoAviso!: string | null;
  rescisaoId!: string | null;
}

export const SEM_AVISO = {
  avisoId: null,
  prazoDoAviso: null,
  mensagensDoAviso: null,
  comunicacaoDoAviso: null,
  avisoEntregueEm: null,
  comprovanteDoAviso: null,
};

export const parcelamentoPorId = rowBy<Parcelamento>('parcelamento');

/** `12/2027`. */
export const numeroDoParcelamento = ({ numero, ano }: Pick<Parcelamento, 'numero' | 'ano'>): string =>
  `${numero}/${ano}`;

export const nomeDoParcelamento = (parcelamento: Pick<Parcelamento, 'numero' | 'ano'>): string =>
  `Parcelamento nº ${numeroDoParcelamento(parcelamento)}`;

export const totalDoParcelamento = ({ consolidado, desconto, juros }: Parcelamento): Centavos =>
  consolidado - desconto + juros;

export const estaEmVigor = ({ quitadoEm, rescindidoEm }: Parcelamento): boolean => !quitadoEm && !rescindidoEm;

export function exigirEmVigor(parcelamento: Parcelamento, campo: string): void {
  if (estaEmVigor(parcelamento)) return;
  const fim = parcelamento.quitadoEm ? 'quitado' : 'rescindido';
  throw new Recusa(
    'OPERACAO_RECUSADA',
    `O parcelamento nº ${numeroDoParcelamento(parcelamento)} já foi ${fim}.`,
    campo,
  );
}

export const debitoIdsPorParcelamento: Batch<string, string[]> = async (tx, ids) => {
  const linhas = await tx.query<{ parcelamentoId: string; debitoId: string }>(
    sql`select parcelamento_id, debito_id from debito_parcelado where parcelamento_id = any(${ids}) order by debito_id`,
  );
  const porParcelamento = agrupar(linhas, ({ parcelamentoId }) => parcelamentoId);
  return ids.map((id) => (porParcelamento.get(id) ?? []).map(({ debitoId }) => debitoId));
};

/** The ids of the agreements that any of these debts has been in, as an array. */
export const parcelamentosDosDebitos = (debitoIds: Sql): Sql =>
  sql`array(select parcelamento_id from debito_parcelado where debito_id = any(${debitoIds}))`;

/** The ids of an agreement's guias, as an array. */
export const guiasDoParcelamento = (id: Sql): Sql => sql`array(
  select guia_id from prestacao p join prestacao_da_guia pg on pg.prestacao_id = p.id where p.parcelamento_id = ${id})`;

/** An agreement changes only under the lock of one of its debts, so whoever has them all has it. */
export async function travarParcelamento(
  act: Act,
  id: string,
  campo: string,
): Promise<Parcelamento & { debitoIds: string[] }> {
  const debitoIds = garantido((await debitoIdsPorParcelamento(act, [id]))[0]);
  await travarDebitos(act, debitoIds);
  return { ...encontrado((await parcelamentoPorId(act, [id]))[0], 'o parcelamento', campo), debitoIds };
}

/** The ids and the next due date are bookkeeping, and stay out of the history. */
export async function alterarParcelamento(
  act: Act,
  antes: Parcelamento,
  mudancas: Partial<Parcelamento>,
): Promise<void> {
  await updateRows(act, 'parcelamento', [{ id: antes.id, ...mudancas }]);
  const { proximoVencimento, avisoId, mensagensDoAviso, comunicacaoDoAviso, rescisaoId, ...contadas } = mudancas;
  const mudanca = changed('parcelamento', antes.id, antes, contadas);
  if (mudanca) await recordChanges(act, [mudanca]);
}

export function anunciar(
  act: Act,
  fato: 'firmado' | 'descumprido' | 'quitado' | 'rescindido' | 'reaberto',
  parcelamento: Parcelamento,
): Promise<void> {
  const { id: parcelamentoId, tributos } = parcelamento;
  const total = escreverDinheiro(totalDoParcelamento(parcelamento));
  return emit(act, `parcelamento.${fato}`, [{ parcelamentoId, tributos, total }]);
}
