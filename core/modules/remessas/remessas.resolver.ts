import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  Arquivo,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  rowBy,
  sql,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  when,
  type Context,
} from '../../platform/index.js';
import { Convenio, convenioPorId } from '../guias/index.js';
import { conferirPedidoDeRemessa, gerarRemessa } from './gerar-remessa.job.js';
import { GERAR_REMESSAS, Remessa, remessaPorId } from './remessa.js';
import { recusarRemessa } from './resposta-do-banco.js';

@input('Uma remessa a gerar.')
class GerarRemessaInput extends Idempotente {
  @field(() => ID, 'O convênio.')
  convenioId!: string;

  @optional(() => DataScalar, 'No débito automático, o primeiro vencimento a pedir; hoje, se omitido.')
  vencimentoDe?: Data | null;

  @optional(() => DataScalar, 'No débito automático, o último. Sem ele, vai só o que já aguarda.')
  vencimentoAte?: Data | null;

  @optional(() => Int, 'Quantas instruções cabem em um arquivo; 20.000, se omitido. O que passar vai nos seguintes.')
  itensPorArquivo?: number | null;
}

@input('Uma remessa que o banco recusou inteira.')
class RecusarRemessaInput {
  @field(() => ID, 'A remessa.')
  id!: string;

  @field(() => String, 'O que o banco disse.')
  motivo!: string;

  @field(() => Boolean, 'Se o banco espera o mesmo NSA na próxima, por não ter contado esta.')
  mesmoNumero!: boolean;
}

@output('O que a geração de remessas fez até agora.', INHERITED)
class ResumoDasRemessas {
  @field(() => Int, 'As instruções gravadas.')
  itens!: number;

  @field(() => DinheiroScalar, 'A soma das suas guias.')
  total!: Centavos;

  @field(() => Int, 'As que não puderam ser gravadas. As ocorrências dizem por quê.')
  deFora!: number;

  remessaIds!: readonly string[];
}

const RemessaConnection = connectionOf(Remessa);
const RemessaPayload = payloadOf('RecusarRemessa', 'remessa', () => Remessa);
const arquivoPorId = rowBy<Arquivo>('arquivo');

@Resolver(() => Remessa)
export class RemessasResolver {
  @query(() => RemessaConnection, GERAR_REMESSAS, 'As remessas, das últimas para as primeiras.')
  remessas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('convenioId', () => ID, 'Só as deste convênio.') convenioId?: string | null,
  ) {
    const where = [when(convenioId, (id) => sql`t.convenio_id = ${id}`)];
    return paginate(context, page, { from: sql`remessa t`, where, order: NEWEST_FIRST });
  }

  @mutation(() => TarefaPayload, GERAR_REMESSAS, 'Grava em arquivo tudo o que falta pedir ao banco de um convênio.')
  async gerarRemessa(@Ctx() context: Context, @inputArg(() => GerarRemessaInput) pedido: GerarRemessaInput) {
    const id = await context.act(gerarRemessa.tipo, pedido, async (act) =>
      startTarefa(act, gerarRemessa, await conferirPedidoDeRemessa(act, pedido)),
    );
    return tarefaPayload(context, id);
  }

  @mutation(
    () => RemessaPayload,
    GERAR_REMESSAS,
    'Registra que o banco recusou uma remessa inteira. As suas instruções voltam a aguardar, e saem na próxima.',
  )
  async recusarRemessa(@Ctx() context: Context, @inputArg(() => RecusarRemessaInput) pedido: RecusarRemessaInput) {
    await context.act('recusarRemessa', pedido, (act) => recusarRemessa(act, pedido));
    return { remessa: await context.load(remessaPorId, pedido.id) };
  }

  @resolved(() => Convenio, 'O convênio.')
  convenio(@Root() { convenioId }: Remessa, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }

  @resolved(() => Arquivo, 'O arquivo a enviar ao banco.')
  arquivo(@Root() { arquivoId }: Remessa, @Ctx() context: Context) {
    return context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => Ato, 'Quem a gerou, e quando.')
  ato(@Root() { atoId }: Remessa, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Boolean, 'Se o banco a recusou inteira.')
  recusada(@Root() { recusaId }: Remessa) {
    return recusaId !== null;
  }

  @resolved(() => Ato, 'O registro de que o banco a recusou inteira, com o motivo.', { nullable: true })
  recusa(@Root() { recusaId }: Remessa, @Ctx() context: Context) {
    return recusaId && context.load(atoPorId, recusaId);
  }
}

@Resolver(() => Tarefa)
export class RemessasDaTarefaResolver {
  @resolved(() => ResumoDasRemessas, 'O resumo, se a tarefa gera remessas.', { nullable: true })
  remessa(@Root() tarefa: Tarefa) {
    return stateOf(gerarRemessa, tarefa);
  }
}

@Resolver(() => ResumoDasRemessas)
export class ResumoDasRemessasResolver {
  @resolved(() => [Remessa], 'As remessas geradas, na ordem em que devem ir ao banco.')
  remessas(@Root() { remessaIds }: ResumoDasRemessas, @Ctx() context: Context) {
    return Promise.all(remessaIds.map((id) => context.load(remessaPorId, id)));
  }
}
