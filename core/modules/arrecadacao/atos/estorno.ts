import { formatarData, formatarReais, lerMotivo, somar, type Centavos } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import {
  proporAjuste,
  proporDesfazimento,
  type Alvos,
  type Avaliacao,
  type TipoDeAjuste,
} from '../../ajustes/index.js';
import type { Movimento } from '../../debitos/index.js';
import { guiaPorId, itensPorGuia, marcarComoNaoPaga, marcarComoPagas } from '../../guias/index.js';
import { alterar, recusar, travarOriginal, travarParaCorrigir } from '../alterar-pagamento.js';
import type { PedidoDeCorrecao } from '../corrigir-pagamento.js';
import {
  CONTA_NO_RAZAO,
  CORRIGIR_PAGAMENTOS,
  destinoDe,
  movimentosPorPagamento,
  type Pagamento,
} from '../pagamento.js';
import { debitosDe, type Baixa } from '../releitura.js';
import { seHouver } from './frases.js';

interface Pedido {
  pagamentoId: string;
}

/**
 * Asks for nobody's approval, so it is for money that a bank says it took back. Any report of that money will do. The
 * debts reopen, unless another payment of theirs now settles them.
 */
export async function estornarPagamento(act: Act, { pagamentoId, motivo }: PedidoDeCorrecao): Promise<Baixa[]> {
  const pagamento = await travarOriginal(act, pagamentoId);
  const { guiaId, cobrancaId } = pagamento;
  lerMotivo(motivo);
  if (pagamento.estornoId) throw recusar('O pagamento já foi estornado.');
  const baixas = await alterar(act, [pagamento, { estornoId: act.atoId }]);

  const outros = await act.count(
    sql`pagamento t where guia_id = ${guiaId} and cobranca_id = ${cobrancaId} and ${CONTA_NO_RAZAO}`,
  );
  if (cobrancaId && outros === 0) await marcarComoNaoPaga(act, cobrancaId);
  return baixas;
}

export async function restabelecerPagamento(act: Act, { pagamentoId }: Pedido): Promise<Baixa[]> {
  const pagamento = await travarParaCorrigir(act, pagamentoId);
  const baixas = await alterar(act, [pagamento, { estornoId: null }]);
  await marcarComoPagas(act, pagamento.cobrancaId ? [pagamento.cobrancaId] : []);
  return baixas;
}

/** With no guia to show the approver what it is, its document does. */
const descrever = ({ valor, pagoEm, guiaId, referencia }: Pagamento) =>
  `pagamento de ${formatarReais(valor)}${guiaId || !referencia ? '' : ` (${referencia})`}, feito em ${formatarData(pagoEm)},`;

async function alvosDe(act: Act, { id, guiaId }: Pagamento): Promise<Alvos> {
  const guiaIds = guiaId ? [guiaId] : [];
  const [guia] = await guiaPorId(act, guiaIds);
  const debito = debitosDe((await itensPorGuia(act, guiaIds)).flat());
  return { pagamento: [id], debito, contribuinte: guia?.contribuinteId ? [guia.contribuinteId] : [] };
}

export async function avaliarEstorno(act: Act, { pagamentoId }: Pedido): Promise<Avaliacao> {
  const pagamento = await travarParaCorrigir(act, pagamentoId);
  if (pagamento.estornoId) throw recusar('O pagamento já foi estornado.');
  const [movimentos = []] = await movimentosPorPagamento(act, [pagamento.id]);
  const usado = (uso: Movimento['tipo']): Centavos =>
    somar(movimentos, ({ tipo, debitoId, valor }) => (tipo === uso && !debitoId ? valor : 0n));
  const efeito = [
    `O ${descrever(pagamento)} deixa de valer.`,
    ...seHouver(destinoDe(movimentos).aplicado, 'deixam de abater débitos ou de contar como receita'),
    ...seHouver(usado('compensacao'), 'do seu crédito foram compensados: esses débitos voltam a ser cobrados'),
    ...seHouver(usado('restituicao'), 'dele já foram restituídos, e quem os recebeu passa a devê-los ao município'),
  ];
  return { valor: pagamento.valor, efeito, alvos: await alvosDe(act, pagamento) };
}

export async function avaliarRestabelecimento(act: Act, { pagamentoId }: Pedido): Promise<Avaliacao> {
  const pagamento = await travarParaCorrigir(act, pagamentoId);
  if (!pagamento.estornoId) throw recusar('O pagamento não foi estornado.');
  const efeito = [`O ${descrever(pagamento)} volta a valer desde esse dia.`];
  return { valor: pagamento.valor, efeito, alvos: await alvosDe(act, pagamento) };
}

export const estorno: TipoDeAjuste<Pedido, null> = {
  codigo: 'estorno',
  nome: 'Estorno de pagamento',
  permissao: CORRIGIR_PAGAMENTOS,
  avaliar: avaliarEstorno,
  aplicar: (act, pedido, { motivo }) => estornarPagamento(act, { ...pedido, motivo }).then(() => null),
  desfazer: {
    avaliar: async (act, { pedido }) => (await avaliarRestabelecimento(act, pedido)).efeito,
    async aplicar(act, { pedido }) {
      await restabelecerPagamento(act, pedido);
    },
  },
};

/** Only for what a bank reversed: a reversal by staff is undone as any ajuste is. */
export const restabelecimento: TipoDeAjuste<Pedido, null> = {
  codigo: 'restabelecimento',
  nome: 'Restabelecimento de pagamento',
  permissao: CORRIGIR_PAGAMENTOS,
  async avaliar(act, pedido) {
    const avaliacao = await avaliarRestabelecimento(act, pedido);
    if ((await travarParaCorrigir(act, pedido.pagamentoId)).origem === 'manual')
      throw recusar('Este registro foi desfeito. Se o dinheiro entrou, registre-o de novo.');
    return avaliacao;
  },
  aplicar: (act, pedido) => restabelecerPagamento(act, pedido).then(() => null),
  desfazer: 'Para que o pagamento deixe de valer, estorne-o.',
};

export async function proporRestabelecimento(act: Act, { pagamentoId }: Pedido) {
  const { estornoId } = await travarParaCorrigir(act, pagamentoId);
  const ajuste = await act.first<{ id: string }>(sql`
    select a.id from alvo_do_ajuste x join ajuste a on a.id = x.ajuste_id
    where x.alvo_id = ${pagamentoId} and a.tipo = ${estorno.codigo} and coalesce(a.decisao_id, a.ato_id) = ${estornoId}`);
  return ajuste ? proporDesfazimento(act, ajuste.id) : proporAjuste(act, restabelecimento, { pagamentoId });
}
