import { deslocarMes, mesDe } from '../../kernel/index.js';
import { primeiroDiaDe } from '../../legislacao/index.js';
import { atividadesDe, fecharProdutividade, lancarPontos } from '../../modules/produtividade/index.js';
import { read, type Session } from '../../platform/index.js';
import { umaVez } from '../uma-vez.js';
import type { Elenco } from './elenco.js';

const MOTIVO = 'Escala do mês';

/** Where the plugin gives points: duty days in the last three months, the oldest of them closed. The audits earned the rest. */
export async function lancarPlantoes(session: Session, { chefe, auditor, fiscal }: Elenco): Promise<void> {
  const atividade = (await atividadesDe(session)).find(({ andamento }) => !andamento)?.codigo;
  if (!atividade) return;
  const esteMes = mesDe(await read(session, (tx) => Promise.resolve(tx.hoje)));
  for (const atras of [2, 1, 0]) {
    const dia = primeiroDiaDe(deslocarMes(esteMes, -atras));
    for (const [ordem, { id: servidorId }] of [auditor, fiscal].entries()) {
      const pedido = { servidorId, dia, atividade, quantidade: 1 + atras + ordem, motivo: MOTIVO };
      await umaVez(
        chefe.session,
        `plantão ${atras} ${ordem}`,
        'lancarPontos',
        (act) => lancarPontos(act, pedido),
        MOTIVO,
      );
    }
  }
  await umaVez(chefe.session, 'fechar pontos', 'fecharProdutividade', (act) =>
    fecharProdutividade(act, deslocarMes(esteMes, -2)),
  );
}
