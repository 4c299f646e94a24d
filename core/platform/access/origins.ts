import { entradaInvalida, indexar } from '../../kernel/index.js';
import type { Act } from '../audit/act.js';
import { field, input, output } from '../graphql/decorators.js';
import { Configuration } from '../tenancy/configuration.js';
import { MANAGE_ACCESS } from './acesso.js';
import { requireAdministrator } from './actor.js';

const MAX_ORIGINS = 20;

@output('Um site cujas páginas podem chamar a API deste município (CORS).', MANAGE_ACCESS)
@input('Um site cujas páginas podem chamar a API deste município (CORS).', 'SiteAutorizadoInput')
export class SiteAutorizado {
  @field(() => String, 'O protocolo, o nome e a porta, como `https://app.exemplo.gov.br`.')
  origem!: string;

  @field(() => Boolean, 'Se pode agir com o login de quem o visita. Senão, só com um token ou como visitante.')
  comLogin!: boolean;
}

export const allowedSites = new Configuration<{ sitesAutorizados: SiteAutorizado[] }>('cors', { sitesAutorizados: [] });

/** As a browser sends it in `Origin`, however it was typed. */
function readOrigin(text: string): string {
  const url = URL.parse(text.trim());
  const refuse = (why: string) => entradaInvalida('origem', `"${text.slice(0, 100)}" não serve: ${why}.`);
  if (!url || !/^https?:$/.test(url.protocol) || url.host.includes('*') || url.origin.length > 200)
    throw refuse('escreva o endereço de um só site, como https://app.exemplo.gov.br');
  if (url.href !== `${url.origin}/`) throw refuse(`a autorização vale para o site inteiro. Use ${url.origin}`);
  if (url.protocol === 'http:' && !['localhost', '127.0.0.1', '[::1]'].includes(url.hostname))
    throw refuse('use https. Só localhost pode ficar sem ele');
  return url.origin;
}

export async function definirSitesAutorizados(act: Act, sites: readonly SiteAutorizado[]): Promise<SiteAutorizado[]> {
  if (sites.length > MAX_ORIGINS) throw entradaInvalida('sites', `Autorize até ${MAX_ORIGINS} sites.`);
  const read = sites.map(({ origem, comLogin }) => ({ origem: readOrigin(origem), comLogin }));
  const sitesAutorizados = [...indexar(read, ({ origem }) => origem).values()];
  const before = (await allowedSites.read(act)).sitesAutorizados;
  const isTrusted = (origem: string) => before.some((site) => site.origem === origem && site.comLogin);
  if (sitesAutorizados.some(({ origem, comLogin }) => comLogin && !isTrusted(origem)))
    requireAdministrator(act.actor, 'comLogin', 'deixar um site agir com o login de quem o visita');
  await allowedSites.save(act, { sitesAutorizados });
  return sitesAutorizados;
}
