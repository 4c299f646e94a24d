import { entradaInvalida, formatarData, idsDe, lerMotivo, Recusa, type Data } from '../../kernel/index.js';
import { insertRows, newId, type Act } from '../../platform/index.js';
import { descreverDebito, travarDebitosDoPedido } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { prescricoesDe, registrarMarcos } from '../prescricao/index.js';
import { DE_OUTRA_PESSOA } from './consolidar.js';
import { lerDivida } from './pedido.js';

export interface Indeferimento {
  readonly contribuinteId: string;
  readonly debitoIds: readonly string[];
  readonly pedidoEm?: Data | null;
  readonly motivo: string;
}

/** A request confesses the debts, and so restarts their prescription even when it is refused (STJ, Súmula 653). */
export async function indeferirParcelamento(act: Act, pedido: Indeferimento): Promise<string[]> {
  const debitos = await travarDebitosDoPedido(act, pedido.debitoIds);
  const divida = await lerDivida(act, { contribuinteId: pedido.contribuinteId, debitoIds: pedido.debitoIds });
  lerMotivo(pedido.motivo);
  const pedidoEm = pedido.pedidoEm ?? act.hoje;
  if (pedidoEm > act.hoje) throw entradaInvalida('pedidoEm', 'O dia do pedido não pode estar no futuro.');
  const [regras, prazos] = [await regrasDe(act), await prescricoesDe(act, debitos)];
  for (const [indice, debito] of debitos.entries()) {
    const recusar = (causa: string) =>
      new Recusa('OPERACAO_RECUSADA', `O débito "${descreverDebito(regras, debito)}" ${causa}`, 'debitoIds');
    if (divida.debitos.some(({ debitoId, impedimento }) => debitoId === debito.id && impedimento === DE_OUTRA_PESSOA))
      throw recusar('não é deste contribuinte, que não pode confessá-lo.');
    if (pedidoEm > (prazos[indice]?.ultimoDia ?? pedidoEm))
      throw recusar(`já estava prescrito em ${formatarData(pedidoEm)}, e o pedido não o faz renascer.`);
  }

  const [id, debitoIds] = [newId(), idsDe(debitos)];
  const nomes = divida.debitos.map(({ descricao, origem }) => `${descricao} (${origem.numero})`).join('\n');
  await insertRows(act, 'parcelamento_indeferido', [
    { id, contribuinteId: divida.pessoa.id, atoId: act.atoId, pedidoEm, debitos: nomes },
  ]);
  const referencia = 'Pedido de parcelamento indeferido';
  await registrarMarcos(act, [
    { debitoIds, causa: 'pedido_de_parcelamento', dia: pedidoEm, referencia, vinculoId: id, avulso: true },
  ]);
  return debitoIds;
}
