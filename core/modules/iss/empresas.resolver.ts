import { Args, ArgsType, Ctx, Int, Resolver, Root } from 'type-graphql';
import { deslocarMes, entradaInvalida, mesDe, type Mes } from '../../kernel/index.js';
import {
  arg,
  field,
  MesScalar,
  OLDEST_FIRST,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  query,
  representedIds,
  resolved,
  sql,
  under,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { COM_O_NOME, Empresa, EmpresaConnection, ORDENS_DE_EMPRESAS } from '../empresas/index.js';
import { NfseConnection } from '../nfse/index.js';
import { DECLARAR } from './acesso-do-contribuinte.js';
import { Declaracao } from './declaracao.js';
import { empresasDoMes, FiltroDoMes } from './filtro.js';
import { VER_DECLARACOES } from './mes.js';

const MESES = { padrao: 12, maximo: 72 };

const primeiroMesDevido: Batch<string, Mes | null> = async (tx, ids) => {
  const linhas = await tx.query<{ mes: Mes | null }>(sql`
    select (select min(mes) from nfse where devedora_id = e.id) as mes from unnest(${ids}::uuid[]) with ordinality e (id, ordem) order by ordem`);
  return linhas.map(({ mes }) => mes);
};

@ArgsType()
class DoMesArgs extends PageArgs {
  @field(() => MesScalar, 'A competência.')
  mes!: Mes;
}

@ArgsType()
class EmpresasDoMesArgs extends DoMesArgs {
  @optional(() => FiltroDoMes, 'Quais listar.')
  filtro?: FiltroDoMes | null;
}

@Resolver(() => Empresa)
export class MesesDaEmpresaResolver {
  @query(
    () => EmpresaConnection,
    VER_DECLARACOES,
    'As empresas que devem declarar um mês ou têm algo nele, pelo nome. Uma conta do portal vê aquelas por que declara.',
  )
  async empresasDoMes(@Ctx() context: Context, @Args(() => EmpresasDoMesArgs) args: EmpresasDoMesArgs) {
    // Seeing a company's register is not enough to learn, from a filter, what it owes.
    const suas = when(
      context.only,
      () => sql`t.contribuinte_id = any(${representedIds(context.session.actor, DECLARAR)})`,
    );
    const where = [suas, ...(await empresasDoMes(await context.tx(), args.mes, args.filtro))];
    return paginate(context, args, { from: COM_O_NOME, where, order: ORDENS_DE_EMPRESAS.NOME });
  }

  @resolved(() => Declaracao, 'Um dos seus meses.', { access: VER_DECLARACOES })
  declaracao(@Root() { id }: Empresa, @arg('mes', () => MesScalar, 'A competência.') mes: Mes): Declaracao {
    return { empresaId: id, mes };
  }

  @resolved(() => [Declaracao], 'Os seus últimos meses, do atual para trás, até o da abertura.', {
    access: VER_DECLARACOES,
  })
  async declaracoes(
    @Root() { id, abertura }: Empresa,
    @Ctx() context: Context,
    @optionalArg('meses', () => Int, `Quantos: ${MESES.padrao} se omitido, até ${MESES.maximo}.`)
    pedidos?: number | null,
  ): Promise<Declaracao[]> {
    const quantos = pedidos ?? MESES.padrao;
    if (quantos < 1 || quantos > MESES.maximo) throw entradaInvalida('meses', `Peça de 1 a ${MESES.maximo} meses.`);
    const atual = mesDe((await context.tx()).hoje);
    // An inscrição opened by the town may be younger than the note that it owes for.
    const primeiro = await context.load(primeiroMesDevido, id);
    return Array.from({ length: quantos }, (_, atras) => ({ empresaId: id, mes: deslocarMes(atual, -atras) })).filter(
      ({ mes }) => mes >= mesDe(abertura) || mes >= (primeiro ?? atual),
    );
  }

  @resolved(() => NfseConnection, 'As notas em vigor de um mês cujo ISS ela paga por guia, seu ou retido.', {
    access: VER_DECLARACOES,
  })
  notasComIss(@Root() { id }: Empresa, @Ctx() context: Context, @Args(() => DoMesArgs) args: DoMesArgs) {
    const where = [sql`t.mes = ${args.mes} and t.cancelamento_id is null`];
    return paginate(context, args, { from: sql`nfse t`, scope: under('devedoraId', id), where, order: OLDEST_FIRST });
  }
}
