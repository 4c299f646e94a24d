import { dataNoFuso, deslocarMes, entradaInvalida, mesDe, Recusa, somarDias, type Data, type Mes } from '../../kernel/index.js';
import { temIss, vencimentoDoIss, type Regras } from '../../legislacao/index.js';
import { Configuration, continueAct, newId, read, sql, wake, type Act, type Routine, type Session, type Tx } from '../../platform/index.js';
import { lerDebitos, recusasPorBloqueio } from '../debitos/index.js';
import { primeiroExercicioLancavel } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import type { Apuracao } from './apuracao.js';
import { apurarEstimativa } from './apurar.js';
import { estadoDe } from './declaracao.js';
import { encerrarDeclaracao } from './encerrar.js';
import { reverApuracoes } from './lancar-apuracoes.js';
import { travarEmpresa, type MesDaEmpresa } from './mes.js';
import { temMovimento } from './totais.js';

const INTERVALO_EM_SEGUNDOS = 6 * 3600;
const DIAS = { minimo: -28, maximo: 90 };

export interface EncerramentoAutomatico {
  readonly encerrarSozinho: boolean;
  readonly diasAposOVencimento: number;
  readonly primeiroMes: Mes;
}

const configuracao = new Configuration<Omit<EncerramentoAutomatico, 'primeiroMes'> & { primeiroMes: Mes | null }>(
  'encerramentoDoIss',
  { encerrarSozinho: true, diasAposOVencimento: 1, primeiroMes: null },
);

/** Earlier months were collected elsewhere, though their notes may yet come from the national repository. */
async function mesDaImplantacao(tx: Tx): Promise<Mes> {
  const primeiro = await tx.first<{ praticadoEm: Date }>(sql`select praticado_em from ato order by id limit 1`);
  return mesDe(primeiro ? dataNoFuso(primeiro.praticadoEm, tx.tenant.fuso) : tx.hoje);
}

export async function lerEncerramentoAutomatico(tx: Tx): Promise<EncerramentoAutomatico> {
  const guardada = await configuracao.read(tx);
  return { ...guardada, primeiroMes: guardada.primeiroMes ?? (await mesDaImplantacao(tx)) };
}

export async function definirEncerramentoAutomatico(act: Act, pedido: EncerramentoAutomatico): Promise<void> {
  const { encerrarSozinho, diasAposOVencimento, primeiroMes } = pedido;
  if (diasAposOVencimento < DIAS.minimo || diasAposOVencimento > DIAS.maximo)
    throw entradaInvalida('diasAposOVencimento', `Use de ${-DIAS.minimo} dias antes a ${DIAS.maximo} dias depois do vencimento.`);
  await configuracao.save(act, { encerrarSozinho, diasAposOVencimento, primeiroMes });
  await wake(act, encerrarMesesVencidos);
}

/** The day on which a month closes by itself, if it does. It is never before the month has ended. */
export function diaDoEncerramento(regras: Regras, como: EncerramentoAutomatico, mes: Mes): Data | null {
  if (!como.encerrarSozinho || mes < como.primeiroMes) return null;
  const dia = somarDias(vencimentoDoIss(regras, mes), como.diasAposOVencimento);
  return mesDe(dia) > mes ? dia : `${deslocarMes(mes, 1)}-01` as Data;
}

const primeiroMesLancavel = (hoje: Data) => `${primeiroExercicioLancavel(hoje)}-01` as Mes;

/** Silence is not a declaration, so a month with nothing in it stays open. */
async function mesesVencidos(tx: Tx): Promise<MesDaEmpresa[]> {
  const [regras, como] = [await regrasDe(tx), await lerEncerramentoAutomatico(tx)];
  if (!temIss(regras) || !como.encerrarSozinho) return [];
  const desde = como.primeiroMes > primeiroMesLancavel(tx.hoje) ? como.primeiroMes : primeiroMesLancavel(tx.hoje);
  let ate = deslocarMes(mesDe(tx.hoje), -1);
  while (ate >= desde && (diaDoEncerramento(regras, como, ate) ?? tx.hoje) > tx.hoje) ate = deslocarMes(ate, -1);
  return tx.query(sql`
    select e.id as empresa_id, m.mes from empresa e, (
      select to_char(dia, 'YYYY-MM') as mes, dia::date as inicio, (dia + interval '1 month')::date as seguinte
      from generate_series(${`${desde}-01`}::timestamp, ${`${ate}-01`}::timestamp, interval '1 month') dia) m
    where case when exists (select from declaracao d where d.empresa_id = e.id and d.mes = m.mes) then false
      else ${temMovimento(sql`e.id`, sql`m.mes`)} or (
        e.situacao in ('ativa', 'baixada') and e.abertura < m.seguinte and coalesce(e.encerramento, m.inicio) >= m.inicio
        and 'estimativa' = (select regime from enquadramento where empresa_id = e.id and inicio < m.seguinte order by inicio desc limit 1))
      end
    order by m.mes, e.id`);
}

/** Each in an act of its own. One that is refused is logged, and does not stop the rest. */
async function paraCada<Qual extends MesDaEmpresa>(
  session: Session,
  meses: readonly Qual[],
  stop: AbortSignal,
  agir: (act: Act, qual: Qual) => Promise<void>,
): Promise<void> {
  for (const qual of meses) {
    if (stop.aborted) return;
    try {
      await continueAct(session, newId(), async (act) => {
        await travarEmpresa(act, qual.empresaId);
        await agir(act, qual);
      });
    } catch (erro) {
      if (!(erro instanceof Recusa)) throw erro;
      session.app.log.warn({ empresaId: qual.empresaId, mes: qual.mes, causa: erro.message }, 'a month of ISS could not be closed');
    }
  }
}

async function encerrarSeVenceu(act: Act, qual: MesDaEmpresa): Promise<void> {
  const { situacao, reencerrarEm } = await estadoDe(act, qual);
  if (reencerrarEm ? reencerrarEm > act.agora : situacao !== 'aberta') return;
  await act.describe({ tipo: 'encerrarDeclaracaoSozinha' });
  await encerrarDeclaracao(act, qual);
}

async function reverSeLiberada(act: Act, apuracao: Apuracao): Promise<void> {
  const debitos = await lerDebitos(act, sql`origem_id = ${apuracao.id} order by id desc limit 1`);
  if ((await recusasPorBloqueio(act, debitos, 'cancelamento')).size > 0) return;
  await act.describe({ tipo: 'reverApuracao' });
  await (apuracao.especie === 'notas' ? reverApuracoes(act, [apuracao.id]) : apurarEstimativa(act, apuracao));
}

/** It also makes the revisions that a hold had put off. */
export const encerrarMesesVencidos: Routine = {
  nome: 'encerrarMesesVencidos',
  async run(session, _chave, stop) {
    const aRever = await read(session, (tx) => tx.query<Apuracao>(sql`select * from apuracao where a_rever`));
    await paraCada(session, aRever, stop, reverSeLiberada);
    await paraCada(session, await read(session, mesesVencidos), stop, encerrarSeVenceu);
    return INTERVALO_EM_SEGUNDOS;
  },
};

/** Whatever the town's setting, a month that was once closed does not stay open. */
export const reencerrarDeclaracoes: Routine = {
  nome: 'reencerrarDeclaracoes',
  async run(session, _chave, stop) {
    const reabertas = (tx: Tx) =>
      tx.query<MesDaEmpresa & { faltam: number }>(sql`
        select empresa_id, mes, ceil(extract(epoch from reencerrar_em - ${tx.agora}))::int as faltam from declaracao
        where reencerrar_em is not null and mes >= ${primeiroMesLancavel(tx.hoje)} order by reencerrar_em`);
    const todas = await read(session, reabertas);
    await paraCada(session, todas.filter(({ faltam }) => faltam <= 0), stop, encerrarSeVenceu);
    // One that was refused is tried again at the usual interval.
    const proxima = todas.find(({ faltam }) => faltam > 0)?.faltam ?? INTERVALO_EM_SEGUNDOS;
    return todas.length > 0 ? Math.min(proxima, INTERVALO_EM_SEGUNDOS) : null;
  },
};
