import type { Session } from '../../platform/index.js';
import { impugnarOIptu } from './contencioso.js';
import { trocarMensagens } from './dte.js';
import { lerElenco } from './elenco.js';
import { auditarEmpresas } from './fiscalizacao.js';
import { encherAsCaixas } from './gabinete.js';
import { fazerPedidos } from './pedidos.js';
import { lancarPlantoes } from './produtividade.js';
import { publicarNoticias } from './noticias.js';
import { fiscalizarOsBairros } from './urbana.js';

/** Cases, messages and audits, once the accounts exist. Each part acts through `umaVez`, so it can be run again. */
export async function criarProcessos(session: Session): Promise<void> {
  const elenco = await lerElenco(session);
  await encherAsCaixas(session, elenco);
  await fazerPedidos(session, elenco);
  await impugnarOIptu(session, elenco);
  await fiscalizarOsBairros(elenco);
  await trocarMensagens(session, elenco);
  await auditarEmpresas(session, elenco);
  await publicarNoticias(session);
  await lancarPlantoes(session, elenco);
}
