import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  arg,
  connectionOf,
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  resolved,
  sql,
  under,
  when,
  type Batch,
  type Context,
  type Scope,
} from '../../platform/index.js';
import {
  Contribuinte,
  contribuintePorId,
  idsDoContribuinte,
  linhasDoEndereco,
  porNomeOuDocumento,
} from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { Comunicacao, comunicacaoLegivelPorId } from '../dte/index.js';
import { Guia, guiaPorId } from '../guias/index.js';
import { Documento, documentoPorId } from '../modelos/index.js';
import {
  AvisoDeCobranca,
  avisoPorId,
  avisosEm,
  avisosPorDebito,
  debitoIdsPorAviso,
  guiaIdsPorAviso,
  MotivoDaDevolucaoEnum,
  SituacaoDoAvisoEnum,
  type MotivoDaDevolucao,
  type SituacaoDoAviso,
} from './aviso.js';
import { Campanha, campanhaPorId, COBRAR, VER_COBRANCA } from './campanha.js';
import { desfazerDevolucao, postarAviso, registrarDevolucao } from './correio.js';
import { ResultadoDaCobranca, resultadoPorAviso } from './resultado.js';

@input('Que avisos listar.')
class FiltroDeAvisos {
  @optional(() => SituacaoDoAvisoEnum, 'Só os nesta situação.')
  situacao?: SituacaoDoAviso | null;

  @optional(() => String, 'Palavras do nome do devedor, ou o começo do seu CPF ou CNPJ.')
  busca?: string | null;
}

@input('A postagem, ou a entrega em mãos, de um aviso.')
class PostarAvisoInput {
  @field(() => ID, 'O aviso.')
  avisoId!: string;

  @field(() => DataScalar, 'O dia.')
  dia!: Data;
}

@input('Um aviso que o correio devolveu.')
class RegistrarDevolucaoInput extends PostarAvisoInput {
  @field(() => MotivoDaDevolucaoEnum, 'O que o carteiro anotou.')
  causa!: MotivoDaDevolucao;
}

@input('Uma devolução registrada por engano.')
class DesfazerDevolucaoInput {
  @field(() => ID, 'O aviso.')
  avisoId!: string;
}

const AvisoConnection = connectionOf(AvisoDeCobranca);
const AvisoPayload = payloadOf('AvisoDeCobranca', 'aviso', () => AvisoDeCobranca);
const filtroArg = () => optionalArg('filtro', () => FiltroDeAvisos, 'Quais.');

const doDevedor = (busca: string) => sql`t.contribuinte_id in (
  select c.id from contribuinte c where c.principal_id in (select t.id from contribuinte t where ${porNomeOuDocumento(busca)}))`;

async function listar(context: Context, page: PageArgs, filtro?: FiltroDeAvisos | null, scope?: Scope) {
  return paginate(context, page, {
    from: sql`${avisosEm((await context.tx()).hoje)} t`,
    where: [when(filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`), when(filtro?.busca, doDevedor)],
    order: NEWEST_FIRST,
    scope,
  });
}

async function carregar<Valor>(context: Context, ids: Promise<string[]>, porId: Batch<string, Valor>) {
  return Promise.all((await ids).map((id) => context.load(porId, id)));
}

@Resolver(() => AvisoDeCobranca)
export class AvisosResolver {
  @query(() => AvisoDeCobranca, VER_COBRANCA, 'Um aviso de cobrança, pelo id.', { nullable: true })
  avisoDeCobranca(@Ctx() context: Context, @arg('id', () => ID, 'O aviso.') id: string) {
    return context.load(avisoPorId, id);
  }

  @query(() => AvisoConnection, VER_COBRANCA, 'Os avisos de todas as campanhas, dos mais novos para os mais antigos.')
  avisosDeCobranca(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @filtroArg() filtro?: FiltroDeAvisos,
  ) {
    return listar(context, page, filtro);
  }

  @mutation(() => AvisoPayload, COBRAR, 'Registra, ou corrige, o dia em que um aviso foi postado.')
  async postarAviso(@Ctx() context: Context, @inputArg(() => PostarAvisoInput) pedido: PostarAvisoInput) {
    await context.act('postarAviso', pedido, (act) => postarAviso(act, pedido));
    return { aviso: await context.load(avisoPorId, pedido.avisoId) };
  }

  @mutation(() => AvisoPayload, COBRAR, 'Registra que um aviso voltou. A um endereço errado não vão novas cartas.')
  async registrarDevolucao(
    @Ctx() context: Context,
    @inputArg(() => RegistrarDevolucaoInput) pedido: RegistrarDevolucaoInput,
  ) {
    await context.act('registrarDevolucao', pedido, (act) => registrarDevolucao(act, pedido));
    return { aviso: await context.load(avisoPorId, pedido.avisoId) };
  }

  @mutation(() => AvisoPayload, COBRAR, 'Apaga a devolução de um aviso, que volta a constar como postado.')
  async desfazerDevolucao(
    @Ctx() context: Context,
    @inputArg(() => DesfazerDevolucaoInput) pedido: DesfazerDevolucaoInput,
  ) {
    await context.act('desfazerDevolucao', pedido, (act) => desfazerDevolucao(act, pedido.avisoId));
    return { aviso: await context.load(avisoPorId, pedido.avisoId) };
  }

  @resolved(() => String, 'O endereço postal, em uma linha.', { nullable: true })
  enderecoDeEntrega(@Root() { endereco }: AvisoDeCobranca) {
    return endereco && linhasDoEndereco(endereco).join(', ');
  }

  @resolved(() => Campanha, 'A sua campanha.')
  campanha(@Root() { campanhaId }: AvisoDeCobranca, @Ctx() context: Context) {
    return context.load(campanhaPorId, campanhaId);
  }

  @resolved(() => Contribuinte, 'O devedor.')
  contribuinte(@Root() { contribuinteId }: AvisoDeCobranca, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Documento, 'O papel, com as guias ao final.')
  documento(@Root() { documentoId }: AvisoDeCobranca, @Ctx() context: Context) {
    return context.load(documentoPorId, documentoId);
  }

  @resolved(() => Comunicacao, 'A mensagem que o levou ao DT-e.', { nullable: true })
  comunicacao(@Root() { comunicacaoId }: AvisoDeCobranca, @Ctx() context: Context) {
    return comunicacaoId && context.load(comunicacaoLegivelPorId, comunicacaoId);
  }

  @resolved(() => [Debito], 'Os débitos que lista, por vencimento.')
  debitos(@Root() { id }: AvisoDeCobranca, @Ctx() context: Context) {
    return carregar(context, context.load(debitoIdsPorAviso, id), debitoPorId);
  }

  @resolved(() => [Guia], 'As guias anexas: uma a cada 200 débitos.')
  guias(@Root() { id }: AvisoDeCobranca, @Ctx() context: Context) {
    return carregar(context, context.load(guiaIdsPorAviso, id), guiaPorId);
  }

  @resolved(() => ResultadoDaCobranca, 'O que cobrou e o que trouxe.')
  resultado(@Root() { id }: AvisoDeCobranca, @Ctx() context: Context) {
    return context.load(resultadoPorAviso, id);
  }
}

@Resolver(() => Campanha)
export class AvisosDaCampanhaResolver {
  @resolved(() => AvisoConnection, 'Os seus avisos.')
  avisos(
    @Root() { id }: Campanha,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @filtroArg() filtro?: FiltroDeAvisos,
  ) {
    return listar(context, page, filtro, under('campanhaId', id));
  }
}

@Resolver(() => Contribuinte)
export class AvisosDoContribuinteResolver {
  @resolved(() => AvisoConnection, 'As cartas de cobrança e notificações dirigidas a essa pessoa.')
  avisosDeCobranca(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listar(context, page, null, { parent: id, where: sql`t.contribuinte_id in ${idsDoContribuinte(PARENT)}` });
  }
}

@Resolver(() => Debito)
export class AvisosDoDebitoResolver {
  @resolved(() => [AvisoDeCobranca], 'As cartas de cobrança e notificações que o listaram, da mais antiga à mais nova.')
  avisosDeCobranca(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(avisosPorDebito, id);
  }
}
