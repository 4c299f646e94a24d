import { agrupar, garantido, Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { MAXIMO_POR_PEDIDO } from '../debitos/index.js';
import { convenioQueEmite, emitirAvulsas, type Guia } from '../guias/index.js';
import type { AvisoPlanejado, Plano } from './planejar-avisos.js';

/** The guia of each of a letter's debts, in their order; or why it goes with none. */
export type GuiasDoAviso = readonly Guia[] | Recusa;

const emGrupos = <Item>(itens: readonly Item[]): Item[][] =>
  Array.from({ length: Math.ceil(itens.length / MAXIMO_POR_PEDIDO) }, (_, grupo) =>
    itens.slice(grupo * MAXIMO_POR_PEDIDO, (grupo + 1) * MAXIMO_POR_PEDIDO),
  );

/** One guia for each letter, or more for one with more debts than a guia takes. */
export async function anexarGuias(
  act: Act,
  { avisos, vencimento }: Plano,
): Promise<(aviso: AvisoPlanejado) => GuiasDoAviso> {
  const convenio = await convenioQueEmite(act).catch((erro: unknown) => {
    if (erro instanceof Recusa) return erro;
    throw erro;
  });
  if (convenio instanceof Recusa) return () => convenio;

  const pedidas = avisos.flatMap((aviso) =>
    emGrupos(aviso.itens).map((itens) => ({ aviso, itens, contribuinteId: aviso.pessoa.id })),
  );
  const guias = await emitirAvulsas(act, pedidas, { vencimento, convenio });
  const porAviso = agrupar(
    pedidas.map((pedida, indice) => ({ ...pedida, guia: garantido(guias[indice]) })),
    ({ aviso }) => aviso,
  );
  return (aviso) => {
    const porDebito: Guia[] = [];
    for (const { guia, itens } of garantido(porAviso.get(aviso))) {
      if (guia instanceof Recusa) return guia;
      porDebito.push(...itens.map(() => guia));
    }
    return porDebito;
  };
}
