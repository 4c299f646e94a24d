import { lerParagrafos, Recusa } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import type { NovaPeca } from '../../pecas/index.js';
import {
  AVISO_DE_ANDAMENTO,
  exigirEmAndamento,
  exigirEmMaos,
  moverProcesso,
  registrarAndamento,
} from '../../processos/index.js';
import { emDiscussao, travarDisputa, type Disputa, type SobreDisputa } from '../disputa.js';
import { exigirDesimpedido } from '../distribuir.js';
import { alterarImpugnacao } from '../impugnacao.js';
import { faseDaDisputa } from '../rito.js';
import { avisarDaCobranca, exigirNaoParcelados, suspender } from '../suspensao.js';

/** Locks a dispute that waits for this judge. */
export async function travarParaJulgar(act: Act, pedido: SobreDisputa) {
  const disputa = await travarDisputa(act, pedido);
  const { processo } = disputa;
  const fase = faseDaDisputa(processo);
  if (fase !== 'primeira_instancia' && fase !== 'segunda_instancia')
    throw new Recusa('OPERACAO_RECUSADA', 'A impugnação não está à espera de julgamento.');
  const instancia: 1 | 2 = fase === 'primeira_instancia' ? 1 : 2;
  const julgadorId = await exigirDesimpedido(act, disputa, instancia);
  await exigirEmMaos(act, processo);
  exigirEmAndamento(processo);
  return { ...disputa, instancia, julgadorId };
}

/** It suspends as if it had always been in time. */
export async function terPorTempestiva(
  act: Act,
  disputa: Disputa,
  { texto, ...andamento }: { texto: string; pecas?: readonly NovaPeca[]; automatico?: boolean },
): Promise<void> {
  const { processo, impugnacao } = disputa;
  await alterarImpugnacao(act, impugnacao, { tempestiva: true });
  const debitos = [];
  for (const objeto of emDiscussao(disputa)) debitos.push(...(await suspender(act, processo, impugnacao, objeto)));
  await exigirNaoParcelados(act, debitos);
  await moverProcesso(act, processo, {});
  await registrarAndamento(act, processo, {
    ...{ tipo: 'admissao', titulo: 'Impugnação admitida', comunicar: AVISO_DE_ANDAMENTO, ...andamento },
    texto: `${texto}\n\nFica suspensa a cobrança do que foi impugnado (CTN, art. 151, III).`,
  });
  await avisarDaCobranca(act, processo, debitos);
}

/** Rules that a challenge which seemed late is in time. */
export async function admitirImpugnacao(act: Act, pedido: SobreDisputa & { readonly texto: string }): Promise<void> {
  const disputa = await travarParaJulgar(act, pedido);
  if (disputa.impugnacao.tempestiva) throw new Recusa('CONFLITO', 'A impugnação já é tida por tempestiva.');
  await terPorTempestiva(act, disputa, {
    texto: lerParagrafos('texto', 'Fundamentos', pedido.texto),
    pecas: disputa.pecas,
  });
}
