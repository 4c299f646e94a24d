import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  Setor,
  sql,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  updateRows,
  when,
  type Context,
} from '../../../platform/index.js';
import { INSCREVER, REMETER, VER_DIVIDA_ATIVA } from '../permissoes.js';
import { inscreverRemessa, remessaAInscrever } from './inscrever-remessa.job.js';
import {
  RemessaParaInscricao,
  remessaPorId,
  REMESSAS,
  SituacaoDaRemessaEnum,
  type SituacaoDaRemessa,
} from './remessa.js';
import { recusarRemessa, remeterParaInscricao } from './remeter.js';
import { SelecaoParaInscricao } from './selecao.js';

@input('Que remessas listar.')
class FiltroDeRemessasParaInscricao {
  @optional(() => SituacaoDaRemessaEnum, 'As que estão assim.')
  situacao?: SituacaoDaRemessa | null;

  @optional(() => String, 'As do setor que tinha este nome.')
  setor?: string | null;
}

@ArgsType()
class RemessasArgs extends PageArgs {
  @optional(() => FiltroDeRemessasParaInscricao, 'Quais listar.')
  filtro?: FiltroDeRemessasParaInscricao | null;
}

@input('Os débitos a enviar para inscrição.')
class RemeterParaInscricaoInput extends Idempotente {
  @field(() => SelecaoParaInscricao, 'Quais.')
  selecao!: SelecaoParaInscricao;

  @optional(() => ID, 'O setor que os envia: o de quem pede, se omitido.')
  setorId?: string | null;
}

@input('A remessa a conferir e inscrever.')
class InscreverRemessaInput extends Idempotente {
  @field(() => ID, 'A remessa.')
  remessaId!: string;
}

@input('A remessa a devolver.')
class RecusarRemessaParaInscricaoInput {
  @field(() => ID, 'A remessa.')
  remessaId!: string;

  @field(() => String, 'Por quê. O setor o lê em cada débito.')
  motivo!: string;
}

const RemessaConnection = connectionOf(RemessaParaInscricao);
const RemessaPayload = payloadOf('RemessaParaInscricao', 'remessa', () => RemessaParaInscricao);

@Resolver(() => RemessaParaInscricao)
export class RemessasParaInscricaoResolver {
  @query(() => RemessaParaInscricao, VER_DIVIDA_ATIVA, 'Uma remessa para inscrição, pelo id.', { nullable: true })
  remessaParaInscricao(@Ctx() context: Context, @arg('id', () => ID, 'A remessa.') id: string) {
    return context.load(remessaPorId, id);
  }

  @query(() => RemessaConnection, VER_DIVIDA_ATIVA, 'As remessas para inscrição, das últimas para as primeiras.')
  remessasParaInscricao(@Ctx() context: Context, @Args(() => RemessasArgs) args: RemessasArgs) {
    const where = [
      when(args.filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
      when(args.filtro?.setor, (setor) => sql`t.setor = ${setor}`),
    ];
    return paginate(context, args, { from: REMESSAS, where, order: NEWEST_FIRST });
  }

  @query(() => [Setor], VER_DIVIDA_ATIVA, 'Os setores em cujo nome se pode enviar uma remessa.')
  async setoresQueRemetem(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from setor order by nome`);
  }

  @resolved(() => Int, 'O número, em uma sequência sem lacunas.')
  numero(@Root() { numero }: RemessaParaInscricao) {
    return Number(numero);
  }

  @resolved(() => Ato, 'Quem a enviou.')
  ato(@Root() { atoId }: RemessaParaInscricao, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @mutation(() => RemessaPayload, REMETER, 'Envia débitos vencidos para inscrição. Eles aguardam `inscreverRemessa`.')
  async remeterParaInscricao(
    @Ctx() context: Context,
    @inputArg(() => RemeterParaInscricaoInput) pedido: RemeterParaInscricaoInput,
  ) {
    const id = await context.act('remeterParaInscricao', pedido, (act) => remeterParaInscricao(act, pedido));
    return { remessa: await context.load(remessaPorId, id) };
  }

  @mutation(
    () => TarefaPayload,
    INSCREVER,
    'Confere a legalidade de cada débito de uma remessa, e o inscreve ou o devolve.',
  )
  async inscreverRemessa(
    @Ctx() context: Context,
    @inputArg(() => InscreverRemessaInput) pedido: InscreverRemessaInput,
  ) {
    const id = await context.act(inscreverRemessa.tipo, pedido, async (act) => {
      const tarefaId = await startTarefa(act, inscreverRemessa, await remessaAInscrever(act, pedido.remessaId));
      await updateRows(act, 'remessa_para_inscricao', [{ id: pedido.remessaId, tarefaId }]);
      return tarefaId;
    });
    return tarefaPayload(context, id);
  }

  @mutation(() => RemessaPayload, INSCREVER, 'Devolve ao setor, sem conferir, tudo o que aguarda em uma remessa.')
  async recusarRemessaParaInscricao(
    @Ctx() context: Context,
    @inputArg(() => RecusarRemessaParaInscricaoInput) pedido: RecusarRemessaParaInscricaoInput,
  ) {
    await context.act('recusarRemessaParaInscricao', pedido, (act) => recusarRemessa(act, pedido));
    return { remessa: await context.load(remessaPorId, pedido.remessaId) };
  }
}
