import { encontrado, entradaInvalida, lerMotivo, somar } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import type { Movimento } from '../debitos/index.js';
import { guiaPorId, type LinhaGuardada } from '../guias/index.js';
import { receitaPorCodigo } from '../parametros/index.js';
import { alterar, recusar, travarParaCorrigir } from './alterar-pagamento.js';
import { possivelOriginalDe } from './liquidar.js';
import { movimentosPorPagamento, seguidoresPorPagamento, type Pagamento } from './pagamento.js';
import type { Baixa } from './releitura.js';

export interface PedidoDeCorrecao {
  pagamentoId: string;
  motivo: string;
}

const espera = (movimentos: readonly Movimento[]): boolean =>
  somar(movimentos, ({ conta, valor }) => (conta === 'nao_identificado' ? valor : 0n)) < 0n;

/** Why staff may not say what this payment is, if they may not. It needs no approval, so only unidentified money qualifies. */
export function porQueNaoSeIdentifica(
  { estornoId, par, origem, cobrancaId }: Pagamento,
  movimentos: readonly Movimento[],
  seguidores: readonly Pagamento[],
): string | undefined {
  if (estornoId) return 'O pagamento foi estornado.';
  if (par || seguidores.length > 0) return 'O pagamento tem um par, ou uma dúvida a decidir.';
  if (espera(movimentos)) return undefined;
  if (origem === 'manual') return 'Uma baixa manual não muda de destino. Desfaça-a e registre outra.';
  if (cobrancaId) return 'O pagamento já está identificado pelo seu código de barras.';
  return movimentos.some(({ conta }) => conta === 'nao_identificado') ? undefined : 'O pagamento já veio identificado.';
}

async function travarNaoIdentificado(act: Act, { pagamentoId, motivo }: PedidoDeCorrecao) {
  const pagamento = await travarParaCorrigir(act, pagamentoId);
  lerMotivo(motivo);
  const [movimentos = []] = await movimentosPorPagamento(act, [pagamento.id]);
  const [seguidores = []] = await seguidoresPorPagamento(act, [pagamento.id]);
  const impedimento = porQueNaoSeIdentifica(pagamento, movimentos, seguidores);
  if (impedimento) throw recusar(impedimento);
  return { pagamento, movimentos };
}

/** Says, or says again, which guia unidentified money was meant for. It settles as of the day it was paid. */
export async function identificarPagamento(act: Act, pedido: PedidoDeCorrecao & { guiaId: string }): Promise<Baixa[]> {
  const { pagamento, movimentos } = await travarNaoIdentificado(act, pedido);
  const { id: guiaId } = encontrado((await guiaPorId(act, [pedido.guiaId]))[0], 'a guia', 'guiaId');
  // Whoever paid a code that nobody knew has often had the receipt entered by a clerk since.
  const parId = await possivelOriginalDe(act, { ...pagamento, guiaId });
  if (parId) return alterar(act, [pagamento, { guiaId, receitas: null, par: 'duvidoso', parId, decididoComId: null }]);

  const baixas = await alterar(act, [pagamento, { guiaId, receitas: null, decididoComId: null }]);
  const baixa = baixas.find((uma) => uma.pagamento.id === pagamento.id && !uma.uso);
  if (baixa?.recusa) throw baixa.recusa;
  if (!baixa && espera(movimentos))
    throw recusar('Falta a regra ou o índice para calcular os acréscimos dessa guia no dia do pagamento.');
  return baixas;
}

/** Says that unidentified money is revenue that no guia asked for. With no receita, it goes back to waiting. */
export async function classificarPagamento(
  act: Act,
  pedido: PedidoDeCorrecao & { receita?: string | null },
): Promise<Baixa[]> {
  const { pagamento, movimentos } = await travarNaoIdentificado(act, pedido);
  if (pagamento.cobrancaId || pagamento.origem === 'manual')
    throw recusar('Este dinheiro pagou uma guia do município, e só a uma guia pode ser aplicado.');
  if (!pedido.receita) return alterar(act, [pagamento, { guiaId: null, receitas: null, decididoComId: null }]);

  const [receita] = await receitaPorCodigo(act, [pedido.receita]);
  if (!receita) throw entradaInvalida('receita', `O município não tem a receita "${pedido.receita}".`);
  const valor = pagamento.valor - somar(movimentos, ({ tipo, valor }) => (tipo === 'restituicao' ? valor : 0n));
  if (valor <= 0n) throw recusar('Todo o valor do pagamento foi restituído.');
  const receitas: LinhaGuardada[] = [[receita.codigo, 'principal', String(valor)]];
  return alterar(act, [pagamento, { guiaId: null, receitas, decididoComId: null }]);
}
