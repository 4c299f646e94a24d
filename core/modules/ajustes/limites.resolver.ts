import { Ctx, Resolver } from 'type-graphql';
import type { Centavos } from '../../kernel/index.js';
import {
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  type Context,
} from '../../platform/index.js';
import { APROVAR_AJUSTES, VER_AJUSTES } from './ajuste.js';
import { definirLimitesDosAjustes, limitesDe } from './limites.js';
import { tiposDeAjuste } from './tipo-de-ajuste.js';

@output('Uma espécie de ato sobre débitos ou dinheiro.', INHERITED)
class TipoDeAjuste {
  @field(() => String, 'O código, como `remissao`.')
  codigo!: string;

  @field(() => String, 'Como as pessoas o chamam.')
  nome!: string;

  @field(() => String, 'A permissão de quem o pede.')
  permissao!: string;

  @optional(() => DinheiroScalar, 'O seu próprio limite. Se nulo, vale o geral.')
  limite?: Centavos;

  @field(() => Boolean, 'Se espera por uma segunda pessoa em qualquer valor, sejam quais forem os limites.')
  sempreExigeAprovacao!: boolean;
}

@output('Acima de que valor um ajuste espera por uma segunda pessoa.', INHERITED)
class LimitesDosAjustes {
  @optional(() => DinheiroScalar, 'Para os tipos sem limite próprio. Se nulo, eles não pedem aprovação.')
  geral!: Centavos | null;
}

@input('O limite de um tipo de ajuste.')
class LimiteDoTipoInput {
  @field(() => String, 'O código do tipo.')
  tipo!: string;

  @field(() => DinheiroScalar, 'O maior valor que dispensa aprovação.')
  limite!: Centavos;
}

@input('Todos os limites. O que for omitido deixa de valer.')
class DefinirLimitesDosAjustesInput {
  @optional(() => DinheiroScalar, 'O maior valor que dispensa aprovação, nos tipos sem limite próprio.')
  geral?: Centavos | null;

  @optional(() => [LimiteDoTipoInput], 'Os limites próprios.')
  porTipo?: LimiteDoTipoInput[] | null;
}

const LimitesPayload = payloadOf('DefinirLimitesDosAjustes', 'limites', () => LimitesDosAjustes);

@Resolver()
export class LimitesResolver {
  @query(() => [TipoDeAjuste], VER_AJUSTES, 'Os tipos de ajuste que se pode pedir.')
  async tiposDeAjuste(@Ctx() context: Context): Promise<TipoDeAjuste[]> {
    const { porTipo } = await limitesDe(await context.tx());
    const pedidos = tiposDeAjuste.of(context.session.app).filter(({ jaDecidido }) => !jaDecidido);
    return pedidos.map(({ codigo, nome, permissao, sempreExigeAprovacao = false }) => ({
      sempreExigeAprovacao,
      codigo,
      nome,
      permissao,
      limite: porTipo.find(({ tipo }) => tipo === codigo)?.limite,
    }));
  }

  @query(() => LimitesDosAjustes, VER_AJUSTES, 'O limite geral dos ajustes. Os próprios estão em `tiposDeAjuste`.')
  async limitesDosAjustes(@Ctx() context: Context) {
    return limitesDe(await context.tx());
  }

  @mutation(() => LimitesPayload, APROVAR_AJUSTES, 'Só para administradores. Os ajustes pendentes seguem pendentes.')
  async definirLimitesDosAjustes(
    @Ctx() context: Context,
    @inputArg(() => DefinirLimitesDosAjustesInput) { geral, porTipo }: DefinirLimitesDosAjustesInput,
  ) {
    await context.act('definirLimitesDosAjustes', {}, (act) =>
      definirLimitesDosAjustes(act, { geral: geral ?? null, porTipo: porTipo ?? [] }),
    );
    return { limites: await this.limitesDosAjustes(context) };
  }
}
