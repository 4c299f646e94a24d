import { Args, Ctx, Resolver, Root } from 'type-graphql';
import {
  ConsultaConnection,
  FiltroDeConsultas,
  looksMatching,
  optionalArg,
  PageArgs,
  paginate,
  PARENT,
  resolved,
  sql,
  under,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte } from '../contribuintes/index.js';
import { Imovel } from './imovel.js';

type Filtro = FiltroDeConsultas | null;

@Resolver(() => Imovel)
export class ConsultasAoImovelResolver {
  @resolved(() => ConsultaConnection, 'Quem viu os seus dados, sem contar listas e buscas.')
  consultas(
    @Root() { id }: Imovel,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeConsultas, 'Quais listar.') filtro?: Filtro,
  ) {
    return paginate(context, page, { ...looksMatching(context, filtro), scope: under('assuntoId', id) });
  }
}

@Resolver(() => Contribuinte)
export class ConsultasAoContribuinteResolver {
  @resolved(
    () => ConsultaConnection,
    'Quem viu os seus dados ou os de imóveis que tem ou teve, sem contar listas e buscas.',
  )
  consultas(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeConsultas, 'Quais listar.') filtro?: Filtro,
  ) {
    const ids = idsDoContribuinte(PARENT);
    const where = sql`t.assunto_id = any(array(${ids} union select imovel_id from titularidade where contribuinte_id in ${ids}))`;
    return paginate(context, page, { ...looksMatching(context, filtro), scope: { parent: id, where } });
  }
}
