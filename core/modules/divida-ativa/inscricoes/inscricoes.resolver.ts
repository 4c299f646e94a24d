import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido, indexar, type Centavos } from '../../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  type Batch,
  type Context,
  type Order,
  type Scope,
} from '../../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../../contribuintes/index.js';
import { Debito, debitoPorId, totalDe, totalDoComponente } from '../../debitos/index.js';
import { Lancamento, lancamentoPorId } from '../../lancamentos/index.js';
import { Documento, documentoPorId } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { Cda, cdaPorInscricao } from '../cdas/cda.js';
import { Corresponsavel, corresponsaveisPorInscricao } from '../cdas/corresponsaveis.js';
import { DevedorNoTitulo } from '../devedores.resolver.js';
import { defeitosPorInscricao } from '../legalidade/examinar-inscricoes.js';
import { LivroDaDivida, livroPorId } from '../livros/livro.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { RemessaParaInscricao, remessaPorId } from '../remessas/remessa.js';
import {
  FiltroDeInscricoesEmDivida,
  inscricoesDo,
  inscricoesDoContribuinte,
  SITUACAO_DA_INSCRICAO,
  SituacaoDaInscricaoEnum,
  type SituacaoDaInscricao,
} from './filtro.js';
import { fundamentacaoPorId } from './fundamentacao.js';
import { debitosPorInscricao, InscricaoEmDivida, inscricaoPorId, linhasInscritas } from './inscricao.js';
import { termoPorInscricao } from './termo.js';

const ORDENS = {
  RECENTES: NEWEST_FIRST,
  VALOR: { by: sql`t.valor`, type: 'bigint', descending: true },
} satisfies Record<string, Order>;
export type OrdemDaDivida = keyof typeof ORDENS;
export const OrdemDaDividaEnum = enumOf('OrdemDaDivida', 'Como ordenar inscrições e CDAs.', {
  RECENTES: 'As últimas primeiro.',
  VALOR: 'As de maior valor primeiro.',
});
export const ordemDe = (ordem: OrdemDaDivida | null | undefined): Order => ORDENS[ordem ?? 'RECENTES'];

@ArgsType()
class InscricoesArgs extends PageArgs {
  @optional(() => FiltroDeInscricoesEmDivida, 'Quais listar.')
  filtro?: FiltroDeInscricoesEmDivida | null;

  @optional(() => OrdemDaDividaEnum, 'As últimas primeiro, se omitida.')
  ordem?: OrdemDaDivida | null;
}

@output('Um débito como foi inscrito.', INHERITED)
class DebitoDaInscricao {
  @field(() => Debito, 'O débito, como está hoje.')
  debito!: Debito;

  @field(() => DinheiroScalar, 'O principal inscrito.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'O principal, a correção, os juros e a multa inscritos.')
  valor!: Centavos;
}

const InscricaoConnection = connectionOf(InscricaoEmDivida);

const listar = (context: Context, args: InscricoesArgs, scope?: Scope) =>
  paginate(context, args, {
    from: sql`inscricao_em_divida t`,
    where: [inscricoesDo(args.filtro ?? {})],
    order: ordemDe(args.ordem),
    scope,
  });

const situacaoPorInscricao: Batch<string, SituacaoDaInscricao | undefined> = async (tx, ids) => {
  const linhas = await tx.query<{ id: string; situacao: SituacaoDaInscricao }>(
    sql`select id, ${SITUACAO_DA_INSCRICAO} as situacao from inscricao_em_divida t where id = any(${ids})`,
  );
  const porId = indexar(linhas, ({ id }) => id);
  return ids.map((id) => porId.get(id)?.situacao);
};

/** The one that was not reversed. */
const inscricaoPorDebito: Batch<string, InscricaoEmDivida | undefined> = async (tx, ids) => {
  const linhas = await tx.query<InscricaoEmDivida & { debitoId: string }>(sql`
    select i.*, x.debito_id from debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id
    where x.debito_id = any(${ids}) and i.estornada_em is null`);
  const porDebito = indexar(linhas, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id));
};

const fundamentacaoDe = async (context: Context, { fundamentacaoId }: InscricaoEmDivida) =>
  garantido(await context.load(fundamentacaoPorId, fundamentacaoId)).teor;

@Resolver(() => InscricaoEmDivida)
export class InscricoesEmDividaResolver {
  @query(() => InscricaoEmDivida, VER_DIVIDA_ATIVA, 'Uma inscrição em dívida ativa, pelo id.', { nullable: true })
  inscricaoEmDivida(@Ctx() context: Context, @arg('id', () => ID, 'A inscrição.') id: string) {
    return context.load(inscricaoPorId, id);
  }

  @query(() => InscricaoConnection, VER_DIVIDA_ATIVA, 'As inscrições em dívida ativa.')
  inscricoesEmDivida(@Ctx() context: Context, @Args(() => InscricoesArgs) args: InscricoesArgs) {
    return listar(context, args);
  }

  @resolved(() => Int, 'O número do termo. Cada livro começa do 1, e não tem lacunas.')
  numero(@Root() { numero }: InscricaoEmDivida) {
    return Number(numero);
  }

  @resolved(() => String, 'Como as pessoas a chamam: `IPTU 2026`.')
  async descricao(@Root() { tributo, exercicio }: InscricaoEmDivida, @Ctx() context: Context) {
    return `${(await regrasDe(await context.tx())).nomeDoTributo(tributo)} ${exercicio}`;
  }

  @resolved(() => SituacaoDaInscricaoEnum, 'A situação de hoje.')
  situacao(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(situacaoPorInscricao, id);
  }

  @resolved(() => [DevedorNoTitulo], 'O devedor e os corresponsáveis, como o termo os nomeia.')
  devedores(@Root() { teor }: InscricaoEmDivida) {
    return teor.devedores;
  }

  @resolved(() => String, 'A origem do crédito, como consta do termo.')
  origem(@Root() { teor }: InscricaoEmDivida) {
    return teor.origem;
  }

  @resolved(() => String, 'O processo em que o valor foi apurado.', { nullable: true })
  processo(@Root() { teor }: InscricaoEmDivida) {
    return teor.processo;
  }

  @resolved(() => String, 'O fundamento legal do crédito.')
  async fundamento(@Root() inscricao: InscricaoEmDivida, @Ctx() context: Context) {
    return (await fundamentacaoDe(context, inscricao)).fundamento;
  }

  @resolved(() => [String], 'Como se calculam a correção, os juros e a multa.')
  async encargos(@Root() inscricao: InscricaoEmDivida, @Ctx() context: Context) {
    return (await fundamentacaoDe(context, inscricao)).encargos;
  }

  @resolved(() => [String], 'O que o controle de legalidade acha nela hoje (CTN, art. 201, § 2º).', { cost: 5 })
  defeitos(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(defeitosPorInscricao, id);
  }

  @resolved(() => [DebitoDaInscricao], 'Os débitos inscritos.')
  async debitos(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context): Promise<DebitoDaInscricao[]> {
    return Promise.all(
      (await context.load(debitosPorInscricao, id)).map(async (inscrito) => {
        const [debito, linhas] = [
          garantido(await context.load(debitoPorId, inscrito.debitoId)),
          linhasInscritas(inscrito),
        ];
        return { debito, principal: totalDoComponente(linhas, 'principal'), valor: totalDe(linhas) };
      }),
    );
  }

  @resolved(() => LivroDaDivida, 'O livro.')
  livro(@Root() { livroId }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(livroPorId, livroId);
  }

  @resolved(() => RemessaParaInscricao, 'A remessa de que veio, se veio de uma.', { nullable: true })
  remessa(@Root() { remessaId }: InscricaoEmDivida, @Ctx() context: Context) {
    return remessaId && context.load(remessaPorId, remessaId);
  }

  @resolved(() => Contribuinte, 'O devedor.')
  contribuinte(@Root() { contribuinteId }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Lancamento, 'O lançamento.')
  lancamento(@Root() { lancamentoId }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(lancamentoPorId, lancamentoId);
  }

  @resolved(() => [Corresponsavel], 'Quem foi incluído para constar da CDA, além dos responsáveis do lançamento.')
  corresponsaveis(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(corresponsaveisPorInscricao, id);
  }

  @resolved(() => Cda, 'A CDA em vigor.', { nullable: true })
  cda(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(cdaPorInscricao, id);
  }

  @resolved(() => Documento, 'O termo de inscrição em papel, se já foi emitido.', { nullable: true })
  async termo(@Root() { id }: InscricaoEmDivida, @Ctx() context: Context) {
    const documentoId = await context.load(termoPorInscricao, id);
    return documentoId && context.load(documentoPorId, documentoId);
  }

  @resolved(() => Ato, 'Quem a inscreveu.')
  ato(@Root() { atoId }: InscricaoEmDivida, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'Quem a estornou, e por quê.', { nullable: true })
  estorno(@Root() { estornoId }: InscricaoEmDivida, @Ctx() context: Context) {
    return estornoId && context.load(atoPorId, estornoId);
  }
}

@Resolver(() => Contribuinte)
export class InscricoesDoContribuinteResolver {
  @resolved(() => InscricaoConnection, 'As inscrições em dívida ativa pelas quais responde.')
  inscricoesEmDivida(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => InscricoesArgs) args: InscricoesArgs,
  ) {
    return listar(context, args, { parent: id, where: inscricoesDoContribuinte(PARENT) });
  }
}

@Resolver(() => Debito)
export class InscricaoDoDebitoResolver {
  @resolved(() => InscricaoEmDivida, 'A sua inscrição em dívida ativa, se tem uma que não foi estornada.', {
    nullable: true,
  })
  inscricaoEmDivida(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(inscricaoPorDebito, id);
  }

  @resolved(() => Cda, 'A CDA em vigor que o cobra.', { nullable: true })
  async cda(@Root() { id }: Debito, @Ctx() context: Context) {
    const inscricao = await context.load(inscricaoPorDebito, id);
    return inscricao && context.load(cdaPorInscricao, inscricao.id);
  }
}
