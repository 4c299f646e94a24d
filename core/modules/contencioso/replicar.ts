import { lerParagrafosOpcionais, Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { exigirEmAndamento, exigirEmMaos, registrarAndamento } from '../processos/index.js';
import { travarDisputa, type SobreDisputa } from './disputa.js';
import { mandarAJulgar } from './distribuir.js';
import { alterarImpugnacao } from './impugnacao.js';
import { faseDaDisputa } from './rito.js';

/** The auditor's answer to the challenge or, with nothing written, their waiver of it. */
export async function replicarImpugnacao(
  act: Act,
  pedido: SobreDisputa & { readonly texto?: string | null },
): Promise<void> {
  const disputa = await travarDisputa(act, pedido);
  const { processo, impugnacao, pecas } = disputa;
  if (faseDaDisputa(processo) !== 'replica') throw new Recusa('OPERACAO_RECUSADA', 'A fase da réplica já passou.');
  await exigirEmMaos(act, processo);
  exigirEmAndamento(processo);
  const texto = lerParagrafosOpcionais('texto', pedido.texto);
  const replicou = texto !== null || pecas.length > 0;
  if (replicou) await alterarImpugnacao(act, impugnacao, { replicanteId: act.actor.id });
  const titulo = replicou ? 'Réplica' : 'Réplica dispensada';
  await registrarAndamento(act, processo, { tipo: 'replica', titulo, texto, pecas, publico: true });
  await mandarAJulgar(act, disputa, 1);
}
