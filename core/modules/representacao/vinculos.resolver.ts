import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { indexar, semMascara } from '../../kernel/index.js';
import {
  ANY_LOGIN,
  Arquivo,
  CITIZEN,
  connectionOf,
  field,
  hasWords,
  input,
  inputArg,
  limitRate,
  mutation,
  NEWEST_FIRST,
  OLDEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  requireOfStaff,
  resolved,
  rowBy,
  sql,
  when,
  type Batch,
  type Context,
  type RateLimit,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintesPorDocumento } from '../contribuintes/index.js';
import { contaPorId, GERIR_REPRESENTACAO, PessoaDaConta, VER_REPRESENTACAO } from './conta.js';
import { aprovarVinculo, encerrarVinculo, recusarVinculo, solicitarVinculo, vincularNoBalcao } from './vincular.js';
import { QualidadeEnum, SituacaoDoVinculoEnum, Vinculo, type Qualidade } from './vinculo.entity.js';

const PEDIDOS: RateLimit = { name: 'representacao.pedidos', max: 20, minutes: 24 * 60 };

@input('Que vínculos listar.')
class FiltroDeVinculos {
  @optional(() => SituacaoDoVinculoEnum, 'A situação. Os pendentes vêm por ordem de chegada.')
  situacao?: Vinculo['situacao'] | null;

  @optional(() => String, 'Palavras do nome ou do e-mail da conta, ou o começo do CPF ou CNPJ.')
  busca?: string | null;
}

@ArgsType()
class VinculosArgs extends PageArgs {
  @optional(() => FiltroDeVinculos, 'Quais listar.')
  filtro?: FiltroDeVinculos | null;
}

@input('De quem a conta quer ver os dados.')
class SolicitarVinculoInput {
  @field(() => String, 'O CPF ou CNPJ, com ou sem máscara.')
  cpfCnpj!: string;

  @field(() => QualidadeEnum, 'A que título.')
  qualidade!: Qualidade;

  @optional(() => String, 'O que ajude quem vai conferir.')
  observacao?: string | null;

  @optional(() => ID, 'Um PDF ou uma foto que a própria conta enviou, com `finalidade=vinculo`.')
  arquivoId?: string | null;
}

@input('Uma conta cujo dono se identificou no balcão.')
class VincularContaInput {
  @field(() => ID, 'O contribuinte.')
  contribuinteId!: string;

  @field(() => String, 'O e-mail da conta.')
  email!: string;

  @optional(() => QualidadeEnum, 'Se omitida, a própria pessoa ou, de um CNPJ, o administrador.')
  qualidade?: Qualidade | null;

  @optional(() => String, 'Os documentos conferidos, para a auditoria.')
  motivo?: string | null;
}

@input('O pedido a aprovar.')
class AprovarVinculoInput {
  @field(() => ID, 'O vínculo.')
  id!: string;

  @optional(() => String, 'Como a identidade foi conferida, para a auditoria.')
  motivo?: string | null;
}

@input('O pedido a recusar.')
class RecusarVinculoInput {
  @field(() => ID, 'O vínculo.')
  id!: string;

  @field(() => String, 'Por quê. Vai por e-mail a quem pediu.')
  motivo!: string;
}

@input('O vínculo a encerrar.')
class EncerrarVinculoInput {
  @field(() => ID, 'O vínculo.')
  id!: string;

  @optional(() => String, 'Por quê. Um servidor deve informá-lo, e ele vai por e-mail ao dono da conta.')
  motivo?: string | null;
}

const VinculoConnection = connectionOf(Vinculo);
const VinculoPayload = payloadOf('Vinculo', 'vinculo', () => Vinculo);
const arquivoPorId = rowBy<Arquivo>('arquivo');

const pessoaPorDocumento: Batch<string, Contribuinte | undefined> = async (tx, documentos) => {
  const pessoas = indexar(await contribuintesPorDocumento(tx, documentos), ({ cpfCnpj }) => cpfCnpj);
  return documentos.map((documento) => pessoas.get(documento));
};

/** The rows `t` that name this contribuinte's CPF or CNPJ. */
export const doContribuinte = (id: string): Scope => ({
  parent: id,
  where: sql`t.cpf_cnpj = (select cpf_cnpj from contribuinte where id = ${PARENT})`,
});

function comOTexto(texto: string) {
  const palavras = hasWords(sql`concat_ws(' ', nome, email)`, texto);
  return sql`starts_with(t.cpf_cnpj, ${semMascara(texto)}) or exists (select from usuario where id = t.conta_id and ${palavras})`;
}

function listar(context: Context, args: VinculosArgs, scope?: Scope) {
  const { situacao, busca } = args.filtro ?? {};
  const where = [when(situacao, (qual) => sql`t.situacao = ${qual}`), when(busca, comOTexto)];
  const order = situacao === 'pendente' ? OLDEST_FIRST : NEWEST_FIRST;
  return paginate(context, args, { from: sql`vinculo t`, where, order, scope });
}

@Resolver(() => Vinculo)
export class VinculosResolver {
  @query(() => VinculoConnection, VER_REPRESENTACAO, 'Os vínculos e os pedidos, dos mais novos para os mais antigos.')
  vinculos(@Ctx() context: Context, @Args(() => VinculosArgs) args: VinculosArgs) {
    return listar(context, args);
  }

  @resolved(() => PessoaDaConta, 'De quem é a conta.')
  conta(@Root() { contaId }: Vinculo, @Ctx() context: Context) {
    return context.load(contaPorId, contaId);
  }

  @resolved(() => Contribuinte, 'Quem tem hoje esse CPF ou CNPJ no cadastro.', { nullable: true })
  contribuinte(@Root() { cpfCnpj }: Vinculo, @Ctx() context: Context) {
    return context.load(pessoaPorDocumento, cpfCnpj);
  }

  @resolved(() => Arquivo, 'O documento que veio com o pedido.', { nullable: true, access: GERIR_REPRESENTACAO })
  documento(@Root() { arquivoId }: Vinculo, @Ctx() context: Context) {
    return arquivoId && context.load(arquivoPorId, arquivoId);
  }

  @mutation(() => VinculoPayload, CITIZEN, 'Pede ao município que ligue a conta a um CPF ou CNPJ.')
  async solicitarVinculo(
    @Ctx() context: Context,
    @inputArg(() => SolicitarVinculoInput) pedido: SolicitarVinculoInput,
  ) {
    await limitRate(context.session, PEDIDOS, context.session.actor.id ?? undefined);
    return { vinculo: await context.act('solicitarVinculo', pedido, (act) => solicitarVinculo(act, pedido)) };
  }

  @mutation(
    () => VinculoPayload,
    GERIR_REPRESENTACAO,
    'Aprova um pedido. A conta passa a ver tudo o que é do contribuinte.',
  )
  async aprovarVinculo(@Ctx() context: Context, @inputArg(() => AprovarVinculoInput) pedido: AprovarVinculoInput) {
    return { vinculo: await context.act('aprovarVinculo', pedido, (act) => aprovarVinculo(act, pedido.id)) };
  }

  @mutation(() => VinculoPayload, GERIR_REPRESENTACAO, 'Recusa um pedido.')
  async recusarVinculo(@Ctx() context: Context, @inputArg(() => RecusarVinculoInput) pedido: RecusarVinculoInput) {
    return { vinculo: await context.act('recusarVinculo', pedido, (act) => recusarVinculo(act, pedido)) };
  }

  @mutation(() => VinculoPayload, GERIR_REPRESENTACAO, 'Liga uma conta a um contribuinte, no balcão.')
  async vincularConta(@Ctx() context: Context, @inputArg(() => VincularContaInput) pedido: VincularContaInput) {
    return { vinculo: await context.act('vincularConta', pedido, (act) => vincularNoBalcao(act, pedido)) };
  }

  @mutation(
    () => VinculoPayload,
    ANY_LOGIN,
    `Encerra um vínculo ou um pedido, e as procurações que ele deu. Pode o dono da conta, ou quem tem \`${GERIR_REPRESENTACAO}\`.`,
  )
  async encerrarVinculo(@Ctx() context: Context, @inputArg(() => EncerrarVinculoInput) pedido: EncerrarVinculoInput) {
    requireOfStaff(context.session.actor, GERIR_REPRESENTACAO);
    return { vinculo: await context.act('encerrarVinculo', pedido, (act) => encerrarVinculo(act, pedido)) };
  }
}

@Resolver(() => Contribuinte)
export class VinculosDoContribuinteResolver {
  @resolved(() => VinculoConnection, 'As contas do portal ligadas ao seu CPF ou CNPJ, e os pedidos.')
  vinculos(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => VinculosArgs) args: VinculosArgs) {
    return listar(context, args, doContribuinte(id));
  }
}
