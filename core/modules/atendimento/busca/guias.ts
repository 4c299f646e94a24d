import { lerCodigoDePagamento } from '../../../formats/boleto/index.js';
import { pareceCodigo, parecePix } from '../../../formats/inspecao/index.js';
import { lerBrCode } from '../../../formats/pix/index.js';
import { formatarData, formatarReais, Recusa, tentar } from '../../../kernel/index.js';
import type { SearchKind, Tx } from '../../../platform/index.js';
import {
  cobrancaPorCodigo,
  cobrancaPorPix,
  guiaPorId,
  guiaPorNumero,
  numeroDe,
  VER_GUIAS,
  type Guia,
} from '../../guias/index.js';

/** What a bank would quote of a barcode, a linha digitável or a Pix code; or what is wrong with it. */
export function chaveDoCodigo(texto: string): string | Recusa {
  return tentar(() => (parecePix(texto) ? (lerBrCode(texto).txid ?? '') : lerCodigoDePagamento(texto).codigoBarras));
}

async function guiaDe(tx: Tx, texto: string): Promise<Guia | undefined> {
  const numero = /^(?:guia\s*)?(?:n[º°o.]\s*)?(\d{1,18})$/i.exec(texto)?.[1];
  if (numero) return guiaPorNumero(tx, numero);
  const chave = pareceCodigo(texto) && chaveDoCodigo(texto);
  if (typeof chave !== 'string') return undefined;
  const cobranca = parecePix(texto) && !chave ? await cobrancaPorPix(tx, texto) : await cobrancaPorCodigo(tx, chave);
  return cobranca && (await guiaPorId(tx, [cobranca.guiaId]))[0];
}

export const buscaDeGuias: SearchKind = {
  tipo: 'guia',
  rotulo: 'Guias',
  permissao: VER_GUIAS,
  async find(tx, texto) {
    const guia = await guiaDe(tx, texto);
    if (!guia) return [];
    const detalhe = `${formatarReais(guia.valor)} · vencimento em ${formatarData(guia.vencimento)}`;
    return [{ registroId: guia.id, titulo: `Guia nº ${numeroDe(guia)}`, detalhe, exato: true }];
  },
};
