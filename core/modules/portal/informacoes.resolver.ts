import { Ctx, Resolver } from 'type-graphql';
import { inputArg, mutation, payloadOf, PUBLIC, query, type Context } from '../../platform/index.js';
import { ALTERAR_PORTAL, alterarPortal, informacoesDoPortal, Portal } from './informacoes.js';

const PortalPayload = payloadOf('Portal', 'portal', () => Portal);

@Resolver()
export class InformacoesResolver {
  @query(() => Portal, PUBLIC, 'O atendimento, o aviso e as informações de privacidade que o portal mostra.')
  async portal(@Ctx() context: Context) {
    return informacoesDoPortal.read(await context.tx());
  }

  @mutation(() => PortalPayload, ALTERAR_PORTAL, 'Altera o que o portal diz ao público.')
  async alterarPortal(@Ctx() context: Context, @inputArg(() => Portal) pedido: Portal) {
    return { portal: await context.act('alterarPortal', pedido, (act) => alterarPortal(act, pedido)) };
  }
}
