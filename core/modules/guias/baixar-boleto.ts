import { encontrado, lerMotivo, Recusa } from '../../kernel/index.js';
import { recordChanges, type Act } from '../../platform/index.js';
import { cobrancaPorId } from './cobranca.js';
import { retirarCobrancas } from './registro.js';

/** Takes a boleto back by hand. Its debts stay as they are. */
export async function baixarBoleto(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<void> {
  const { tipo, estado } = encontrado((await cobrancaPorId(act, [id]))[0], 'o boleto', 'id');
  if (tipo !== 'boleto') throw new Recusa('OPERACAO_RECUSADA', 'Esta cobrança não é um boleto.', 'id');
  const [baixado] = await retirarCobrancas(act, [id], lerMotivo(motivo));
  if (!baixado) throw new Recusa('CONFLITO', 'O boleto já foi pago ou baixado.', 'id');
  await recordChanges(act, [{ assunto: 'cobranca', assuntoId: id, antes: { estado }, depois: { estado: 'retirada' } }]);
}
