import { encontrado, formatarReais, garantido, idsDe, Recusa, somar } from '../../kernel/index.js';
import { emit, sql, updateRows, type Act } from '../../platform/index.js';
import type { TipoDeAjuste } from '../ajustes/index.js';
import { baixasPorDebito, exigirDesbloqueados, totalDe, travarDebitos } from '../debitos/index.js';
import { comunicacoesEmDia, deixarSemEfeito } from '../dte/index.js';
import { cancelarLancamentos, travarLancamentos } from '../lancamentos/index.js';
import { tornarSemEfeito } from '../modelos/index.js';
import { AVISO_DE_ANDAMENTO, moverProcesso, registrarAndamento, travarProcessos } from '../processos/index.js';
import { autoPorId, itensPorAuto, nomeDoAuto } from './auto.js';
import { travarAutosDe } from './cobranca/constituir.js';
import { debitosPorItem } from './cobranca/origem.js';
import { CANCELAR_AUTOS } from './permissoes.js';

/** The message first, as its ciência does, so that the two never cross. */
async function travar(act: Act, autoId: string) {
  const lido = encontrado((await autoPorId(act, [autoId]))[0], 'o auto', 'autoId');
  await comunicacoesEmDia(act, [lido.comunicacaoId]);
  const processo = garantido((await travarProcessos(act, sql`t.id = ${lido.processoId}`))[0]);
  const [auto] = await travarAutosDe(act, [lido.comunicacaoId]);
  if (!auto) throw new Recusa('OPERACAO_RECUSADA', `O ${nomeDoAuto(lido).toLowerCase()} já foi cancelado.`, 'autoId');
  const itens = (await itensPorAuto(act, [autoId])).flat();
  const debitos = (await debitosPorItem(act, idsDe(itens))).flat();
  const lancamentos = await travarLancamentos(
    act,
    debitos.map(({ lancamentoId }) => lancamentoId),
  );
  if (lancamentos.some(({ cancelamentoId }) => cancelamentoId))
    throw new Recusa('CONFLITO', 'Um lançamento do auto acaba de ser revisto. Veja como ele ficou, e peça de novo.');
  return { auto, processo, itens, lancamentos, debitos: await travarDebitos(act, idsDe(debitos)) };
}

/** It gives up as much before the ciência as after, so it always meets the limit. */
export const cancelamentoDeAuto: TipoDeAjuste<{ autoId: string }, void> = {
  codigo: 'cancelamento_de_auto',
  nome: 'Cancelamento de auto de infração',
  permissao: CANCELAR_AUTOS,
  async avaliar(act, { autoId }) {
    const { auto, itens, debitos } = await travar(act, autoId);
    await exigirDesbloqueados(act, debitos, 'cancelamento');
    const valor = auto.cienteEm ? totalDe(debitos) : somar(itens, ({ tributo, multa }) => tributo + multa);
    const pago = somar(await baixasPorDebito(act, idsDe(debitos)), (baixas) => baixas.pago);
    const efeito = [
      `O ${nomeDoAuto(auto).toLowerCase()} fica sem efeito, e o seu número não é usado de novo.`,
      auto.cienteEm
        ? `Os ${formatarReais(valor)} deixam de ser devidos, e as guias já emitidas perdem o efeito. O autuado é avisado, com o motivo.`
        : `Ainda não houve ciência: os ${formatarReais(valor)} não chegam a ser lançados.`,
      ...(pago > 0n ? [`Já foram pagos ${formatarReais(pago)}, que viram crédito de quem pagou.`] : []),
    ];
    return { valor, efeito, alvos: { debito: idsDe(debitos), contribuinte: debitos[0] ? [] : [auto.contribuinteId] } };
  },
  async aplicar(act, { autoId }, { numero, motivo }) {
    const { auto, processo, lancamentos } = await travar(act, autoId);
    await updateRows(act, 'auto_infracao', [{ id: autoId, canceladoEm: act.hoje }]);
    if (lancamentos.length > 0) await cancelarLancamentos(act, lancamentos);
    await tornarSemEfeito(act, [auto.documentoId], 'O auto foi cancelado.');
    await deixarSemEfeito(act, { ids: [auto.comunicacaoId] });
    await moverProcesso(act, processo, {});
    await registrarAndamento(act, processo, {
      tipo: 'cancelamento_de_auto',
      titulo: `${nomeDoAuto(auto)} cancelado`,
      texto: `${motivo}\nAjuste nº ${numero}.`,
      // Its reason would tell of an auto that has not been read.
      comunicar: auto.cienteEm ? AVISO_DE_ANDAMENTO : undefined,
    });
    await emit(act, 'auto.cancelado', [{ autoId, processoId: processo.id }]);
  },
  desfazer: 'Um auto cancelado não volta a valer. Lavre outro.',
};
