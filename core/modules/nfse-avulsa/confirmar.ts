import { anoDe, garantido, mesDe, Recusa, somarDias } from '../../kernel/index.js';
import { ISS, RECEITA_DO_ISS_PROPRIO, vencimentoDoIss, type DpsInformada } from '../../legislacao/index.js';
import { pack, unpack, updateRows, type Act } from '../../platform/index.js';
import { debitosPorLancamento } from '../debitos/index.js';
import { emitirGuia } from '../guias/index.js';
import { lancar } from '../lancamentos/index.js';
import { exigirEmpresa, type NotaCalculada } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';
import { vigiarPedidos } from './acompanhar-pedidos.js';
import { liberarNota } from './desfecho.js';
import { origemPedido } from './origem.js';
import { DIAS_PARA_PAGAR, estaPago, mudarPedido, travarPedido, type PedidoDeNotaAvulsa } from './pedido.js';
import { calcularAvulsa } from './rascunho.js';

const IMPEDIMENTOS: Partial<Record<PedidoDeNotaAvulsa['situacao'], string>> = {
  aguardando_pagamento: 'Este pedido já foi confirmado, e espera o pagamento.',
  emitido: 'A nota deste pedido já foi emitida.',
  cancelado: 'A prefeitura cancelou este pedido. Faça outro.',
};

/** Gives the debt. It never falls due after the month's ISS would, so an old service bears its late charges. */
async function lancarIss(act: Act, pedido: PedidoDeNotaAvulsa, { teor: { dps, tributacao }, memoria }: NotaCalculada) {
  const { iss: valor, base, exemplo } = tributacao;
  const [legal, prazo] = [
    vencimentoDoIss(await regrasDe(act), mesDe(dps.competencia)),
    somarDias(act.hoje, DIAS_PARA_PAGAR),
  ];
  const vencimento = legal < prazo ? legal : prazo;
  const { contribuinteId } = await exigirEmpresa(act, pedido.empresaId);
  const lancamentoIds = await lancar(act, [
    {
      tributo: ISS,
      exercicio: anoDe(dps.competencia),
      fatoGerador: dps.competencia,
      origemTipo: origemPedido.tipo,
      origemId: pedido.id,
      baseDeCalculo: base,
      imposto: valor,
      total: valor,
      exemplo,
      descontos: null,
      beneficio: null,
      memoria,
      parcelas: [{ numero: 1, vencimento, valor, receitas: [{ receita: RECEITA_DO_ISS_PROPRIO, valor }] }],
      responsaveis: [{ contribuinteId, papel: 'contribuinte', inicio: dps.competencia }],
    },
  ]);
  const { id } = garantido((await debitosPorLancamento(act, lancamentoIds)).flat()[0]);
  return { debitoId: id, pagarAte: vencimento < act.hoje ? prazo : vencimento };
}

/**
 * Works the note out again, and charges its ISS; with none due here, issues it. A request that lapsed or was given up may be
 * confirmed again, and what was paid on it meanwhile follows to the new debt.
 */
export async function confirmarNotaAvulsa(act: Act, id: string): Promise<void> {
  const pedido = await travarPedido(act, id);
  const impedimento = IMPEDIMENTOS[pedido.situacao];
  if (impedimento) throw new Recusa('OPERACAO_RECUSADA', impedimento, 'id');
  const calculada = await calcularAvulsa(act, pedido.empresaId, unpack(pedido.dps) as DpsInformada);
  const calculo = pack(calculada);
  const { iss, recolhimento } = calculada.teor.tributacao;
  if (recolhimento !== 'antecipado' || iss === 0n) {
    await updateRows(act, 'pedido_de_nota_avulsa', [{ id, calculo, debitoId: null }]);
    return liberarNota(act, { ...pedido, calculo });
  }

  const { debitoId, pagarAte } = await lancarIss(act, pedido, calculada);
  await mudarPedido(act, pedido, { situacao: 'aguardando_pagamento', debitoId, calculo });
  const confirmado = await travarPedido(act, id);
  if (estaPago(confirmado)) return liberarNota(act, confirmado);
  if (confirmado.saldo > 0n) await emitirGuia(act, { debitoIds: [debitoId], vencimento: pagarAte });
  await vigiarPedidos(act);
}
