import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  Ato,
  atoPorId,
  field,
  input,
  inputArg,
  mutation,
  payloadOf,
  query,
  resolved,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { definirParametro, retirarVigencia } from './definir-parametro.js';
import { DefinirParametroInput } from './novo-valor.input.js';
import { listarParametros, Parametro, Vigencia } from './parametro.js';
import { ALTERAR_LEGISLACAO } from './permissoes.js';

@input('O valor futuro a retirar.')
class RetirarVigenciaInput {
  @field(() => ID, 'A vigência.')
  id!: string;

  @field(() => String, 'Por que é retirada.')
  motivo!: string;
}

const ParametroPayload = payloadOf('Parametro', 'parametro', () => Parametro);

@Resolver(() => Vigencia)
export class ParametrosResolver {
  @query(() => [Parametro], SIGNED_IN, 'Os parâmetros da legislação, com os seus valores no tempo.')
  async parametros(@Ctx() context: Context) {
    return (await context.tx()).remember(listarParametros);
  }

  @query(() => Parametro, SIGNED_IN, 'Um parâmetro da legislação.', { nullable: true })
  async parametro(@Ctx() context: Context, @arg('codigo', () => String, 'O seu código.') codigo: string) {
    return (await this.parametros(context)).find((parametro) => parametro.codigo === codigo);
  }

  @mutation(() => ParametroPayload, ALTERAR_LEGISLACAO, 'Dá um valor a um parâmetro. O que já foi lançado não muda.')
  async definirParametro(
    @Ctx() context: Context,
    @inputArg(() => DefinirParametroInput) pedido: DefinirParametroInput,
  ) {
    await context.act('definirParametro', pedido, (act) => definirParametro(act, pedido));
    return { parametro: await this.parametro(context, pedido.parametro) };
  }

  @mutation(
    () => ParametroPayload,
    ALTERAR_LEGISLACAO,
    'Retira um valor que ainda não começou. O que já foi lançado não muda.',
  )
  async retirarVigencia(@Ctx() context: Context, @inputArg(() => RetirarVigenciaInput) pedido: RetirarVigenciaInput) {
    const { parametro } = await context.act('retirarVigencia', pedido, (act) => retirarVigencia(act, pedido));
    return { parametro: await this.parametro(context, parametro) };
  }

  @resolved(() => Ato, 'Quem informou o valor, quando e por quê.')
  ato(@Root() { atoId }: Vigencia, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'Quem o substituiu ou retirou.', { nullable: true })
  atoDaBaixa(@Root() { atoDaBaixaId }: Vigencia, @Ctx() context: Context) {
    return atoDaBaixaId && context.load(atoPorId, atoDaBaixaId);
  }
}
