import type { TipoDePedido } from '../../../formats/cra/index.js';
import { lerMotivo, Recusa } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { cdasVaoMudar } from '../../divida-ativa/index.js';
import { antesDoProtesto, estaProtestado, travarProtesto, type Protesto } from '../protesto.js';
import { tirarDoLote } from '../remessa/protestar-cdas.js';
import { emitirAnuencias } from './anuencia.js';
import {
  descartarPedidos,
  ehParaRetirar,
  estaDePe,
  incluirPedidos,
  nomeDoPedido,
  pedidosPorProtesto,
} from './pedido.js';

const recusar = (mensagem: string, campo = 'protestoId') => new Recusa('OPERACAO_RECUSADA', mensagem, campo);

/** A title that was not yet sent simply leaves its batch. Any other keeps its holds until the notary answers. */
export async function pedirAoCartorio(
  act: Act,
  pedido: { protestoId: string; tipo: TipoDePedido; motivo: string },
): Promise<void> {
  const protesto = await travarProtesto(act, pedido.protestoId);
  const [{ tipo }, motivo, retirar] = [pedido, lerMotivo(pedido.motivo), ehParaRetirar(pedido)];
  if (retirar && protesto.situacao === 'agendado') return tirarDoLote(act, 'retirado', [{ protesto, motivo }]);
  if (retirar && estaProtestado(protesto))
    throw recusar('O título já foi protestado. Peça o cancelamento, ou dê a anuência.');
  if (retirar && !antesDoProtesto(protesto)) throw recusar('O título não está mais no cartório.');
  if (!retirar && !estaProtestado(protesto))
    throw recusar('Só se cancela um protesto que foi lavrado e está em vigor.');

  const dePe = (await pedidosPorProtesto(act, [protesto.id])).flat().filter(estaDePe);
  if (dePe.some((outro) => outro.tipo === tipo))
    throw recusar(`${nomeDoPedido(pedido)}: este pedido já foi feito.`, 'tipo');
  await descartarPedidos(
    act,
    dePe.filter(({ situacao }) => situacao === 'aguardando'),
  );
  if (tipo === 'autoriza_cancelamento' && !protesto.anuenciaId)
    await emitirAnuencias(act, [{ protesto, razao: 'decisao' }]);
  await incluirPedidos(act, [{ protestoId: protesto.id, tipo, motivo, automatico: false }]);
}

/** A CDA stays as the notary has it. Once protested, it is free when the town has given the protest up. */
export const cdaFicaComoFoiApresentada = cdasVaoMudar.handler(async (act, { cdaIds }) => {
  const preso = await act.first<Protesto>(sql`
    select * from protesto p
    where cda_id = any(${cdaIds}) and situacao in ('enviado', 'no_cartorio', 'sustado', 'protestado') and not exists (
      select from pedido_ao_cartorio where protesto_id = p.id and situacao in ('aguardando', 'enviado')
        and tipo in ('cancelamento', 'autoriza_cancelamento'))
    limit 1`);
  if (!preso) return;
  const saida = preso.protestadoEm
    ? 'está protestada. Peça antes o cancelamento do protesto.'
    : 'está no cartório. Peça a desistência, e espere que o título volte.';
  throw recusar(`A CDA nº ${preso.numeroDoTitulo} ${saida}`, 'cdaId');
});
