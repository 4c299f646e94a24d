import { Recusa } from '../../kernel/index.js';
import { limitRate, read, refuseIfLimited, type RateLimit, type SoapRequest } from '../../platform/index.js';

const RECUSAS_A_DESCONHECIDOS: RateLimit = { name: 'nfse.ws.recusas', max: 300, minutes: 5 };

/**
 * A request is parsed and its signatures are checked before its sender is known, so anybody can ask for that work. Only a
 * request that is refused before `atender` calls `reconhecer` counts against its address.
 */
export async function limitarDesconhecidos<T>(
  { visitor, ip = '' }: SoapRequest,
  atender: (reconhecer: () => void) => Promise<T>,
): Promise<T> {
  await read(visitor, (tx) => refuseIfLimited(tx, RECUSAS_A_DESCONHECIDOS, ip));
  const remetente = { conhecido: false };
  try {
    return await atender(() => (remetente.conhecido = true));
  } catch (erro) {
    const porCulpaDele = erro instanceof Recusa && erro.codigo !== 'INDISPONIVEL';
    if (porCulpaDele && !remetente.conhecido) await limitRate(visitor, RECUSAS_A_DESCONHECIDOS, ip);
    throw erro;
  }
}
