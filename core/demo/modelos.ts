import { salvarModelo, tipoDe } from '../modules/modelos/index.js';
import type { Session } from '../platform/index.js';
import { umaVez } from './uma-vez.js';

const ATENDIMENTO =
  '<p>O atendimento funciona de segunda a sexta, das 8h às 14h. Traga esta carta e um documento com foto.</p>';

/** One template that the town has made its own, so that there is a version to look at. */
export async function redigirCarta(session: Session): Promise<void> {
  const { codigo: tipo, modeloPadrao } = tipoDe(session.app, 'carta_de_cobranca');
  const pedido = { tipo, corpo: modeloPadrao + ATENDIMENTO, motivo: 'Incluir o horário de atendimento' };
  await umaVez(session, 'modelo da carta', 'salvarModelo', (act) => salvarModelo(act, pedido), pedido.motivo);
}
