import { encontrado, entradaInvalida, Recusa } from '../../kernel/index.js';
import { allOf, sql, wake, when, type Act } from '../../platform/index.js';
import { enviarCadastro } from './enviar-cadastro.js';
import { enviarNotas } from './enviar-notas.js';
import { envioPorId } from './envio.js';

export interface Reenvio {
  /** With none, all that are stopped. */
  readonly envioId?: string | null;
  readonly nbs?: string | null;
}

const PARADO = sql`situacao in ('rejeitado', 'sem_resposta')`;

/** Puts back in the queue, and gives how many. */
export async function reenviar(act: Act, { envioId, ...pedido }: Reenvio): Promise<number> {
  const envio = envioId ? encontrado((await envioPorId(act, [envioId]))[0], 'o envio', 'envioId') : undefined;
  const nbs = pedido.nbs?.trim() ? pedido.nbs.replace(/[\s.]/g, '') : null;
  if (nbs !== null && (envio?.tipo !== 'nota' || !/^\d{9}$/.test(nbs)))
    throw entradaInvalida('nbs', 'O código NBS tem nove dígitos, e se informa para uma nota de cada vez.');
  const reenviados = await act.query(sql`
    update envio_ao_adn set situacao = 'pendente', tentativas = 0, erros = '[]', nbs = coalesce(${nbs}, nbs)
    where ${allOf([PARADO, when(envio, ({ id }) => sql`id = ${id}`)])} returning 1`);
  if (envio && reenviados.length === 0)
    throw new Recusa('CONFLITO', 'Só se reenvia o que foi rejeitado ou ficou sem resposta.', 'envioId');
  for (const rotina of [enviarNotas, enviarCadastro]) await wake(act, rotina);
  return reenviados.length;
}
