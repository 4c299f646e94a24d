import { Ctx, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, payloadOf, query } from '../graphql/decorators.js';
import { MANAGE_ACCESS } from './acesso.js';
import { allowedSites, definirSitesAutorizados, SiteAutorizado } from './origins.js';

@input('Os sites que podem chamar a API.')
class DefinirSitesAutorizadosInput {
  @field(() => [SiteAutorizado], 'Todos eles. O que ficar de fora perde o acesso.')
  sites!: SiteAutorizado[];
}

const SitesPayload = payloadOf('DefinirSitesAutorizados', 'sites', () => [SiteAutorizado]);

@Resolver()
export class OriginsResolver {
  @query(() => [SiteAutorizado], MANAGE_ACCESS, 'Os outros sites cujas páginas podem chamar a API.')
  async sitesAutorizados(@Ctx() context: Context) {
    return (await allowedSites.read(await context.tx())).sitesAutorizados;
  }

  @mutation(() => SitesPayload, MANAGE_ACCESS, 'Troca a lista de sites que podem chamar a API.')
  async definirSitesAutorizados(
    @Ctx() context: Context,
    @inputArg(() => DefinirSitesAutorizadosInput) pedido: DefinirSitesAutorizadosInput,
  ) {
    const sites = await context.act('definirSitesAutorizados', {}, (act) => definirSitesAutorizados(act, pedido.sites));
    return { sites };
  }
}
