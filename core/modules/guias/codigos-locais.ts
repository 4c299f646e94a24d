import { montarCodigoDeBarras } from '../../formats/febraban/index.js';
import { montarBrCode } from '../../formats/pix/index.js';
import { garantido } from '../../kernel/index.js';
import type { Session } from '../../platform/index.js';
import { novaCobranca, type Cobranca } from './cobranca.js';
import type { Convenio } from './convenio.js';
import type { Guia } from './guia.js';

/** Six digits of the town's id, then the guia's number: two towns on one example convênio still print different codes. */
export function identificadorDaGuia({ tenant }: Session, guia: Guia): string {
  const municipio = Number.parseInt(tenant.id.slice(-8), 16) % 1_000_000;
  return String(municipio).padStart(6, '0') + String(guia.numero).padStart(11, '0');
}

/** The barcode of an arrecadação convênio and, if it has a key, the static Pix. */
export function codigosLocais(session: Session, guia: Guia, convenio: Convenio): Cobranca[] {
  const { valor, vencimento } = guia;
  const numero = identificadorDaGuia(session, guia);
  const campoLivre = vencimento.replaceAll('-', '') + numero;
  const chave = montarCodigoDeBarras({ valor, emissor: garantido(convenio.emissor), campoLivre });
  const barras = novaCobranca(guia, convenio, { tipo: 'codigo_de_barras', chave });
  if (!convenio.chavePix) return [barras];
  const [txid, cidade] = [`GUIA${numero}`, session.tenant.nome];
  const copiaECola = montarBrCode({ chave: convenio.chavePix, valor, nome: `Mun. de ${cidade}`, cidade, txid });
  return [barras, novaCobranca(guia, convenio, { tipo: 'pix', chave: txid, copiaECola })];
}
