import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  enumOf,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  rowsBy,
  sql,
  type Batch,
  type Context,
  type Order,
} from '../../platform/index.js';
import { Cda } from '../divida-ativa/index.js';
import { CANDIDATAS, candidatasCom, FiltroDeCdasAExecutar, PRESCREVE_EM } from './candidatas.js';
import { ExameParaExecucao } from './cdas.types.js';
import { conferirCdas, type CdaConferida } from './conferir.js';
import { ExecucaoFiscal, execucaoPorId, VER_EXECUCOES, type CdaExecutada } from './execucao.js';
import { CdaRemetida, ultimaRemetidaPorCda } from './remessa.js';

const ORDENS = {
  devedor: { by: sql`p.busca || ' ' || p.id`, type: 'text' },
  maior_valor: { by: sql`t.valor`, type: 'bigint', descending: true },
  prescricao: { by: PRESCREVE_EM, type: 'date' },
} satisfies Record<string, Order>;

const OrdemEnum = enumOf<keyof typeof ORDENS>('OrdemDeCdasAExecutar', 'Em que ordem listar as CDAs.', {
  devedor: 'Pelo nome do devedor, com as de cada um juntas.',
  maior_valor: 'Pelo valor com que foram emitidas, do maior para o menor.',
  prescricao: 'Primeiro as que prescrevem antes, dentro de um ano.',
});

@ArgsType()
class CdasAExecutarArgs extends PageArgs {
  @optional(() => FiltroDeCdasAExecutar, 'Quais listar.')
  filtro?: FiltroDeCdasAExecutar | null;

  @optional(() => OrdemEnum, 'A ordem; se omitida, por devedor.')
  ordem?: keyof typeof ORDENS | null;
}

const ExameConnection = connectionOf(ExameParaExecucao);

const examePorCda: Batch<string, CdaConferida> = (tx, ids) => conferirCdas(tx, ids);
const executadasPorCda = rowsBy<CdaExecutada>('cda_executada', 'cdaId', sql`execucao_id`);

@Resolver(() => Cda)
export class CdasAExecutarResolver {
  @query(() => ExameConnection, VER_EXECUCOES, 'As CDAs com saldo que não estão em uma execução, cada uma conferida.')
  async cdasAExecutar(@Ctx() context: Context, @Args(() => CdasAExecutarArgs) args: CdasAExecutarArgs) {
    const [where, order] = [candidatasCom(args.filtro ?? {}), ORDENS[args.ordem ?? 'devedor']];
    const page = await paginate<{ id: string }>(context, args, { from: CANDIDATAS, select: sql`t.id`, where, order });
    const nodes = await Promise.all(page.nodes.map(({ id }) => context.load(examePorCda, id)));
    return { ...page, nodes, edges: page.edges.map(({ cursor }, indice) => ({ cursor, node: nodes[indice] })) };
  }

  @resolved(() => ExameParaExecucao, 'Se poderia ser executada hoje, e o que falta.')
  exameParaExecucao(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(examePorCda, id);
  }

  @resolved(() => CdaRemetida, 'A última vez em que foi remetida à procuradoria.', { nullable: true })
  remetida(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(ultimaRemetidaPorCda, id);
  }

  @resolved(() => [ExecucaoFiscal], 'As execuções em que está ou esteve, da primeira à última.')
  async execucoesFiscais(@Root() { id }: Cda, @Ctx() context: Context) {
    const executadas = await context.load(executadasPorCda, id);
    return Promise.all(executadas.map(({ execucaoId }) => context.load(execucaoPorId, execucaoId)));
  }
}
