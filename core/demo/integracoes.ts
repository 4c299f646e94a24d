import { salvarApi } from '../modules/apis-bancarias/index.js';
import { salvarFonte } from '../modules/coleta/index.js';
import { CONVENIO_DE_EXEMPLO } from '../modules/guias/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { sql, type Act, type Session } from '../platform/index.js';
import { mudarEstadoDoWebhook, salvarWebhook } from '../platform/webhooks/manage-webhooks.js';

/** A folder that really is watched, and a webhook and a bank's API that are paused, as their addresses are only examples. */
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
  await umaVez('salvarApiBancaria', async (act) => {
    const { id: convenioId } = await act.one<{ id: string }>(
      sql`select id from convenio where modalidade = 'arrecadacao' and numero = ${CONVENIO_DE_EXEMPLO.numero}`,
    );
    const enderecos = {
      endereco: 'https://banco.example/pix/v2',
      enderecoDoToken: 'https://banco.example/oauth/token',
    };
    await salvarApi(act, {
      convenioId,
      tipo: 'pix',
      ...enderecos,
      cliente: 'exemplo',
      segredo: 'exemplo',
      ativa: false,
    });
  });
}
