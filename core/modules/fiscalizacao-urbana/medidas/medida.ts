import { ID } from 'type-graphql';
import { agrupar, encontrado, type Data } from '../../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  enumOf,
  field,
  optional,
  output,
  sql,
  type Batch,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { VER_PROCESSOS, type SobreProcesso } from '../../processos/index.js';

const ESPECIES = {
  notificacao: 'Dá um prazo para regularizar.',
  interdicao: 'Proíbe o uso de um local, ou uma atividade, até ser levantada.',
  embargo: 'Paralisa uma obra, até ser levantado.',
};
export type Especie = keyof typeof ESPECIES;
export const EspecieEnum = enumOf('EspecieDeMedidaUrbana', 'O que uma medida ordena.', ESPECIES);

export const NOMES = { notificacao: 'Notificação', interdicao: 'Auto de interdição', embargo: 'Auto de embargo' };

export const DESFECHOS = {
  atendida: 'A notificação foi cumprida.',
  autuada: 'A notificação não foi cumprida, e virou multa.',
  levantada: 'A interdição ou o embargo acabou.',
  cancelada: 'Não devia ter sido emitida.',
};
export type Desfecho = keyof typeof DESFECHOS;

const SITUACOES = {
  aguarda_ciencia: 'Uma notificação cujo prazo ainda não corre.',
  no_prazo: 'Uma notificação cujo prazo corre.',
  vencida: 'Uma notificação cujo prazo acabou.',
  em_vigor: 'Uma interdição ou um embargo que vale.',
  ...DESFECHOS,
};
export const SituacaoEnum = enumOf('SituacaoDaMedidaUrbana', 'Como uma medida está hoje.', SITUACOES);

export const sequenciaDasMedidas = (especie: Especie, ano: number): string => `medida_urbana:${especie}:${ano}`;

@output('Uma notificação, uma interdição ou um embargo. O seu texto nunca muda.', VER_PROCESSOS)
export class MedidaUrbana {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => EspecieEnum, 'O que é.')
  especie!: Especie;

  @field(() => SituacaoEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  @field(() => DataScalar, 'Quando foi emitida.')
  emitidaEm!: Data;

  @field(() => String, 'O que está errado.')
  irregularidade!: string;

  @field(() => String, 'O que o responsável deve fazer.')
  providencia!: string;

  @field(() => String, 'O dispositivo legal.')
  fundamento!: string;

  @optional(() => String, 'O código da infração de que trata.')
  infracao!: string | null;

  @optional(() => DataScalar, 'O dia da ciência.')
  cienteEm!: Data | null;

  @optional(() => DataScalar, 'O último dia para regularizar, depois da ciência de uma notificação.')
  prazoAte!: Data | null;

  @optional(() => DataScalar, 'Quando deixou de valer.')
  encerradaEm!: Data | null;

  @optional(() => String, 'Por quê.')
  motivo!: string | null;

  ano!: number;
  numero!: bigint;
  desfecho!: Desfecho | null;
  processoId!: string;
  andamentoId!: string;
  comunicacaoId!: string;
  documentoId!: string;
  autoId!: string | null;
}

export const MedidaUrbanaConnection = connectionOf(MedidaUrbana);

/** A measure is the row `t`, and its message, which keeps its ciência and its period, the row `c`. */
export const MEDIDAS = sql`medida_urbana t join comunicacao c on c.id = t.comunicacao_id`;

export const situacaoEm = (hoje: Data): Sql => sql`coalesce(t.desfecho, case
  when t.especie <> 'notificacao' then 'em_vigor'
  when c.ciente_em is null then 'aguarda_ciencia'
  when c.prazo_ate < ${hoje} then 'vencida' else 'no_prazo' end)`;

export const daMedida = (hoje: Data): Sql => sql`t.*, c.ciente_em, c.prazo_ate, ${situacaoEm(hoje)} as situacao`;

export const lerMedidas = (tx: Tx, condicao: Sql): Promise<MedidaUrbana[]> =>
  tx.query(sql`select ${daMedida(tx.hoje)} from ${MEDIDAS} where ${condicao} order by t.id`);

export const medidasPorProcesso: Batch<string, MedidaUrbana[]> = async (tx, ids) => {
  const porProcesso = agrupar(await lerMedidas(tx, sql`t.processo_id = any(${ids})`), ({ processoId }) => processoId);
  return ids.map((id) => porProcesso.get(id) ?? []);
};

export const medidasEmAberto = (tx: Tx, processoId: string): Promise<MedidaUrbana[]> =>
  lerMedidas(tx, sql`t.processo_id = ${processoId} and t.desfecho is null`);

export async function exigirMedida(tx: Tx, { processoId }: SobreProcesso, id: string, campo = 'medidaId') {
  const [medida] = await lerMedidas(tx, sql`t.id = ${id} and t.processo_id = ${processoId}`);
  return encontrado(medida, 'a medida', campo);
}

type Numerada = Pick<MedidaUrbana, 'especie' | 'numero' | 'ano'>;

export const numeroDaMedida = ({ numero, ano }: Numerada): string => `${numero}/${ano}`;

export const tituloDaMedida = (medida: Numerada): string => `${NOMES[medida.especie]} nº ${numeroDaMedida(medida)}`;
