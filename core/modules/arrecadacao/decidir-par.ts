import { garantido, lerMotivo } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { travarAlcance } from './alcance.js';
import { alterar, recusar, travarOriginal, travarPagamento } from './alterar-pagamento.js';
import type { PedidoDeCorrecao } from './corrigir-pagamento.js';
import { Pares } from './parear.js';
import type { Baixa } from './releitura.js';

/**
 * Settles a doubt. Of the same money, the bank's report is the one that counts, with its amount, day and convênio;
 * between two of the bank's, the first.
 */
export async function decidirPar(act: Act, pedido: PedidoDeCorrecao & { mesmoDinheiro: boolean }): Promise<Baixa[]> {
  const duvidoso = await travarPagamento(act, pedido.pagamentoId);
  lerMotivo(pedido.motivo);
  if (duvidoso.par !== 'duvidoso') throw recusar('Não há dúvida a decidir sobre este pagamento.');
  const outro = await travarOriginal(act, garantido(duvidoso.parId));
  const separado = { par: null, parId: null, decididoComId: outro.id };
  if (!pedido.mesmoDinheiro) return alterar(act, [duvidoso, separado]);
  if (duvidoso.estornoId) throw recusar('Este informe foi estornado. Se é o mesmo dinheiro, estorne também o outro.');

  const pares = new Pares((await travarAlcance(act, { guiaIds: [duvidoso.guiaId, outro.guiaId] })).pagamentos);
  if (pares.saoDois(duvidoso.id, outro.id))
    throw recusar('A mesma origem informou os dois, cada um por sua vez. São dois pagamentos.');
  if (outro.origem !== 'manual')
    return alterar(act, [duvidoso, { ...separado, par: 'confirmado', parId: outro.id }], [outro, {}]);
  if (outro.par) throw recusar('A baixa manual tem a sua própria dúvida. Decida aquela primeiro.');
  return alterar(act, [duvidoso, separado], [outro, { par: 'confirmado', parId: duvidoso.id }]);
}

/** Puts a decided pair back in the queue. */
export async function reabrirPar(act: Act, pedido: PedidoDeCorrecao): Promise<Baixa[]> {
  const decidido = await travarPagamento(act, pedido.pagamentoId);
  lerMotivo(pedido.motivo);
  if (!decidido.decididoComId) throw recusar('Ninguém decidiu uma dúvida sobre este pagamento.');
  const outro = await travarPagamento(act, decidido.decididoComId);
  if (decidido.parId && decidido.parId !== outro.id)
    throw recusar('O pagamento foi depois pareado com outro. Desfaça primeiro aquela decisão.');
  const cedeu = outro.par === 'confirmado' && outro.parId === decidido.id;
  const original = cedeu ? outro : await travarOriginal(act, outro.id);
  return alterar(
    act,
    [decidido, { par: 'duvidoso', parId: outro.id, decididoComId: null }],
    [original, cedeu ? { par: null, parId: null } : {}],
  );
}
