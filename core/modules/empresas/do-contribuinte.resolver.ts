import { Args, Ctx, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  OLDEST_FIRST,
  PageArgs,
  paginate,
  PARENT,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte } from '../contribuintes/index.js';
import { Empresa } from './empresa.entity.js';
import { Socio } from './socio.entity.js';

export const EmpresaConnection = connectionOf(Empresa);
const SocioConnection = connectionOf(Socio);

@Resolver(() => Contribuinte)
export class EmpresasDoContribuinteResolver {
  @resolved(() => EmpresaConnection, 'As suas inscrições no cadastro econômico.')
  empresas(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    const scope = { parent: id, where: sql`t.contribuinte_id in ${idsDoContribuinte(PARENT)}` };
    return paginate(context, args, { from: sql`empresa t`, scope, order: OLDEST_FIRST });
  }

  @resolved(() => SocioConnection, 'As empresas de que é ou foi sócio.')
  sociedades(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    const scope = { parent: id, where: sql`t.contribuinte_id in ${idsDoContribuinte(PARENT)}` };
    return paginate(context, args, { from: sql`socio t`, scope, order: OLDEST_FIRST });
  }

  @resolved(() => EmpresaConnection, 'As inscrições de que é o contador.')
  clientesDeContabilidade(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    const scope = { parent: id, where: sql`t.contador_id in ${idsDoContribuinte(PARENT)}` };
    return paginate(context, args, { from: sql`empresa t`, scope, order: OLDEST_FIRST });
  }
}
