import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  documentPath,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  resolved,
  startTarefa,
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { Lancamento, lancamentoPorId } from '../lancamentos/index.js';
import { Carne, carnePorId, carnesPorLancamento, emitirCarne, guiasPorCarne } from './carne.js';
import { cobrancasPorGuia } from './cobranca.js';
import { impedimentoDoCarne, pdfDoCarne } from './documentos.js';
import { CARNES_POR_VOLUME, conferirPedidoDeCarnes, imprimirCarnes } from './emitir-carnes.job.js';
import { BAIXAR_GUIAS, EMITIR_GUIAS, Guia } from './guia.js';

@input('O lançamento cujo carnê se quer.')
class EmitirCarneInput extends Idempotente {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;
}

@input('Os carnês de um exercício.')
class EmitirCarnesInput extends Idempotente {
  @field(() => Int, 'O exercício.')
  exercicio!: number;

  @optional(() => String, 'O código do tributo; `iptu`, se omitido.')
  tributo?: string | null;

  @optional(
    () => Int,
    `Quantos carnês vão em cada PDF: ${CARNES_POR_VOLUME.padrao} se omitido, até ${CARNES_POR_VOLUME.maximo}.`,
  )
  porVolume?: number | null;

  @optional(() => DataScalar, 'O dia da postagem, que vale como notificação. Se omitido, o da primeira impressão.')
  postagem?: Data | null;
}

@output('O que uma impressão de carnês produziu até agora.', INHERITED)
class ResumoDosCarnes {
  @field(() => Int, 'Os carnês impressos.')
  carnes!: number;

  @field(() => Int, 'As suas guias.')
  guias!: number;

  @field(() => Int, 'Os arquivos PDF.')
  volumes!: number;

  @field(() => Int, 'Os emitidos que esperam o registro no banco. Saem na próxima impressão depois dele.')
  aguardandoBanco!: number;

  @field(() => Int, 'Os que não saíram porque o banco recusou um dos seus boletos.')
  recusadosPeloBanco!: number;

  @field(() => Int, 'Os que não são impressos por estarem no DT-e do contribuinte.')
  peloDte!: number;
}

const CarnePayload = payloadOf('Carne', 'carne', () => Carne);

@Resolver(() => Carne)
export class CarnesResolver {
  @mutation(
    () => CarnePayload,
    EMITIR_GUIAS,
    'Emite o carnê de um lançamento, ou devolve o que ele já tem, se nada mudou.',
  )
  async emitirCarne(@Ctx() context: Context, @inputArg(() => EmitirCarneInput) pedido: EmitirCarneInput) {
    const id = await context.act('emitirCarne', pedido, (act) => emitirCarne(act, pedido.lancamentoId));
    return { carne: await context.load(carnePorId, id) };
  }

  @mutation(
    () => TarefaPayload,
    imprimirCarnes.permissao,
    'Emite e imprime os carnês de um exercício, com os arquivos da gráfica.',
  )
  async emitirCarnes(@Ctx() context: Context, @inputArg(() => EmitirCarnesInput) pedido: EmitirCarnesInput) {
    const id = await context.act(imprimirCarnes.tipo, pedido, async (act) =>
      startTarefa(act, imprimirCarnes, await conferirPedidoDeCarnes(act, pedido)),
    );
    return tarefaPayload(context, id);
  }

  @resolved(() => [Guia], 'A cota única, se há, e as parcelas.')
  guias(@Root() { id }: Carne, @Ctx() context: Context) {
    return context.load(guiasPorCarne, id);
  }

  @resolved(() => Lancamento, 'O lançamento que ele cobra.')
  lancamento(@Root() { lancamentoId }: Carne, @Ctx() context: Context) {
    return context.load(lancamentoPorId, lancamentoId);
  }

  @resolved(() => String, 'Por que não pode ser entregue, como quando o banco ainda não registrou os seus boletos.', {
    nullable: true,
  })
  async impedimento(@Root() { id }: Carne, @Ctx() context: Context) {
    const guias = await context.load(guiasPorCarne, id);
    return impedimentoDoCarne((await Promise.all(guias.map((guia) => context.load(cobrancasPorGuia, guia.id)))).flat());
  }

  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial. Nulo se há `impedimento`.', {
    access: BAIXAR_GUIAS,
    nullable: true,
  })
  async pdf(@Root() carne: Carne, @Ctx() context: Context) {
    return (await this.impedimento(carne, context)) ? null : documentPath(context.session, pdfDoCarne, carne.id);
  }
}

@Resolver(() => Lancamento)
export class CarneDoLancamentoResolver {
  @resolved(() => Carne, 'O seu último carnê.', { nullable: true })
  async carne(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return (await context.load(carnesPorLancamento, id)).at(-1);
  }
}

@Resolver(() => Guia)
export class CarneDaGuiaResolver {
  @resolved(() => Carne, 'O carnê de que faz parte.', { nullable: true })
  carne(@Root() { carneId }: Guia, @Ctx() context: Context) {
    return carneId && context.load(carnePorId, carneId);
  }
}

@Resolver(() => Tarefa)
export class ResumoDosCarnesResolver {
  @resolved(() => ResumoDosCarnes, 'O resumo, se a tarefa imprime carnês.', { nullable: true })
  carnes(@Root() tarefa: Tarefa) {
    return stateOf(imprimirCarnes, tarefa);
  }
}
