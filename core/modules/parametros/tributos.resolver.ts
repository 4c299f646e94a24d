import { Ctx, Resolver } from 'type-graphql';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { alterarTributo } from './alterar-tributo.js';
import { ALTERAR_LEGISLACAO } from './permissoes.js';
import { Receita } from './receitas.resolver.js';
import { regrasDe } from './regras.js';

@output('O que se lança e se cobra em conjunto, como o IPTU e as taxas do seu carnê.', INHERITED)
class Tributo {
  @field(() => String, 'O nome curto, como `iptu`.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => String, 'A abreviatura, que vai nas guias e nos extratos.')
  sigla!: string;

  @field(() => String, 'A norma que o institui.')
  fundamento!: string;

  @field(() => [Receita], 'As suas receitas.')
  receitas!: readonly Receita[];
}

@input('O que mudar em uma receita. O que for omitido fica como está.')
class AlterarReceitaInput {
  @field(() => String, 'O código da receita.')
  codigo!: string;

  @optional(() => String, 'O nome, com até 60 caracteres.')
  nome?: string | null;

  @optional(() => String, 'Os oito dígitos da natureza de receita do principal, com ou sem pontos.')
  natureza?: string | null;
}

@input('O que mudar em um tributo. O que for omitido fica como está.')
class AlterarTributoInput {
  @field(() => String, 'O código do tributo.')
  codigo!: string;

  @optional(() => String, 'O nome, com até 80 caracteres.')
  nome?: string | null;

  @optional(() => String, 'A abreviatura, com até 12.')
  sigla?: string | null;

  @optional(() => String, 'A norma que o institui.')
  fundamento?: string | null;

  @optional(() => [AlterarReceitaInput], 'As receitas que mudam.')
  receitas?: AlterarReceitaInput[] | null;
}

const TributoPayload = payloadOf('Tributo', 'tributo', () => Tributo);

@Resolver()
export class TributosResolver {
  @query(() => [Tributo], SIGNED_IN, 'Os tributos do município.')
  async tributos(@Ctx() context: Context): Promise<Tributo[]> {
    const regras = await regrasDe(await context.tx());
    return regras.legislacao.tributos.map((tributo) => ({
      ...tributo,
      sigla: regras.nomeDoTributo(tributo.codigo),
      receitas: tributo.receitas.map((receita) => ({ ...receita, propria: false })),
    }));
  }

  @mutation(
    () => TributoPayload,
    ALTERAR_LEGISLACAO,
    'Muda os nomes, o fundamento e as naturezas de receita de um tributo.',
  )
  async alterarTributo(@Ctx() context: Context, @inputArg(() => AlterarTributoInput) pedido: AlterarTributoInput) {
    await context.act('alterarTributo', pedido, (act) => alterarTributo(act, pedido));
    return { tributo: (await this.tributos(context)).find(({ codigo }) => codigo === pedido.codigo) };
  }
}
