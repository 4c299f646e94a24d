import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { TipoDeArquivo } from '../../../formats/cra/index.js';
import { agrupar, type Centavos } from '../../../kernel/index.js';
import {
  Arquivo,
  claimUpload,
  connectionOf,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  Opcao,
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
  type Batch,
  type Context,
} from '../../../platform/index.js';
import { GERIR_PROTESTOS, RECEBER_DA_CRA, VER_PROTESTOS } from '../permissoes.js';
import { processarArquivoDaCra, RESPOSTA_DA_CRA } from '../respostas/receber.job.js';
import { recusarArquivo } from './anotar-relatorio.js';
import { ArquivoDaCra, arquivoDaCraPorId, TipoDeArquivoEnum } from './arquivo.js';
import { nomeDaComarca } from './comarcas.js';
import { gerarArquivosDaCra } from './gerar-arquivos.job.js';
import { exigirLigacao } from './ligacao.js';

@input('Que arquivos listar.')
class FiltroDeArquivosDaCra {
  @optional(() => TipoDeArquivoEnum, 'Só os deste tipo.')
  tipo?: TipoDeArquivo | null;
}

@input('Um pedido para gravar o que aguarda o envio.')
class GerarArquivosDaCraInput extends Idempotente {}

@input('Uma confirmação ou um retorno.')
class ProcessarArquivoDaCraInput extends Idempotente {
  @field(() => ID, `O arquivo, enviado com a finalidade \`${RESPOSTA_DA_CRA.finalidade}\`.`)
  arquivoId!: string;
}

@input('Um arquivo que a CRA recusou, ou que não chegou a ela.')
class RecusarArquivoDaCraInput {
  @field(() => ID, 'O arquivo.')
  id!: string;

  @optional(() => String, 'O código do IBGE, se só uma comarca da remessa foi recusada.')
  comarca?: string | null;

  @field(() => String, 'O que a CRA disse.')
  motivo!: string;
}

@output('O que a leitura de uma confirmação ou de um retorno fez até agora.', INHERITED)
class ResumoDoArquivoDaCra {
  @field(() => Int, 'As ocorrências novas.')
  ocorrencias!: number;

  @field(() => Int, 'As que já tinham chegado, e nada mudam.')
  repetidas!: number;

  @field(() => Int, 'As novas que esperam por um servidor.')
  aConferir!: number;

  @field(() => Int, 'Os títulos pagos.')
  pagamentos!: number;

  @field(() => DinheiroScalar, 'O dinheiro deles.')
  total!: Centavos;
}

const ArquivoConnection = connectionOf(ArquivoDaCra);
const ArquivoPayload = payloadOf('RecusarArquivoDaCra', 'arquivo', () => ArquivoDaCra);
const arquivoPorId = rowBy<Arquivo>('arquivo');

const comarcasSemResposta: Batch<string, Opcao[]> = async (tx, ids) => {
  const comarcas = await tx.query<{ remessaId: string; comarca: string }>(sql`
    select remessa_id, comarca from protesto where remessa_id = any(${ids})
    group by remessa_id, comarca having bool_and(situacao = 'enviado') order by comarca`);
  const porRemessa = agrupar(comarcas, ({ remessaId }) => remessaId);
  return ids.map((id) =>
    (porRemessa.get(id) ?? []).map(({ comarca }) => ({ valor: comarca, rotulo: nomeDaComarca(tx, comarca) })),
  );
};

@Resolver(() => ArquivoDaCra)
export class ArquivosDaCraResolver {
  @query(() => ArquivoConnection, VER_PROTESTOS, 'Os arquivos trocados com a CRA, dos últimos para os primeiros.')
  arquivosDaCra(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeArquivosDaCra, 'Quais listar.') filtro?: FiltroDeArquivosDaCra | null,
  ) {
    const where = [when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`)];
    return paginate(context, page, { from: sql`arquivo_da_cra t`, where, order: NEWEST_FIRST });
  }

  @mutation(
    () => TarefaPayload,
    GERIR_PROTESTOS,
    'Grava em arquivos os títulos cujo dia chegou e os pedidos que aguardam. Os débitos desses títulos ficam bloqueados.',
  )
  async gerarArquivosDaCra(
    @Ctx() context: Context,
    @inputArg(() => GerarArquivosDaCraInput) pedido: GerarArquivosDaCraInput,
  ) {
    const id = await context.act(gerarArquivosDaCra.tipo, pedido, async (act) => {
      await exigirLigacao(act);
      return startTarefa(act, gerarArquivosDaCra, {});
    });
    return tarefaPayload(context, id);
  }

  @mutation(() => TarefaPayload, RECEBER_DA_CRA, 'Lê uma confirmação ou um retorno. O que já tinha chegado nada muda.')
  async processarArquivoDaCra(
    @Ctx() context: Context,
    @inputArg(() => ProcessarArquivoDaCraInput) pedido: ProcessarArquivoDaCraInput,
  ) {
    const { arquivoId } = pedido;
    const id = await context.act(processarArquivoDaCra.tipo, pedido, async (act) => {
      await claimUpload(act, RESPOSTA_DA_CRA, arquivoId, 'arquivoId');
      return startTarefa(act, processarArquivoDaCra, { arquivoId });
    });
    return tarefaPayload(context, id);
  }

  @mutation(
    () => ArquivoPayload,
    GERIR_PROTESTOS,
    'Registra que a CRA não ficou com um arquivo. Os débitos de uma remessa são liberados; pedidos vão no próximo arquivo.',
  )
  async recusarArquivoDaCra(
    @Ctx() context: Context,
    @inputArg(() => RecusarArquivoDaCraInput) pedido: RecusarArquivoDaCraInput,
  ) {
    await context.act('recusarArquivoDaCra', pedido, (act) => recusarArquivo(act, pedido));
    return { arquivo: await context.load(arquivoDaCraPorId, pedido.id) };
  }

  @resolved(() => Arquivo, 'O conteúdo.')
  arquivo(@Root() { arquivoId }: ArquivoDaCra, @Ctx() context: Context) {
    return context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => [Opcao], 'De uma remessa, as comarcas de que nenhum título teve resposta.')
  comarcasSemResposta(@Root() { id }: ArquivoDaCra, @Ctx() context: Context) {
    return context.load(comarcasSemResposta, id);
  }
}

@Resolver(() => Tarefa)
export class ArquivosDaCraNaTarefaResolver {
  @resolved(() => [ArquivoDaCra], 'Os arquivos que gravou, se a tarefa gera os da CRA.', { nullable: true })
  arquivosDaCra(@Root() tarefa: Tarefa, @Ctx() context: Context) {
    const ids = stateOf(gerarArquivosDaCra, tarefa)?.arquivoIds;
    return ids && Promise.all(ids.map((id) => context.load(arquivoDaCraPorId, id)));
  }

  @resolved(() => ResumoDoArquivoDaCra, 'O resumo, se a tarefa lê um arquivo da CRA.', { nullable: true })
  leituraDaCra(@Root() tarefa: Tarefa) {
    return stateOf(processarArquivoDaCra, tarefa);
  }
}
