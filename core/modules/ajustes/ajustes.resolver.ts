import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { distintos, idsDe, type Data } from '../../kernel/index.js';
import {
  AlteracaoConnection,
  arg,
  Ato,
  atoPorId,
  containing,
  DataScalar,
  historicoDe,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import {
  Ajuste,
  AjusteConnection,
  ajustePorId,
  desfazimentosPorAjuste,
  EstadoEnum,
  VER_AJUSTES,
  type EstadoDoAjuste,
} from './ajuste.js';
import { ajustesDoContribuinte, ajustesSobre, alvosPorAjuste, type Alvo } from './alvos.js';
import { pedidoPorQuemAge } from './autoria.js';
import { nomeDoAjuste, tipoDoAjuste } from './tipo-de-ajuste.js';

@input('Que ajustes listar.')
class FiltroDeAjustes {
  @optional(() => EstadoEnum, 'Só os que estão neste ponto.')
  estado?: EstadoDoAjuste;

  @optional(() => String, 'O código do tipo.')
  tipo?: string;

  @optional(() => String, 'O número do ajuste, ou parte do processo ou do motivo.')
  busca?: string;

  @optional(() => DataScalar, 'Os pedidos a partir deste dia.')
  de?: Data;

  @optional(() => DataScalar, 'Os pedidos até este dia.')
  ate?: Data;

  @optional(() => Boolean, 'Só os que quem consulta pediu, ou só os dos outros.')
  meus?: boolean;

  @optional(() => ID, 'Os de um contribuinte.')
  contribuinteId?: string;

  @optional(() => ID, 'Os de um imóvel, de um débito ou de um pagamento.')
  alvoId?: string;
}

@ArgsType()
class AjustesArgs extends PageArgs {
  @optional(() => FiltroDeAjustes, 'Quais listar.')
  filtro?: FiltroDeAjustes | null;
}

const pediuPorAjuste: Batch<string, boolean> = async (tx, ids) => {
  const seus = await tx.query<Ajuste>(
    sql`select id from ajuste t where id = any(${ids}) and ${pedidoPorQuemAge(tx, sql`t.ato_id`)}`,
  );
  return ids.map((id) => idsDe(seus).includes(id));
};

/** The records of one kind that an ajuste is about. */
export async function alvosDe<Row>(
  context: Context,
  { id }: Ajuste,
  tipo: Alvo['tipo'],
  porId: Batch<string, Row>,
): Promise<Row[]> {
  const alvos = (await context.load(alvosPorAjuste, id)).filter((alvo) => alvo.tipo === tipo);
  return distintos(await Promise.all(alvos.map(({ alvoId }) => context.load(porId, alvoId))));
}

@Resolver(() => Ajuste)
export class AjustesResolver {
  @query(() => Ajuste, VER_AJUSTES, 'Um ajuste, pelo id.', { nullable: true })
  ajuste(@Ctx() context: Context, @arg('id', () => ID, 'O ajuste.') id: string) {
    return context.load(ajustePorId, id);
  }

  @query(() => AjusteConnection, VER_AJUSTES, 'Os ajustes do município, do mais novo ao mais antigo.')
  ajustes(@Ctx() context: Context, @Args(() => AjustesArgs) args: AjustesArgs) {
    const { filtro } = args;
    const where = [
      when(filtro?.estado, (estado) => sql`t.estado = ${estado}`),
      when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
      when(filtro?.busca?.trim(), (busca) => {
        const trecho = containing(busca);
        return sql`(t.numero::text = ${busca} or t.processo ilike ${trecho} or t.motivo ilike ${trecho})`;
      }),
      when(filtro?.de, (dia) => sql`t.pedido_em >= ${dia}`),
      when(filtro?.ate, (dia) => sql`t.pedido_em <= ${dia}`),
      when(filtro?.meus, (meus) => sql`${pedidoPorQuemAge(context.session, sql`t.ato_id`)} = ${meus}`),
      when(filtro?.contribuinteId, (id) => sql`t.id = any(array(${ajustesDoContribuinte(id)}))`),
      when(filtro?.alvoId, (id) => sql`t.id = any(array(${ajustesSobre(id)}))`),
    ];
    return paginate(context, args, { from: sql`ajuste t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => Int, 'O número, em uma só sequência sem lacunas.')
  numero(@Root() { numero }: Ajuste) {
    return Number(numero);
  }

  @resolved(() => String, 'Como as pessoas o chamam: `Remissão`, ou `Desfazimento de remissão`.')
  nome(@Root() ajuste: Ajuste, @Ctx() { session }: Context) {
    return nomeDoAjuste(session.app, ajuste);
  }

  @resolved(() => String, 'A permissão de quem pode pedir que seja desfeito; nula se ele não se desfaz.', {
    nullable: true,
  })
  permissaoParaDesfazer(@Root() { tipo, desfazId }: Ajuste, @Ctx() { session }: Context) {
    const { desfazer, permissao } = tipoDoAjuste(session.app, tipo);
    return desfazId || typeof desfazer === 'string' ? null : permissao;
  }

  @resolved(() => Ato, 'O ato que o pediu, com o seu autor.')
  ato(@Root() { atoId }: Ajuste, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'O ato que o aprovou, recusou ou retirou, com o seu autor e o seu motivo.', { nullable: true })
  decisao(@Root() { decisaoId }: Ajuste, @Ctx() context: Context) {
    return decisaoId && context.load(atoPorId, decisaoId);
  }

  @resolved(() => Boolean, 'Se quem consulta é quem o pediu, e portanto pode retirá-lo mas não aprová-lo.')
  meu(@Root() { id }: Ajuste, @Ctx() context: Context) {
    return context.load(pediuPorAjuste, id);
  }

  @resolved(() => Ajuste, 'O ajuste que este desfaz.', { nullable: true })
  desfaz(@Root() { desfazId }: Ajuste, @Ctx() context: Context) {
    return desfazId && context.load(ajustePorId, desfazId);
  }

  @resolved(() => Ajuste, 'O ajuste que desfez este, ou que espera aprovação para isso.', { nullable: true })
  async desfazimento(@Root() { id }: Ajuste, @Ctx() context: Context) {
    const todos = await context.load(desfazimentosPorAjuste, id);
    return todos.find(({ estado }) => estado === 'efetivado' || estado === 'pendente');
  }

  @resolved(() => [Debito], 'Os débitos de que trata.')
  debitos(@Root() ajuste: Ajuste, @Ctx() context: Context) {
    return alvosDe(context, ajuste, 'debito', debitoPorId);
  }

  @resolved(() => [Imovel], 'Os imóveis de que trata.')
  imoveis(@Root() ajuste: Ajuste, @Ctx() context: Context) {
    return alvosDe(context, ajuste, 'imovel', imovelPorId);
  }

  @resolved(() => [Contribuinte], 'As pessoas a quem dizia respeito quando foi pedido.')
  contribuintes(@Root() ajuste: Ajuste, @Ctx() context: Context) {
    return alvosDe(context, ajuste, 'contribuinte', contribuintePorId);
  }

  @resolved(() => AlteracaoConnection, 'O pedido e cada mudança de estado, da mais nova à mais antiga.')
  historico(@Root() { id }: Ajuste, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return historicoDe(context, page, id);
  }
}
