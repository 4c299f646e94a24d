import { defineDocument, timbreOf } from '../../platform/index.js';
import { BAIXAR_GUIAS } from './guia.js';
import { renderCarnes, renderGuia } from './pdf/index.js';
import { prepararCarnes, prepararGuia } from './preparar-impressos.js';

export const pdfDaGuia = defineDocument({ tipo: 'guia', permissao: BAIXAR_GUIAS }, async (tx, id) => {
  const impressa = await prepararGuia(tx, id);
  return { nome: `guia-${impressa.guia.numero}.pdf`, pdf: renderGuia(timbreOf(tx), impressa) };
});

export const pdfDoCarne = defineDocument({ tipo: 'carne', permissao: BAIXAR_GUIAS }, async (tx, id) => ({
  nome: 'carne.pdf',
  pdf: renderCarnes(timbreOf(tx), await prepararCarnes(tx, [id])),
}));
