import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  PARENT,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { ImovelConnection, ImovelPayload, POR_INSCRICAO } from './imoveis.resolver.js';
import { Imovel, imovelPorId } from './imovel.js';
import {
  definirTitulares,
  PapelDoTitularEnum,
  Titularidade,
  titularidadesPorImovel,
  type PapelDoTitular,
} from './titularidade.js';

@input('Um titular de um imóvel.')
class TitularInput {
  @field(() => ID, 'A pessoa.')
  contribuinteId!: string;

  @optional(() => PapelDoTitularEnum, 'Proprietário, se omitido.')
  papel?: PapelDoTitular | null;
}

@input('Os novos titulares de um imóvel.')
class DefinirTitularesInput {
  @field(() => ID, 'O imóvel.')
  imovelId!: string;

  @field(() => [TitularInput], 'Todos eles; o primeiro recebe o carnê. A lista vazia diz que o dono é desconhecido.')
  titulares!: TitularInput[];

  @optional(() => DataScalar, 'O dia da transferência. Sem ele, o pedido corrige quem são os titulares atuais.')
  desde?: Data | null;

  @optional(
    () => Int,
    'A `versao` do imóvel que se leu. Com ela, recusa-se sobrescrever o que outra pessoa mudou desde então.',
  )
  versao?: number | null;

  @optional(() => String, 'A justificativa, como a matrícula ou a escritura.')
  motivo?: string;
}

@Resolver(() => Imovel)
export class TitularesResolver {
  @resolved(() => [Titularidade], 'Quem tem o imóvel. Vazio se o dono é desconhecido.')
  async titulares(
    @Root() { id }: Imovel,
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, 'Quem o tinha neste dia.') em?: Data | null,
  ) {
    const todas = await context.load(titularidadesPorImovel, id);
    return todas.filter(({ inicio, fim }) => (em ? (inicio ?? em) <= em && em <= (fim ?? em) : !fim));
  }

  @resolved(() => [Titularidade], 'Todos os que já o tiveram, em ordem.')
  titularidades(@Root() { id }: Imovel, @Ctx() context: Context) {
    return context.load(titularidadesPorImovel, id);
  }

  @mutation(
    () => ImovelPayload,
    'imoveis.alterar',
    'Transfere um imóvel. Os débitos em aberto passam também ao adquirente.',
  )
  async definirTitulares(
    @Ctx() context: Context,
    @inputArg(() => DefinirTitularesInput) pedido: DefinirTitularesInput,
  ) {
    await context.act('definirTitulares', pedido, (act) => definirTitulares(act, pedido));
    return { imovel: await context.load(imovelPorId, pedido.imovelId) };
  }
}

@Resolver(() => Titularidade)
export class TitularidadeResolver {
  @resolved(() => Contribuinte, 'A pessoa.')
  contribuinte(@Root() { contribuinteId }: Titularidade, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}

@Resolver(() => Contribuinte)
export class ImoveisDoContribuinteResolver {
  @resolved(() => ImovelConnection, 'Os imóveis que tem hoje, pela inscrição.')
  imoveis(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const seus = sql`select imovel_id from titularidade where contribuinte_id in ${idsDoContribuinte(PARENT)} and fim is null`;
    const scope = { parent: id, where: sql`t.id = any(array(${seus}))` };
    return paginate(context, page, { from: sql`imovel t`, order: POR_INSCRICAO, scope });
  }
}
