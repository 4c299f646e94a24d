import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  allOf,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Scope,
  type Sql,
} from '../../../platform/index.js';
import { Contribuinte, idsDoContribuinte } from '../../contribuintes/index.js';
import { Empresa } from '../../empresas/index.js';
import { Imovel } from '../../imoveis/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import {
  daMedida,
  EspecieEnum,
  MEDIDAS,
  MedidaUrbanaConnection,
  situacaoEm,
  SituacaoEnum,
  type Especie,
  type MedidaUrbana,
} from '../medidas/medida.js';
import { deUmaFiscalizacao, FiltroUrbano, noPeriodo } from './filtro.js';

@input('Que medidas listar.')
class FiltroDeMedidasUrbanas extends FiltroUrbano {
  @optional(() => [EspecieEnum], 'As destas espécies.')
  especies?: Especie[] | null;

  @optional(() => [SituacaoEnum], 'As que estão de um destes modos.')
  situacoes?: MedidaUrbana['situacao'][] | null;

  @optional(() => Boolean, 'Só as que ainda valem, ou só as que não.')
  emVigor?: boolean | null;

  @optional(() => ID, 'As dirigidas a este contribuinte.')
  contribuinteId?: string | null;

  @optional(() => ID, 'As deste imóvel.')
  imovelId?: string | null;

  @optional(() => ID, 'As desta empresa.')
  empresaId?: string | null;
}

@ArgsType()
class MedidasUrbanasArgs extends PageArgs {
  @optional(() => FiltroDeMedidasUrbanas, 'Quais listar.')
  filtro?: FiltroDeMedidasUrbanas | null;
}

async function listar(context: Context, args: MedidasUrbanasArgs, scope?: Scope) {
  const [{ filtro }, tx] = [args, await context.tx()];
  const doProcesso = allOf([
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
    when(filtro?.imovelId, (id) => sql`t.imovel_id = ${id}`),
    when(filtro?.empresaId, (id) => sql`t.empresa_id = ${id}`),
  ]);
  const where = [
    deUmaFiscalizacao(tx, filtro, doProcesso),
    noPeriodo(sql`t.emitida_em`, filtro),
    when(filtro?.especies, (especies) => sql`t.especie = any(${especies})`),
    when(filtro?.situacoes, (situacoes) => sql`${situacaoEm(tx.hoje)} = any(${situacoes})`),
    when(filtro?.emVigor, (emVigor) => sql`(t.desfecho is null) = ${emVigor}`),
  ];
  return paginate(context, args, { from: MEDIDAS, select: daMedida(tx.hoje), where, order: NEWEST_FIRST, scope });
}

const dosProcessos = (parent: string, condicao: Sql): Scope => ({
  parent,
  where: sql`t.processo_id = any(array(select p.id from processo p where ${condicao}))`,
});

@Resolver()
export class MedidasUrbanasResolver {
  @query(
    () => MedidaUrbanaConnection,
    VER_PROCESSOS,
    'Notificações, interdições e embargos, dos últimos para os primeiros.',
  )
  medidasUrbanas(@Ctx() context: Context, @Args(() => MedidasUrbanasArgs) args: MedidasUrbanasArgs) {
    return listar(context, args);
  }
}

@Resolver(() => Contribuinte)
export class MedidasUrbanasDoContribuinteResolver {
  @resolved(() => MedidaUrbanaConnection, 'As notificações, interdições e embargos dirigidos a ele.')
  medidasUrbanas(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => MedidasUrbanasArgs) args: MedidasUrbanasArgs,
  ) {
    return listar(context, args, dosProcessos(id, sql`p.contribuinte_id = any(array${idsDoContribuinte(PARENT)})`));
  }
}

@Resolver(() => Imovel)
export class MedidasUrbanasDoImovelResolver {
  @resolved(() => MedidaUrbanaConnection, 'As suas notificações, interdições e embargos.')
  medidasUrbanas(
    @Root() { id }: Imovel,
    @Ctx() context: Context,
    @Args(() => MedidasUrbanasArgs) args: MedidasUrbanasArgs,
  ) {
    return listar(context, args, dosProcessos(id, sql`p.imovel_id = ${PARENT}`));
  }
}

@Resolver(() => Empresa)
export class MedidasUrbanasDaEmpresaResolver {
  @resolved(() => MedidaUrbanaConnection, 'As suas notificações, interdições e embargos.')
  medidasUrbanas(
    @Root() { id }: Empresa,
    @Ctx() context: Context,
    @Args(() => MedidasUrbanasArgs) args: MedidasUrbanasArgs,
  ) {
    return listar(context, args, dosProcessos(id, sql`p.empresa_id = ${PARENT}`));
  }
}
