// The ways to a challenge. Each shows only those whose case the actor may read.
import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import { agrupar, type Data } from '../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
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
  type Sql,
} from '../../platform/index.js';
import { AutoInfracao } from '../autos/index.js';
import { porNumeroOuPessoa } from '../contribuintes/index.js';
import { Debito } from '../debitos/index.js';
import { Lancamento } from '../lancamentos/index.js';
import { deProcessoLegivel, Processo, VER_PROCESSOS } from '../processos/index.js';
import { DO_OBJETO, Impugnacao, impugnacaoPorProcesso } from './impugnacao.js';
import { FaseDaImpugnacaoEnum } from './impugnacao.resolver.js';
import { Impugnavel, impugnavelPorLancamento } from './impugnavel.js';
import { lugarDe, type Fase } from './rito.js';

const ImpugnacaoConnection = connectionOf(Impugnacao);

@input('Que impugnações listar.')
class FiltroDeImpugnacoes {
  @optional(() => String, 'O número do processo, ou o nome, CPF ou CNPJ do interessado.')
  busca?: string | null;

  @optional(() => FaseDaImpugnacaoEnum, 'As que estão nesta fase.')
  fase?: Fase | null;

  @optional(() => Boolean, 'Só as em curso pelas quais quem pergunta responde.')
  comigo?: boolean | null;

  @optional(() => DataScalar, 'As apresentadas deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'As apresentadas até este dia.')
  ate?: Data | null;
}

@ArgsType()
class ImpugnacoesArgs extends PageArgs {
  @optional(() => FiltroDeImpugnacoes, 'Quais listar.')
  filtro?: FiltroDeImpugnacoes | null;
}

/** From a condition on the case `t` to one on its challenge. */
const doProcesso = (condicao: Sql) => sql`t.processo_id in (select t.id from processo t where ${condicao})`;

const naFase = (fase: Fase) =>
  fase === 'encerrada' ? sql`t.concluido_em is not null` : sql`t.concluido_em is null and t.etapa = ${lugarDe(fase)}`;

@Resolver()
export class ImpugnacoesResolver {
  @query(() => ImpugnacaoConnection, VER_PROCESSOS, 'As impugnações que se pode ver, as últimas primeiro.')
  impugnacoes(@Ctx() context: Context, @Args(() => ImpugnacoesArgs) args: ImpugnacoesArgs) {
    const [{ filtro }, { session }] = [args, context];
    const comigo = sql`t.concluido_em is null and t.responsavel_id = ${session.actor.id}::uuid`;
    const where = [
      deProcessoLegivel(session, sql`t.processo_id`),
      when(filtro?.busca, (texto) => doProcesso(porNumeroOuPessoa(texto))),
      when(filtro?.fase, (fase) => doProcesso(naFase(fase))),
      filtro?.comigo ? doProcesso(comigo) : undefined,
      when(filtro?.de, (dia) => sql`t.apresentada_em >= ${dia}`),
      when(filtro?.ate, (dia) => sql`t.apresentada_em <= ${dia}`),
    ];
    return paginate(context, args, { from: sql`impugnacao t`, where, order: NEWEST_FIRST });
  }
}

/** The challenges `i` of each `dono`, oldest first. */
const impugnacoesPor =
  (dono: Sql, juncoes: Sql): Batch<string, Impugnacao[]> =>
  async (tx, ids) => {
    const linhas = await tx.query<Impugnacao & { dono: string }>(sql`
      select i.*, ${dono} as dono from impugnacao i ${juncoes}
      where ${dono} = any(${ids}) and ${deProcessoLegivel(tx, sql`i.processo_id`)} order by i.id`);
    const porDono = agrupar(linhas, (linha) => linha.dono);
    return ids.map((id) => porDono.get(id) ?? []);
  };

const impugnacoesPorAuto = impugnacoesPor(sql`i.auto_id`, sql``);
const impugnacoesPorLancamento = impugnacoesPor(
  sql`l.id`,
  sql`join objeto_impugnado o on o.impugnacao_id = i.id join lancamento l on ${DO_OBJETO}`,
);

@Resolver(() => Processo)
export class ImpugnacaoDoProcessoResolver {
  @resolved(() => Impugnacao, 'A impugnação de que trata, se é um processo de impugnação.', { nullable: true })
  impugnacao(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(impugnacaoPorProcesso, id);
  }
}

@Resolver(() => AutoInfracao)
export class ImpugnacoesDoAutoResolver {
  @resolved(() => [Impugnacao], 'As impugnações aos seus itens.')
  impugnacoes(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return context.load(impugnacoesPorAuto, id);
  }
}

@Resolver(() => Lancamento)
export class ImpugnacoesDoLancamentoResolver {
  @resolved(() => [Impugnacao], 'As impugnações a ele, ou àqueles que substitui e que o substituem.')
  impugnacoes(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return context.load(impugnacoesPorLancamento, id);
  }

  @resolved(() => Impugnavel, 'O que se contesta ao impugná-lo, e até quando.')
  impugnavel(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return context.load(impugnavelPorLancamento, id);
  }
}

@Resolver(() => Debito)
export class ImpugnacoesDoDebitoResolver {
  @resolved(() => [Impugnacao], 'As impugnações ao seu lançamento.')
  impugnacoes(@Root() { lancamentoId }: Debito, @Ctx() context: Context) {
    return context.load(impugnacoesPorLancamento, lancamentoId);
  }
}
