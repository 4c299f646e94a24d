import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido, type Data } from '../../kernel/index.js';
import {
  arg,
  connectionOf,
  DataScalar,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Cda, cdaPorId } from '../divida-ativa/index.js';
import { CdaNaoEncaminhada, CdasParaAProcuradoria, comAsCdas } from './cdas.types.js';
import { CONDUZIR_EXECUCOES, REMETER_CDAS, VER_EXECUCOES } from './execucao.js';
import {
  CdaRemetida,
  contasPorRemessa,
  RemessaAProcuradoria,
  remessaPorId,
  REMESSAS,
  remetidasPorRemessa,
  SituacaoDaRemessaEnum,
  type SituacaoDaRemessa,
} from './remessa.js';
import { remeterAProcuradoria, responderRemessa } from './remeter.js';

@input('Que remessas listar.')
class FiltroDeRemessasAProcuradoria {
  @optional(() => SituacaoDaRemessaEnum, 'As que estão assim.')
  situacao?: SituacaoDaRemessa | null;

  @optional(() => DataScalar, 'As enviadas deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'As enviadas até este dia.')
  ate?: Data | null;
}

@ArgsType()
class RemessasAProcuradoriaArgs extends PageArgs {
  @optional(() => FiltroDeRemessasAProcuradoria, 'Quais listar.')
  filtro?: FiltroDeRemessasAProcuradoria | null;
}

@input('As CDAs a entregar à procuradoria.')
class RemeterAProcuradoriaInput extends CdasParaAProcuradoria {
  @optional(() => String, 'Um recado.')
  observacao?: string | null;
}

@input('A resposta da procuradoria a algumas CDAs de uma remessa.')
class ResponderRemessaAProcuradoriaInput extends CdasParaAProcuradoria {
  @field(() => ID, 'A remessa.')
  remessaId!: string;

  @field(() => Boolean, 'Se as aceita. Uma devolvida só pode ser executada depois de remetida de novo.')
  aceitar!: boolean;

  @optional(() => String, 'Por que as devolve.')
  motivo?: string | null;
}

@output('O resultado de uma remessa à procuradoria.', INHERITED)
class RemeterAProcuradoriaPayload {
  @optional(() => RemessaAProcuradoria, 'A remessa. Nula se nenhuma CDA pôde ir.')
  remessa!: unknown;

  @field(() => [CdaNaoEncaminhada], 'As que ficaram de fora.')
  recusadas!: CdaNaoEncaminhada[];
}

const RespostaPayload = payloadOf('ResponderRemessaAProcuradoria', 'remessa', () => RemessaAProcuradoria);
const RemessaConnection = connectionOf(RemessaAProcuradoria);

const contasDe = async (context: Context, id: string) => garantido(await context.load(contasPorRemessa, id));

@Resolver(() => RemessaAProcuradoria)
export class RemessasAProcuradoriaResolver {
  @query(() => RemessaAProcuradoria, VER_EXECUCOES, 'Uma remessa à procuradoria.', { nullable: true })
  remessaAProcuradoria(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(remessaPorId, id);
  }

  @query(() => RemessaConnection, VER_EXECUCOES, 'As remessas à procuradoria, das últimas para as primeiras.')
  remessasAProcuradoria(
    @Ctx() context: Context,
    @Args(() => RemessasAProcuradoriaArgs) args: RemessasAProcuradoriaArgs,
  ) {
    const where = [
      when(args.filtro?.situacao, (situacao) => sql`c.situacao = ${situacao}`),
      when(args.filtro?.de, (dia) => sql`t.enviada_em >= ${dia}`),
      when(args.filtro?.ate, (dia) => sql`t.enviada_em <= ${dia}`),
    ];
    return paginate(context, args, { from: REMESSAS, where, order: NEWEST_FIRST });
  }

  @mutation(() => RemeterAProcuradoriaPayload, REMETER_CDAS, 'Entrega CDAs à procuradoria, em uma remessa numerada.')
  async remeterAProcuradoria(
    @Ctx() context: Context,
    @inputArg(() => RemeterAProcuradoriaInput) entrada: RemeterAProcuradoriaInput,
  ) {
    const { remessaId, recusadas } = await context.act('remeterAProcuradoria', entrada, (act) =>
      remeterAProcuradoria(act, entrada),
    );
    return {
      remessa: remessaId && (await context.load(remessaPorId, remessaId)),
      recusadas: comAsCdas(context, recusadas),
    };
  }

  @mutation(() => RespostaPayload, CONDUZIR_EXECUCOES, 'Aceita CDAs de uma remessa, ou as devolve com o motivo.')
  async responderRemessaAProcuradoria(
    @Ctx() context: Context,
    @inputArg(() => ResponderRemessaAProcuradoriaInput) entrada: ResponderRemessaAProcuradoriaInput,
  ) {
    await context.act('responderRemessaAProcuradoria', entrada, (act) =>
      responderRemessa(act, entrada).then(() => null),
    );
    return { remessa: await context.load(remessaPorId, entrada.remessaId) };
  }

  @resolved(() => String, 'O número, como `3/2027`.')
  numero(@Root() { numero, ano }: RemessaAProcuradoria) {
    return `${numero}/${ano}`;
  }

  @resolved(() => SituacaoDaRemessaEnum, 'Como está.')
  async situacao(@Root() { id }: RemessaAProcuradoria, @Ctx() context: Context) {
    return (await contasDe(context, id)).situacao;
  }

  @resolved(() => Int, 'Quantas CDAs tem.')
  async quantidade(@Root() { id }: RemessaAProcuradoria, @Ctx() context: Context) {
    return (await contasDe(context, id)).quantidade;
  }

  @resolved(() => Int, 'Quantas foram devolvidas.')
  async devolvidas(@Root() { id }: RemessaAProcuradoria, @Ctx() context: Context) {
    return (await contasDe(context, id)).devolvidas;
  }

  @resolved(() => Int, 'Quantas foram ajuizadas.')
  async ajuizadas(@Root() { id }: RemessaAProcuradoria, @Ctx() context: Context) {
    return (await contasDe(context, id)).ajuizadas;
  }

  @resolved(() => [CdaRemetida], 'As suas CDAs, com as respostas.')
  itens(@Root() { id }: RemessaAProcuradoria, @Ctx() context: Context) {
    return context.load(remetidasPorRemessa, id);
  }
}

@Resolver(() => CdaRemetida)
export class CdaRemetidaResolver {
  @resolved(() => Cda, 'A CDA.')
  cda(@Root() { cdaId }: CdaRemetida, @Ctx() context: Context) {
    return context.load(cdaPorId, cdaId);
  }

  @resolved(() => RemessaAProcuradoria, 'A remessa.')
  remessa(@Root() { remessaId }: CdaRemetida, @Ctx() context: Context) {
    return context.load(remessaPorId, remessaId);
  }
}
