import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha, idsDe, Recusa, somar, somarContagens, type Centavos } from '../../kernel/index.js';
import {
  attachFile,
  CSV,
  inputOf,
  insertRows,
  loadAll,
  Scratch,
  sql,
  tarefasOf,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
  type Run,
  type Tarefa,
  type Tx,
} from '../../platform/index.js';
import { titularidadesPorImovel, type Imovel } from '../imoveis/index.js';
import {
  canceladosUmAUm,
  exigirExercicioLancavel,
  LANCAR,
  lancar,
  type Lancamento,
  type NovoLancamento,
} from '../lancamentos/index.js';
import { calcular, comoLancamento, conferirPedido, IPTU, iptuLancado, type PedidoDeIptu } from './calcular.js';

const IMOVEIS_POR_TRECHO = 1000;

export interface PedidoDeLote extends PedidoDeIptu {
  simular: boolean;
  /** Only this property. */
  inscricao?: string | null;
}

export interface ResumoDoIptu {
  imoveis: number;
  imposto: Centavos;
  taxas: Centavos;
  total: Centavos;
  jaLancados: number;
  recusados: number;
  exemplo: boolean;
  /** The last inscrição dealt with; `null` at the end. */
  cursor: string | null;
}

type Lote = Run<PedidoDeLote, ResumoDoIptu>;
type Valores = Pick<Lancamento, 'baseDeCalculo' | 'imposto' | 'total'>;

const planilhaDe = (run: Lote) => new Scratch<string[][]>(run.tarefaId, 'planilha');

const imoveisDo = ({ inscricao }: PedidoDeLote) =>
  sql`imovel where ativo and ${inscricao ? sql`inscricao = ${inscricao}` : sql`true`}`;

export async function conferirLote(act: Act, pedido: PedidoDeLote): Promise<PedidoDeLote> {
  const { exercicio, primeiroVencimento, simular, inscricao } = pedido;
  await conferirPedido(act, pedido);
  if (!simular) exigirExercicioLancavel(exercicio, act.hoje);
  if (inscricao && (await act.count(imoveisDo(pedido))) === 0) {
    throw new Recusa('NAO_ENCONTRADO', `Não há imóvel ativo com a inscrição ${inscricao}.`, 'inscricao');
  }
  return { exercicio, primeiroVencimento, simular, inscricao };
}

function linhaDaPlanilha({ inscricao }: Imovel, { baseDeCalculo, imposto, total }: Valores): string[] {
  return [inscricao, ...[baseDeCalculo, imposto, total - imposto].map(dinheiroParaPlanilha)];
}

/** The whole town's simulations of a year, the newest first. */
export async function simulacoesDe(tx: Tx, exercicio: number): Promise<Tarefa[]> {
  return (await tarefasOf(tx, [lancarIptu])).filter((tarefa) => {
    const pedido = inputOf(lancarIptu, tarefa);
    return pedido?.exercicio === exercicio && pedido.simular && !pedido.inscricao;
  });
}

/** A new simulation makes room by dropping those older than the last that finished, which is still being shown. */
async function guardarSimulados({ tarefaId, input, state }: Lote, act: Act, novos: readonly NovoLancamento[]) {
  if (state.cursor === '') {
    const simulacoes = await simulacoesDe(act, input.exercicio);
    const ultima = simulacoes.find(({ estado }) => estado === 'CONCLUIDA')?.id ?? '';
    await act.query(
      sql`delete from iptu_simulado where tarefa_id = any(${idsDe(simulacoes).filter((id) => id < ultima)})`,
    );
  }
  await insertRows(
    act,
    'iptu_simulado',
    novos.map(({ origemId, total, parcelas }) => ({
      imovelId: origemId,
      tarefaId,
      total,
      vencimento: parcelas[0]?.vencimento,
    })),
  );
}

async function lancarTrecho(run: Lote, act: Act): Promise<ChunkResult<ResumoDoIptu>> {
  const { input, state } = run;
  // Shared locks keep a sale from slipping in between reading the owners and recording the debts.
  const imoveis = await act.query<Imovel>(sql`
    select * from ${imoveisDo(input)} and inscricao > ${state.cursor} order by inscricao limit ${IMOVEIS_POR_TRECHO}
    ${input.simular ? sql`` : sql`for share`}`);
  const valores = new Map<string, Valores>(
    input.simular ? [] : await iptuLancado(act, idsDe(imoveis), input.exercicio),
  );
  const pendentes = imoveis.filter(({ id }) => !valores.has(id));
  const resultados = await calcular(act, pendentes, input);
  const titularidadesDe = await loadAll(act, titularidadesPorImovel, idsDe(pendentes));

  // Running the batch again, to pick up new properties, must not bring back what an officer cancelled.
  const cancelados = await canceladosUmAUm(
    act,
    input.simular || input.inscricao ? [] : idsDe(pendentes),
    IPTU,
    input.exercicio,
  );

  const ocorrencias: Ocorrencia[] = [];
  const novos = resultados.flatMap(({ imovel, iptu: calculado }) => {
    const motivo = cancelados.get(imovel.id);
    const iptu = motivo
      ? new Recusa(
          'OPERACAO_RECUSADA',
          `O lançamento foi cancelado: "${motivo}". Para refazê-lo, lance só este imóvel.`,
        )
      : calculado;
    if (!(iptu instanceof Recusa)) return comoLancamento(imovel, input.exercicio, iptu, titularidadesDe(imovel.id));
    ocorrencias.push({ tipo: 'ERRO', referencia: imovel.inscricao, campo: iptu.campo, mensagem: iptu.message });
    return [];
  });
  if (!input.simular) await lancar(act, novos);
  else if (!input.inscricao) await guardarSimulados(run, act, novos);

  for (const novo of novos) valores.set(novo.origemId, novo);
  const linhas = imoveis.flatMap((imovel) => {
    const seus = valores.get(imovel.id);
    return seus ? [linhaDaPlanilha(imovel, seus)] : [];
  });
  const cursor = imoveis.at(-1)?.inscricao ?? null;
  if (cursor) await planilhaDe(run).add(act, [{ chave: cursor, dados: linhas }]);

  const [imposto, total] = [somar(novos, (novo) => novo.imposto), somar(novos, (novo) => novo.total)];
  const contagens = somarContagens(state, {
    imoveis: novos.length,
    imposto,
    taxas: total - imposto,
    total,
    jaLancados: imoveis.length - pendentes.length,
    recusados: ocorrencias.length,
  });
  return {
    state: { ...contagens, cursor, exemplo: state.exemplo || novos.some(({ exemplo }) => exemplo) },
    processed: imoveis.length,
    total: state.cursor === '' ? await act.count(imoveisDo(input)) : undefined,
    ocorrencias,
  };
}

/** Assesses every active property that has no IPTU for the year, or simulates them all. */
export const lancarIptu: Job<PedidoDeLote, ResumoDoIptu> = {
  tipo: 'lancarIptu',
  queue: 'batches',
  permissao: LANCAR,
  title: ({ exercicio, simular, inscricao }) =>
    `${simular ? 'Simulação' : 'Lançamento'} do IPTU de ${exercicio}${inscricao ? `, só do imóvel ${inscricao}` : ''}`,
  initial: { imoveis: 0, imposto: 0n, taxas: 0n, total: 0n, jaLancados: 0, recusados: 0, exemplo: false, cursor: '' },
  async run(run) {
    while (run.state.cursor !== null) await run.chunk((act) => lancarTrecho(run, act));
    async function* linhas() {
      for await (const trecho of planilhaDe(run).all(run.session, 5)) yield* trecho;
    }
    await attachFile(run, { nome: 'iptu.csv', tipo: CSV, permissao: this.permissao }, () =>
      escreverCsv(['inscricao', 'valor_venal', 'imposto', 'taxas'], linhas()),
    );
  },
};
