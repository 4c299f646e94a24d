import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { ocultarCpf, type Data } from '../../kernel/index.js';
import {
  ANY_LOGIN,
  CITIZEN,
  connectionOf,
  DataScalar,
  field,
  INHERITED,
  input,
  inputArg,
  limitRate,
  mutation,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  arg,
  requireOfStaff,
  resolved,
  rowBy,
  sql,
  type Context,
  type RateLimit,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { contaPorId, GERIR_REPRESENTACAO, VER_REPRESENTACAO } from './conta.js';
import {
  aceitarProcuracao,
  outorgarProcuracao,
  recebidaPor,
  revogarProcuracao,
  ultimoDiaPossivel,
} from './outorgar.js';
import { comoPoder, delegaveis, PerfilDeProcuracao, PERFIS, Poder, poderesDe } from './poderes.js';
import { Procuracao, SituacaoDaProcuracaoEnum, situacaoDe } from './procuracao.entity.js';
import { doContribuinte } from './vinculos.resolver.js';

/** Each one is a mail to an address of the sender's choice. */
const CONVITES: RateLimit = { name: 'representacao.convites', max: 30, minutes: 24 * 60 };

@output('O que se pode escolher ao dar uma procuração.', INHERITED)
class OpcoesDeProcuracao {
  @field(() => [Poder], 'Os poderes que ela pode dar.')
  poderes!: Poder[];

  @field(() => [PerfilDeProcuracao], 'Conjuntos prontos deles.')
  perfis!: readonly PerfilDeProcuracao[];

  @field(() => DataScalar, 'O último dia em que pode valer uma procuração dada hoje.')
  validadeMaxima!: Data;
}

@input('Uma nova procuração.')
class OutorgarProcuracaoInput {
  @field(() => ID, 'Quem a dá.')
  contribuinteId!: string;

  @field(() => String, 'O e-mail de quem a recebe, que pode ainda não ter conta.')
  email!: string;

  @field(() => [String], 'Os códigos dos poderes. Os que eles exigem vão junto.')
  poderes!: string[];

  @field(() => DataScalar, 'O último dia em que vale, em até um ano.')
  validaAte!: Data;

  @optional(() => String, 'A procuração em papel, como o cartório, o livro e a folha. Obrigatória para um servidor.')
  instrumento?: string | null;
}

@input('A procuração a aceitar.')
class AceitarProcuracaoInput {
  @field(() => ID, 'A procuração.')
  id!: string;
}

@input('A procuração a encerrar.')
class RevogarProcuracaoInput extends AceitarProcuracaoInput {
  @optional(() => String, 'Por quê, para a auditoria. Obrigatório para um servidor.')
  motivo?: string | null;
}

const ProcuracaoConnection = connectionOf(Procuracao);
const ProcuracaoPayload = payloadOf('Procuracao', 'procuracao', () => Procuracao);
const procuracaoPorId = rowBy<Procuracao>('procuracao');
const TODAS = { from: sql`procuracao t`, order: NEWEST_FIRST };

@Resolver(() => Procuracao)
export class ProcuracoesResolver {
  @query(() => Procuracao, VER_REPRESENTACAO, 'Uma procuração, pelo id.', { nullable: true })
  procuracao(@Ctx() context: Context, @arg('id', () => ID, 'A procuração.') id: string) {
    return context.load(procuracaoPorId, id);
  }

  @query(() => ProcuracaoConnection, CITIZEN, 'As procurações dadas a esta conta, aceitas ou não.')
  procuracoesRecebidas(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { ...TODAS, where: [recebidaPor(sql`${context.session.actor.id}::uuid`)] });
  }

  @query(() => OpcoesDeProcuracao, VER_REPRESENTACAO, 'Os poderes, os perfis e o prazo de uma procuração.')
  async opcoesDeProcuracao(@Ctx() context: Context): Promise<OpcoesDeProcuracao> {
    const { app, hoje } = await context.tx();
    return { poderes: delegaveis(app).map(comoPoder), perfis: PERFIS, validadeMaxima: ultimoDiaPossivel(hoje) };
  }

  @resolved(() => SituacaoDaProcuracaoEnum, 'A situação de hoje.')
  async situacao(@Root() procuracao: Procuracao, @Ctx() context: Context) {
    return situacaoDe(procuracao, (await context.tx()).hoje);
  }

  @resolved(() => String, 'O CNPJ do contribuinte, ou parte do seu CPF, como se escrevem.')
  cpfCnpjDoOutorgante(@Root() { cpfCnpj }: Procuracao) {
    return ocultarCpf(cpfCnpj);
  }

  @resolved(() => String, 'O nome da conta que a aceitou.', { nullable: true })
  async procurador(@Root() { procuradorId }: Procuracao, @Ctx() context: Context) {
    return procuradorId && (await context.load(contaPorId, procuradorId))?.nome;
  }

  @resolved(() => [Poder], 'O que o procurador pode.')
  poderes(@Root() { poderes }: Procuracao, @Ctx() { session }: Context) {
    return poderesDe(session.app, poderes);
  }

  @mutation(
    () => ProcuracaoPayload,
    GERIR_REPRESENTACAO,
    'Dá uma procuração, que vale assim que o procurador a aceita.',
  )
  async outorgarProcuracao(
    @Ctx() context: Context,
    @inputArg(() => OutorgarProcuracaoInput) pedido: OutorgarProcuracaoInput,
  ) {
    const { tipo, id } = context.session.actor;
    if (tipo === 'CIDADAO') await limitRate(context.session, CONVITES, id ?? undefined);
    return { procuracao: await context.act('outorgarProcuracao', pedido, (act) => outorgarProcuracao(act, pedido)) };
  }

  @mutation(() => ProcuracaoPayload, CITIZEN, 'Aceita uma procuração, que toma o lugar de outra do mesmo contribuinte.')
  async aceitarProcuracao(
    @Ctx() context: Context,
    @inputArg(() => AceitarProcuracaoInput) pedido: AceitarProcuracaoInput,
  ) {
    return { procuracao: await context.act('aceitarProcuracao', pedido, (act) => aceitarProcuracao(act, pedido.id)) };
  }

  @mutation(
    () => ProcuracaoPayload,
    ANY_LOGIN,
    `Encerra uma procuração na hora. Podem o contribuinte, o procurador e quem tem \`${GERIR_REPRESENTACAO}\`.`,
  )
  async revogarProcuracao(
    @Ctx() context: Context,
    @inputArg(() => RevogarProcuracaoInput) pedido: RevogarProcuracaoInput,
  ) {
    requireOfStaff(context.session.actor, GERIR_REPRESENTACAO);
    return { procuracao: await context.act('revogarProcuracao', pedido, (act) => revogarProcuracao(act, pedido)) };
  }
}

@Resolver(() => Contribuinte)
export class ProcuracoesDoContribuinteResolver {
  @resolved(() => ProcuracaoConnection, 'As procurações que deu, das mais novas para as mais antigas.')
  procuracoes(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { ...TODAS, scope: doContribuinte(id) });
  }
}
