import { Args, ArgsType, Ctx, Resolver } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import {
  allOf,
  DataScalar,
  during,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  sql,
  when,
  type Context,
} from '../../../platform/index.js';
import { AutoInfracaoConnection } from '../../autos/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { DA_FISCALIZACAO, FiscalizacaoUrbanaConnection, RETORNO } from '../fiscalizacao.js';
import { deUmaFiscalizacao, FiltroUrbano, noPeriodo } from './filtro.js';

@input('Que fiscalizações urbanas listar.')
class FiltroDeFiscalizacoesUrbanas extends FiltroUrbano {
  @optional(() => Boolean, 'Só as que ainda não acabaram, ou só as que já.')
  emCurso?: boolean | null;

  @optional(() => Boolean, 'Só as pelas quais responde quem pergunta.')
  minhas?: boolean | null;

  @optional(() => DataScalar, 'As que pedem uma visita até este dia, das mais atrasadas em diante.')
  retornoAte?: Data | null;
}

@ArgsType()
class FiscalizacoesUrbanasArgs extends PageArgs {
  @optional(() => FiltroDeFiscalizacoesUrbanas, 'Quais listar.')
  filtro?: FiltroDeFiscalizacoesUrbanas | null;
}

@ArgsType()
class AutosUrbanosArgs extends PageArgs {
  @optional(() => FiltroUrbano, 'Quais listar.')
  filtro?: FiltroUrbano | null;
}

@Resolver()
export class FiscalizacoesUrbanasResolver {
  @query(() => FiscalizacaoUrbanaConnection, VER_PROCESSOS, 'As fiscalizações urbanas, das últimas para as primeiras.')
  async fiscalizacoesUrbanas(
    @Ctx() context: Context,
    @Args(() => FiscalizacoesUrbanasArgs) args: FiscalizacoesUrbanasArgs,
  ) {
    const [{ filtro }, tx] = [args, await context.tx()];
    const doProcesso = allOf([
      during(tx, sql`t.aberto_em`, filtro),
      when(filtro?.emCurso, (emCurso) => sql`(t.concluido_em is null) = ${emCurso}`),
      filtro?.minhas ? sql`t.responsavel_id = ${tx.actor.id}::uuid` : undefined,
    ]);
    return paginate(context, args, {
      from: sql`fiscalizacao_urbana t`,
      select: DA_FISCALIZACAO,
      where: [deUmaFiscalizacao(tx, filtro, doProcesso), when(filtro?.retornoAte, (dia) => sql`${RETORNO} <= ${dia}`)],
      order: filtro?.retornoAte ? { by: RETORNO, type: 'date' } : NEWEST_FIRST,
    });
  }

  @query(
    () => AutoInfracaoConnection,
    VER_PROCESSOS,
    'As multas da fiscalização urbana, das últimas para as primeiras.',
  )
  async autosUrbanos(@Ctx() context: Context, @Args(() => AutosUrbanosArgs) args: AutosUrbanosArgs) {
    const where = [deUmaFiscalizacao(await context.tx(), args.filtro), noPeriodo(sql`t.lavrado_em`, args.filtro)];
    return paginate(context, args, { from: sql`auto_infracao t`, where, order: NEWEST_FIRST });
  }
}
