import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  Arquivo,
  Ato,
  atoPorId,
  connectionOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { anexosPorAnotacao } from './anexos.js';
import { Anotacao, anotacaoPorId, ANOTAR, VER_ANOTACOES } from './anotacao.js';
import { anotar, destacarAnotacao, retirarAnotacao } from './anotar.js';
import { CONTRIBUINTE, IMOVEL, tipoDoAssunto, type TipoDeAssunto } from './assuntos.js';

@input('Que anotações listar.')
class FiltroDeAnotacoes {
  @optional(() => Boolean, 'Só os alertas, ou só as outras.')
  alerta?: boolean;
}

@ArgsType()
class AnotacoesArgs extends PageArgs {
  @optional(() => FiltroDeAnotacoes, 'Quais listar.')
  filtro?: FiltroDeAnotacoes | null;
}

@input('Uma nova anotação.')
class AnotarInput extends Idempotente {
  @field(() => ID, 'O contribuinte ou o imóvel.')
  assuntoId!: string;

  @field(() => String, 'Até 4.000 caracteres.')
  texto!: string;

  @optional(() => Boolean, 'Se o balcão deve mostrá-la em destaque.')
  alerta?: boolean | null;

  @optional(() => [ID], 'Até dez arquivos, que o mesmo autor enviou com `finalidade=anexo`.')
  arquivoIds?: string[] | null;
}

@input('Uma anotação, e se ela é um alerta.')
class DestacarAnotacaoInput {
  @field(() => ID, 'A anotação.')
  id!: string;

  @field(() => Boolean, 'Se o balcão deve mostrá-la em destaque.')
  alerta!: boolean;
}

@input('Uma anotação que não vale mais.')
class RetirarAnotacaoInput {
  @field(() => ID, 'A anotação.')
  id!: string;

  @field(() => String, 'Por que não vale.')
  motivo!: string;
}

const AnotacaoConnection = connectionOf(Anotacao);
const AnotacaoPayload = payloadOf('Anotacao', 'anotacao', () => Anotacao);

function listar(context: Context, args: AnotacoesArgs, tipo: TipoDeAssunto, id: string) {
  return paginate(context, args, {
    from: sql`anotacao t`,
    where: [when(args.filtro?.alerta, (alerta) => sql`t.alerta = ${alerta}`)],
    order: NEWEST_FIRST,
    scope: { parent: id, where: sql`t.assunto_id = any(array(${tipo.ids(PARENT)}))` },
  });
}

@Resolver(() => Anotacao)
export class AnotacoesResolver {
  @query(() => AnotacaoConnection, VER_ANOTACOES, 'As anotações de um cadastro, da mais nova para a mais antiga.')
  async anotacoes(
    @Ctx() context: Context,
    @arg('assuntoId', () => ID, 'O contribuinte ou o imóvel.') id: string,
    @Args(() => AnotacoesArgs) args: AnotacoesArgs,
  ) {
    return listar(context, args, await tipoDoAssunto(await context.tx(), id), id);
  }

  @resolved(() => Ato, 'Quem a escreveu, e quando.')
  ato(@Root() { atoId }: Anotacao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'Quem a retirou, quando e por quê.', { nullable: true })
  retirada(@Root() { retiradaId }: Anotacao, @Ctx() context: Context) {
    return retiradaId && context.load(atoPorId, retiradaId);
  }

  @resolved(() => [Arquivo], 'Os arquivos anexados. Os de uma anotação retirada não se baixam mais.')
  anexos(@Root() { id }: Anotacao, @Ctx() context: Context) {
    return context.load(anexosPorAnotacao, id);
  }

  @mutation(() => AnotacaoPayload, ANOTAR, 'Registra uma anotação, com os seus anexos.')
  async anotar(@Ctx() context: Context, @inputArg(() => AnotarInput) pedido: AnotarInput) {
    const id = await context.act('anotar', pedido, (act) => anotar(act, pedido));
    return { anotacao: await context.load(anotacaoPorId, id) };
  }

  @mutation(() => AnotacaoPayload, ANOTAR, 'Torna uma anotação um alerta, ou faz que deixe de sê-lo.')
  async destacarAnotacao(
    @Ctx() context: Context,
    @inputArg(() => DestacarAnotacaoInput) pedido: DestacarAnotacaoInput,
  ) {
    await context.act('destacarAnotacao', pedido, (act) => destacarAnotacao(act, pedido));
    return { anotacao: await context.load(anotacaoPorId, pedido.id) };
  }

  @mutation(() => AnotacaoPayload, ANOTAR, 'Marca uma anotação como sem valor. O texto continua legível.')
  async retirarAnotacao(@Ctx() context: Context, @inputArg(() => RetirarAnotacaoInput) pedido: RetirarAnotacaoInput) {
    await context.act('retirarAnotacao', pedido, (act) => retirarAnotacao(act, pedido));
    return { anotacao: await context.load(anotacaoPorId, pedido.id) };
  }
}

@Resolver(() => Contribuinte)
export class AnotacoesDoContribuinteResolver {
  @resolved(() => AnotacaoConnection, 'As anotações, com as dos cadastros unificados a este.')
  anotacoes(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => AnotacoesArgs) args: AnotacoesArgs) {
    return listar(context, args, CONTRIBUINTE, id);
  }
}

@Resolver(() => Imovel)
export class AnotacoesDoImovelResolver {
  @resolved(() => AnotacaoConnection, 'As anotações, da mais nova para a mais antiga.')
  anotacoes(@Root() { id }: Imovel, @Ctx() context: Context, @Args(() => AnotacoesArgs) args: AnotacoesArgs) {
    return listar(context, args, IMOVEL, id);
  }
}
