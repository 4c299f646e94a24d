import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos } from '../../kernel/index.js';
import {
  arg,
  Arquivo,
  Ato,
  atoPorId,
  can,
  connectionOf,
  DinheiroScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optionalArg,
  output,
  PageArgs,
  paginate,
  query,
  requireFile,
  resolved,
  rowBy,
  sql,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  under,
  UPLOAD_PERMISSION,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Convenio, convenioPorId } from '../guias/index.js';
import { desfechosPorRetorno, SomaDoDesfecho } from './desfecho.js';
import { VER_PAGAMENTOS } from './pagamento.js';
import { listarPagamentos, PagamentoConnection, PagamentosArgs } from './pagamentos.resolver.js';
import { processarRetorno } from './processar-retorno.job.js';
import { Retorno, retornoPorId } from './retorno.js';

@input('Um retorno bancário a baixar.')
class ProcessarRetornoInput extends Idempotente {
  @field(() => ID, 'O arquivo do banco, em qualquer leiaute conhecido, já enviado a `POST /t/{slug}/arquivos`.')
  arquivoId!: string;
}

@output('O que um retorno fez até agora. O total é sempre aplicado + crédito + não identificado.', INHERITED)
class ResumoDoRetorno {
  @field(() => Int, 'Os pagamentos novos.')
  pagamentos!: number;

  @field(() => DinheiroScalar, 'A sua soma.')
  total!: Centavos;

  @field(
    () => DinheiroScalar,
    'Quanto cresceu o aplicado em débitos. Negativo se o arquivo só mostrou que acréscimos eram indevidos.',
  )
  aplicado!: Centavos;

  @field(() => DinheiroScalar, 'Quanto cresceram os créditos.')
  credito!: Centavos;

  @field(() => DinheiroScalar, 'O que não é de nenhuma guia.')
  naoIdentificado!: Centavos;

  @field(() => Int, 'Os que já tinham sido recebidos, em arquivo ou pela API do banco, e nada mudaram.')
  repetidos!: number;

  @field(() => Int, 'Os pagamentos antigos que cederam o lugar a um de data anterior.')
  reaplicados!: number;

  retornoIds!: readonly string[];
}

const RetornoConnection = connectionOf(Retorno);
const arquivoPorId = rowBy<Arquivo>('arquivo');

const baixaPorAto: Batch<string, Tarefa | undefined> = async (tx, atoIds) => {
  const tarefas = await tx.query<Tarefa>(
    sql`select * from tarefa where tipo = ${processarRetorno.tipo} and ato_id = any(${atoIds})`,
  );
  return atoIds.map((id) => tarefas.find(({ atoId }) => atoId === id));
};

@Resolver(() => Retorno)
export class RetornosResolver {
  @query(() => Retorno, VER_PAGAMENTOS, 'Um retorno, pelo id.', { nullable: true })
  retorno(@Ctx() context: Context, @arg('id', () => ID, 'O retorno.') id: string) {
    return context.load(retornoPorId, id);
  }

  @query(() => RetornoConnection, VER_PAGAMENTOS, 'Os retornos, dos recebidos por último para os primeiros.')
  retornos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('convenioId', () => ID, 'Só os deste convênio.') convenioId?: string | null,
  ) {
    const where = [when(convenioId, (id) => sql`t.convenio_id = ${id}`)];
    return paginate(context, page, { from: sql`retorno t`, where, order: NEWEST_FIRST });
  }

  @mutation(() => TarefaPayload, processarRetorno.permissao, 'Baixa um retorno. Enviar o mesmo de novo não muda nada.')
  async processarRetorno(
    @Ctx() context: Context,
    @inputArg(() => ProcessarRetornoInput) pedido: ProcessarRetornoInput,
  ) {
    const id = await context.act(processarRetorno.tipo, pedido, async (act) =>
      startTarefa(act, processarRetorno, { arquivoId: (await requireFile(act, pedido.arquivoId)).id }),
    );
    return tarefaPayload(context, id);
  }

  @resolved(() => PagamentoConnection, 'Os seus pagamentos, cada um com o seu destino.')
  pagamentos(@Root() { id }: Retorno, @Ctx() context: Context, @Args(() => PagamentosArgs) args: PagamentosArgs) {
    return listarPagamentos(context, args, under('retornoId', id), true);
  }

  @resolved(() => [SomaDoDesfecho], 'Quantos dos seus pagamentos tiveram cada desfecho, hoje.')
  desfechos(@Root() { id }: Retorno, @Ctx() context: Context) {
    return context.load(desfechosPorRetorno, id);
  }

  @resolved(() => Tarefa, 'A tarefa que o recebeu, para quem pode vê-la.', { nullable: true })
  tarefa(@Root() { atoId }: Retorno, @Ctx() context: Context) {
    return can(context.session.actor, processarRetorno.permissao) ? context.load(baixaPorAto, atoId) : null;
  }

  @resolved(() => Convenio, 'O convênio.')
  convenio(@Root() { convenioId }: Retorno, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }

  @resolved(() => Arquivo, 'O arquivo, como foi enviado.', { access: UPLOAD_PERMISSION })
  arquivo(@Root() { arquivoId }: Retorno, @Ctx() context: Context) {
    return context.load(arquivoPorId, arquivoId);
  }

  @resolved(() => Ato, 'Quem o enviou, e quando.')
  ato(@Root() { atoId }: Retorno, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Tarefa)
export class ResumoDoRetornoResolver {
  @resolved(() => ResumoDoRetorno, 'O resumo, se a tarefa baixa um retorno.', { nullable: true })
  baixa(@Root() tarefa: Tarefa) {
    return stateOf(processarRetorno, tarefa);
  }
}

@Resolver(() => ResumoDoRetorno)
export class RetornosDoArquivoResolver {
  @resolved(() => [Retorno], 'Os retornos que o arquivo traz, novos ou repetidos. Quase sempre é um só.')
  retornos(@Root() { retornoIds }: ResumoDoRetorno, @Ctx() context: Context) {
    return Promise.all(retornoIds.map((id) => context.load(retornoPorId, id)));
  }
}
