// What the bank says of a whole file.
import { encontrado, lerMotivo, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import { recordChanges, sql, type Act } from '../../platform/index.js';
import { oBancoRespondeu } from '../guias/index.js';
import { remessaPorId, type Remessa } from './remessa.js';
import { definirProximoNsa, travarRemessas } from './sequencia.js';

/** Notes the bank's receipt. Gives false if no remessa has that number, date and total. */
export async function confirmarRemessa(
  act: Act,
  convenioId: string,
  { nsa, data, total, processadaEm }: { nsa: number; data: Data; total: Centavos; processadaEm: Data },
): Promise<boolean> {
  const confirmada = await act.first(sql`
    update remessa set recebida_em = ${processadaEm}
    where convenio_id = ${convenioId} and nsa = ${nsa} and data = ${data} and total = ${total} and recusa_id is null
    returning id`);
  return confirmada !== undefined;
}

/** An answer about any of its registrations shows that the bank took the file. */
export const anotarResposta = oBancoRespondeu.handler(async (act, cobrancaIds) => {
  await act.query(sql`
    update remessa r set recebida_em = ${act.hoje}
    where recebida_em is null and recusa_id is null and exists (
      select from item_da_remessa i where i.remessa_id = r.id and i.cobranca_id = any(${cobrancaIds}) and i.instrucao = 'registrar')`);
});

/** A cobrança that was withdrawn meanwhile, and that the bank never had, needs no word at all. */
async function devolverInstrucoes(act: Act, remessaId: string): Promise<void> {
  await act.query(sql`
    update cobranca c set instrucao = case
      when i.instrucao = 'registrar' then case when c.estado = 'pendente' then 'registrar' end
      when i.instrucao = 'alterar' and c.estado = 'ativa' then coalesce(c.instrucao, 'alterar')
      when i.instrucao = 'baixar' and c.estado = 'retirada' and c.baixa_pedida then 'baixar'
      else c.instrucao end,
      baixa_pedida = c.baixa_pedida and i.instrucao <> 'registrar'
    from item_da_remessa i where i.remessa_id = ${remessaId} and c.id = i.cobranca_id`);
}

/** Records that the bank refused a file whole. Its instructions wait again, for the next remessa. */
export async function recusarRemessa(act: Act, pedido: { id: string; motivo: string; mesmoNumero: boolean }) {
  const { convenioId } = encontrado((await remessaPorId(act, [pedido.id]))[0], 'a remessa', 'id');
  lerMotivo(pedido.motivo);
  await travarRemessas(act, convenioId);
  const remessa = await act.one<Remessa>(sql`select * from remessa where id = ${pedido.id} for no key update`);
  if (remessa.recusaId) throw new Recusa('CONFLITO', `A recusa da remessa nº ${remessa.nsa} já foi registrada.`, 'id');
  // Sending again a file that the bank did take could debit an account twice.
  if (remessa.recebidaEm)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O banco já respondeu à remessa nº ${remessa.nsa}: ele não a recusou inteira.`,
      'id',
    );
  await act.query(sql`update remessa set recusa_id = ${act.atoId} where id = ${remessa.id}`);
  await devolverInstrucoes(act, remessa.id);
  await recordChanges(act, [
    { assunto: 'remessa', assuntoId: remessa.id, antes: { recusada: false }, depois: { recusada: true } },
  ]);
  if (pedido.mesmoNumero) await definirProximoNsa(act, { convenioId, nsa: remessa.nsa });
}
