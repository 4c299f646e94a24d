import { salvarFonte } from '../modules/coleta/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import type { Act, Session } from '../platform/index.js';
import { mudarEstadoDoWebhook, salvarWebhook } from '../platform/webhooks/manage-webhooks.js';

/** A folder that really is watched, and a webhook that is paused, as its address is only an example. */
export async function criarIntegracoes(session: Session): Promise<void> {
  const umaVez = (tipo: string, fazer: (act: Act) => Promise<unknown>) =>
    performOnce(session, { tipo }, { key: `demo ${tipo}`, input: null }, fazer);
  await umaVez('salvarFonteDeRetornos', (act) =>
    salvarFonte(act, { nome: 'Banco do Brasil', tipo: 'pasta', pasta: 'banco', intervaloEmMinutos: 5 }),
  );
  await umaVez('salvarWebhook', async (act) => {
    const tipos = ['pagamento.recebido', 'pagamento.estornado'];
    const { id } = await salvarWebhook(act, {
      nome: 'Contabilidade',
      url: 'https://contabilidade.example/erario',
      tipos,
    });
    await mudarEstadoDoWebhook(act, id, 'pausado');
  });
}
