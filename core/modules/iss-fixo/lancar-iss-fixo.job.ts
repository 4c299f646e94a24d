import { idsDe, Recusa, somar, somarContagens, tentar, type Centavos } from '../../kernel/index.js';
import { ISS_FIXO } from '../../legislacao/index.js';
import { loadAll, sql, type Act, type ChunkResult, type Job, type Ocorrencia, type Run } from '../../platform/index.js';
import { beneficiosPorEmpresa, enquadramentosPorEmpresa, type Empresa } from '../empresas/index.js';
import { canceladosUmAUm, exigirExercicioLancavel, LANCAR, lancar } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import {
  calcular,
  comoLancamento,
  conferirPedido,
  lancamentoEm,
  noIssFixoEm,
  type PedidoDeIssFixo,
} from './calcular.js';

const POR_TRECHO = 500;

export interface PedidoDeLote extends PedidoDeIssFixo {
  simular: boolean;
  /** Only this one. */
  inscricao?: string | null;
}

export interface ResumoDoIssFixo {
  empresas: number;
  total: Centavos;
  /** Those whose first parcela is due before the day of the batch. */
  vencidos: number;
  jaLancados: number;
  recusados: number;
  exemplo: boolean;
  /** The last inscrição dealt with; `null` at the end. */
  cursor: string | null;
}

const empresasDo = ({ exercicio, inscricao }: PedidoDeLote) =>
  sql`empresa t where ${noIssFixoEm(exercicio)} and ${inscricao ? sql`t.inscricao = ${inscricao}` : sql`true`}`;

export async function conferirLoteDeIssFixo(act: Act, pedido: PedidoDeLote): Promise<PedidoDeLote> {
  const { exercicio, primeiroVencimento, simular, inscricao } = pedido;
  await conferirPedido(act, pedido);
  if (!simular) exigirExercicioLancavel(exercicio, act.hoje);
  if (inscricao && (await act.count(empresasDo(pedido))) === 0)
    throw new Recusa(
      'NAO_ENCONTRADO',
      `A inscrição ${inscricao} não está no regime fixo em ${exercicio}.`,
      'inscricao',
    );
  return { exercicio, primeiroVencimento, simular, inscricao };
}

/** What the town's batch must not decide: an officer has cancelled it, or the company is at a standstill. */
function exigirSemRessalva({ situacao }: Empresa, motivoDoCancelamento: string | undefined): void {
  const ressalva = motivoDoCancelamento
    ? `O lançamento foi cancelado: "${motivoDoCancelamento}".`
    : situacao === 'suspensa' && 'A inscrição está suspensa.';
  if (ressalva) throw new Recusa('OPERACAO_RECUSADA', `${ressalva} Se o imposto for devido, lance só esta inscrição.`);
}

async function lancarTrecho(
  { input, state }: Run<PedidoDeLote, ResumoDoIssFixo>,
  act: Act,
): Promise<ChunkResult<ResumoDoIssFixo>> {
  const { exercicio, simular } = input;
  const empresas = await act.query<Empresa>(sql`
    select t.* from ${empresasDo(input)} and t.inscricao > ${state.cursor} order by t.inscricao limit ${POR_TRECHO}
    ${simular ? sql`` : sql`for no key update of t`}`);
  // Read after the locks, so that a batch that ran meanwhile is seen.
  const pendentes = await act.query<Empresa>(sql`
    select t.* from empresa t where t.id = any(${idsDe(empresas)}) and ${lancamentoEm(exercicio)} is null order by t.inscricao`);
  const ids = idsDe(pendentes);
  const regras = await regrasDe(act);
  const enquadramentosDe = await loadAll(act, enquadramentosPorEmpresa, ids);
  const beneficiosDe = await loadAll(act, beneficiosPorEmpresa, ids);
  const cancelados = await canceladosUmAUm(act, ids, ISS_FIXO, exercicio);

  const ocorrencias: Ocorrencia[] = [];
  const novos = pendentes.flatMap((empresa) => {
    const { id, inscricao } = empresa;
    const calculado = tentar(() => {
      if (!input.inscricao) exigirSemRessalva(empresa, cancelados.get(id));
      return calcular(regras, { empresa, enquadramentos: enquadramentosDe(id), beneficios: beneficiosDe(id) }, input);
    });
    if (!(calculado instanceof Recusa)) return comoLancamento(empresa, exercicio, calculado);
    ocorrencias.push({ tipo: 'ERRO', referencia: inscricao, campo: calculado.campo, mensagem: calculado.message });
    return [];
  });
  if (!simular) await lancar(act, novos);

  const contagens = somarContagens(state, {
    empresas: novos.length,
    total: somar(novos, ({ total }) => total),
    vencidos: novos.filter(({ parcelas: [primeira] }) => primeira && primeira.vencimento < act.hoje).length,
    jaLancados: empresas.length - pendentes.length,
    recusados: ocorrencias.length,
  });
  const exemplo = state.exemplo || novos.some((novo) => novo.exemplo);
  return {
    state: { ...contagens, exemplo, cursor: empresas.at(-1)?.inscricao ?? null },
    processed: empresas.length,
    total: state.cursor === '' ? await act.count(empresasDo(input)) : undefined,
    ocorrencias,
  };
}

/** Assesses every inscrição under the fixed regime that lacks the year's ISS, or says what that would come to. */
export const lancarIssFixo: Job<PedidoDeLote, ResumoDoIssFixo> = {
  tipo: 'lancarIssFixo',
  queue: 'batches',
  permissao: LANCAR,
  title: ({ exercicio, simular, inscricao }) =>
    `${simular ? 'Simulação' : 'Lançamento'} do ISS fixo de ${exercicio}${inscricao ? `, só da inscrição ${inscricao}` : ''}`,
  initial: { empresas: 0, total: 0n, vencidos: 0, jaLancados: 0, recusados: 0, exemplo: false, cursor: '' },
  async run(run) {
    while (run.state.cursor !== null) await run.chunk((act) => lancarTrecho(run, act));
  },
};
