// CTN 156, VI. It is an ajuste, as any money that staff post is: it has a number, a limit and a way back.
import {
  encontrado,
  entradaInvalida,
  formatarData,
  formatarReais,
  garantido,
  idsDe,
  distintos,
  type Centavos,
} from '../../kernel/index.js';
import { loadAll, type Act } from '../../platform/index.js';
import { incluirAlvos, type TipoDeAjuste } from '../ajustes/index.js';
import { estornarPagamento, estorno, receberPagamentos } from '../arrecadacao/index.js';
import { bloqueiosPorDebito, impedePagamentoEm, totalDe } from '../debitos/index.js';
import { convenioPorId, emItens, gravarGuiaSemCobranca } from '../guias/index.js';
import { acertarGarantias, devidoNosDias } from './acertar-debitos.js';
import { recusar, travarExecucao } from './execucao.js';
import { garantiaPorId } from './garantia.js';
import { mudarGarantia, travarGarantia } from './garantir.js';

export const CONVERTER_DEPOSITOS = 'execucoes.converter';

export interface PedidoDeConversao {
  garantiaId: string;
  /** Less than the deposit, where the court gives the rest back to the debtor. */
  valor?: Centavos | null;
  /** With none, the town's own cashier received it. */
  convenioId?: string | null;
}

async function conferir(act: Act, { garantiaId, convenioId, ...pedido }: PedidoDeConversao) {
  const travada = await travarGarantia(act, garantiaId);
  if (convenioId) encontrado((await convenioPorId(act, [convenioId]))[0], 'o convênio', 'convenioId');
  const { tipo, dia, valor: depositado } = travada.garantia;
  if (tipo !== 'deposito') throw recusar('Só um depósito em dinheiro se converte em renda.');
  const valor = pedido.valor ?? depositado;
  if (valor <= 0n || valor > depositado) {
    const faixa = `Converta de R$ 0,01 a ${formatarReais(depositado)}, o valor depositado.`;
    throw entradaInvalida('valor', `${faixa} O rendimento da conta judicial entra pela tesouraria.`);
  }
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, idsDe(travada.debitos));
  const pagaveis = travada.debitos.filter(({ id }) => !impedePagamentoEm(bloqueiosDe(id), dia));
  const devido = (await devidoNosDias(act, pagaveis, [dia]))(dia, []);
  if (devido.length === 0) {
    const causa = `Em ${formatarData(dia)} os débitos estavam pagos, cancelados ou parcelados.`;
    throw recusar(`${causa} Se o dinheiro paga um parcelamento, dê baixa nas guias dele e libere o depósito.`);
  }
  return { travada, valor, dia, devido };
}

/** Pays the debts as of the day of the deposit, so that they bear no later charge. Gives the payment's id. */
export async function converterDeposito(act: Act, pedido: PedidoDeConversao): Promise<string> {
  const { travada, valor, dia, devido } = await conferir(act, pedido);
  const { contribuinteId, processo } = travada.execucao;
  const guia = await gravarGuiaSemCobranca(act, {
    tipo: 'avulsa',
    vencimento: dia,
    itens: emItens(devido),
    exemplo: false,
    contribuinteId,
    origemId: null,
  });
  const baixas = await receberPagamentos(act, [
    {
      origem: 'manual',
      canal: 'depósito judicial',
      referencia: `Processo ${processo}`,
      guiaId: guia.id,
      convenioId: pedido.convenioId ?? null,
      valor,
      pagoEm: dia,
      creditadoEm: act.hoje,
    },
  ]);
  const pagamentoId = garantido(baixas.find(({ antes }) => !antes)).pagamento.id;
  await mudarGarantia(act, travada, { pagamentoId });
  return pagamentoId;
}

export const conversaoDeDeposito: TipoDeAjuste<PedidoDeConversao, { pagamentoId: string }> = {
  codigo: 'conversao_de_deposito',
  nome: 'Conversão de depósito em renda',
  permissao: CONVERTER_DEPOSITOS,

  async avaliar(act, pedido) {
    const { valor, dia, devido } = await conferir(act, pedido);
    const falta = totalDe(devido) - valor;
    const efeito = [
      `Registra ${formatarReais(valor)} como pagos em ${formatarData(dia)}, o dia do depósito.`,
      `Nesse dia eram devidos ${formatarReais(totalDe(devido))}.`,
      ...(falta > 0n ? [`${formatarReais(falta)} faltam, e seguem em cobrança com os seus acréscimos.`] : []),
      ...(falta < 0n ? [`${formatarReais(-falta)} sobram, e viram crédito do devedor.`] : []),
    ];
    return { valor, efeito, alvos: { debito: distintos(devido.map(({ debitoId }) => debitoId)) } };
  },

  async aplicar(act, pedido, ajuste) {
    const pagamentoId = await converterDeposito(act, pedido);
    await incluirAlvos(act, ajuste, [{ tipo: 'pagamento', alvoId: pagamentoId }]);
    return { pagamentoId };
  },

  desfazer: {
    async avaliar(act, { resultado }) {
      return [...(await estorno.avaliar(act, resultado, act.hoje)).efeito, 'O depósito volta a garantir a execução.'];
    },
    async aplicar(act, { pedido, resultado }, { motivo }) {
      await estornarPagamento(act, { ...resultado, motivo });
      const { execucaoId } = garantido((await garantiaPorId(act, [pedido.garantiaId]))[0]);
      await acertarGarantias(act, await travarExecucao(act, execucaoId));
    },
  },
};
