import { encontrado, entradaInvalida, type Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, insertRows, newId, output, rowsBy, type Act } from '../../platform/index.js';
import type { ComunicacaoDoSistema } from '../dte/index.js';
import { travarLancamentos, VER_LANCAMENTOS } from './lancamento.js';

/** Its `prazo` is the town's period to challenge a lançamento, by whatever means it was notified. */
export const NOTIFICACAO_DE_LANCAMENTO: ComunicacaoDoSistema = {
  codigo: 'notificacao_de_lancamento',
  nome: 'Notificação de lançamento',
  cor: 'amarelo',
  exigeCiencia: true,
  prazo: 'defesa',
};

const MEIOS = {
  carne: 'O envio do carnê ao endereço do contribuinte (STJ, Súmula 397).',
  pessoal: 'A entrega em mãos.',
  postal: 'Uma carta com aviso de recebimento.',
  edital: 'A publicação de um edital.',
  dte: 'A ciência no domicílio tributário eletrônico.',
};
export type MeioDeNotificacao = keyof typeof MEIOS;
export const MeioEnum = enumOf('MeioDeNotificacao', 'Como o contribuinte soube do lançamento.', MEIOS);

@output('O registro de que um lançamento foi notificado.', VER_LANCAMENTOS)
export class Notificacao {
  @field(() => MeioEnum, 'Como.')
  meio!: MeioDeNotificacao;

  @field(() => DataScalar, 'Quando.')
  data!: Data;
}

export const notificacoesPorLancamento = rowsBy<Notificacao>('notificacao', 'lancamentoId');

export function notificar(act: Act, lancamentoIds: readonly string[], { meio, data }: Notificacao): Promise<void> {
  return insertRows(
    act,
    'notificacao',
    lancamentoIds.map((lancamentoId) => ({ lancamentoId, id: newId(), meio, data, atoId: act.atoId })),
  );
}

export async function registrarNotificacao(act: Act, pedido: Notificacao & { lancamentoId: string }): Promise<void> {
  encontrado((await travarLancamentos(act, [pedido.lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  if (pedido.meio === 'dte') throw entradaInvalida('meio', 'A ciência no DT-e é registrada por ele mesmo.');
  if (pedido.data > act.hoje) throw entradaInvalida('data', 'A notificação não pode ter data futura.');
  await notificar(act, [pedido.lancamentoId], pedido);
}
