import { ID } from 'type-graphql';
import { ARQUIVOS_DA_CRA, type TipoDePedido } from '../../../formats/cra/index.js';
import type { Data } from '../../../kernel/index.js';
import {
  created,
  enumOf,
  field,
  insertRows,
  newId,
  output,
  recordChanges,
  rowsBy,
  sql,
  updateRows,
  type Act,
  type Sql,
} from '../../../platform/index.js';
import { anotar } from '../andamento.js';
import { VER_PROTESTOS } from '../permissoes.js';
import { avisarACra } from '../rotinas.js';

export const TipoDePedidoEnum = enumOf<TipoDePedido>('TipoDePedidoAoCartorio', 'O que a prefeitura pede ao cartório.', {
  desistencia: 'Retirar o título antes do protesto.',
  autoriza_desistencia: 'Deixar que o devedor o retire, pagando as custas.',
  cancelamento: 'Cancelar um protesto indevido, que deixa de contar para a prescrição.',
  autoriza_cancelamento: 'Dar a anuência, para que o devedor cancele o protesto pagando as custas.',
});

const SITUACOES = {
  aguardando: 'Vai no próximo arquivo, desde que o título já tenha protocolo.',
  enviado: 'Foi em um arquivo.',
  recusado: 'A CRA ou o cartório o recusou.',
  descartado: 'Perdeu a razão de ser antes de ir.',
};
const SituacaoEnum = enumOf('SituacaoDoPedidoAoCartorio', 'O que foi feito de um pedido.', SITUACOES);

@output('Uma desistência, um cancelamento, ou a autorização para um deles.', VER_PROTESTOS)
export class PedidoAoCartorio {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDePedidoEnum, 'O que se pede.')
  tipo!: TipoDePedido;

  @field(() => SituacaoEnum, 'O que foi feito dele.')
  situacao!: keyof typeof SITUACOES;

  @field(() => String, 'Por quê.')
  motivo!: string;

  @field(() => Boolean, 'Se o sistema o fez sozinho.')
  automatico!: boolean;

  protestoId!: string;
  arquivoId!: string | null;
  enviarEm!: Data;
}

export const pedidosPorProtesto = rowsBy<PedidoAoCartorio>('pedido_ao_cartorio', 'protestoId');

/** The requests `t` that can go. The notary knows a title by its protocol, so one that has none waits for it. */
export const pedidosProntosEm = (dia: Data): Sql => sql`
  pedido_ao_cartorio t join protesto p on p.id = t.protesto_id
  where t.situacao = 'aguardando' and t.enviar_em <= ${dia} and p.apontamento is not null`;

/** Rather than to cancel. */
export const ehParaRetirar = ({ tipo }: Pick<PedidoAoCartorio, 'tipo'>): boolean => tipo.endsWith('desistencia');

export const estaDePe = ({ situacao }: PedidoAoCartorio): boolean =>
  situacao === 'aguardando' || situacao === 'enviado';

export const nomeDoPedido = ({ tipo }: Pick<PedidoAoCartorio, 'tipo'>): string => ARQUIVOS_DA_CRA[tipo].nome;

export type NovoPedido = Pick<PedidoAoCartorio, 'protestoId' | 'tipo' | 'motivo' | 'automatico'>;

export async function incluirPedidos(act: Act, novos: readonly NovoPedido[]): Promise<void> {
  if (novos.length === 0) return;
  const pedidos = novos.map((novo) => ({
    id: newId(),
    atoId: act.atoId,
    enviarEm: act.hoje,
    situacao: 'aguardando',
    ...novo,
  }));
  await insertRows(act, 'pedido_ao_cartorio', pedidos);
  await recordChanges(
    act,
    pedidos.map(({ id, tipo, motivo }) => created('pedido_ao_cartorio', { id, tipo, motivo })),
  );
  await anotar(
    act,
    novos.map((novo) => ({ protestoId: novo.protestoId, descricao: `${nomeDoPedido(novo)} a enviar. ${novo.motivo}` })),
  );
  await avisarACra(act);
}

export async function descartarPedidos(act: Act, pedidos: readonly PedidoAoCartorio[]): Promise<void> {
  await updateRows(
    act,
    'pedido_ao_cartorio',
    pedidos.map(({ id }) => ({ id, situacao: 'descartado' })),
  );
  await anotar(
    act,
    pedidos.map((pedido) => ({
      protestoId: pedido.protestoId,
      descricao: `${nomeDoPedido(pedido)}: o envio não é mais preciso.`,
    })),
  );
}
