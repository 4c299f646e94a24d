import {
  dataNoFuso,
  deslocarMes,
  entradaInvalida,
  idsDe,
  mesDe,
  Recusa,
  somarDias,
  tentar,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import { primeiroDiaDe, temIss, vencimentoDoIss, type Regras } from '../../legislacao/index.js';
import { Configuration, read, sql, wake, type Act, type Routine, type Tx } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { POR_APURAR, type Apuracao } from './apuracao.js';
import { apurarNotas } from './apurar.js';
import { encerrarSeVenceu, INTERVALO_EM_SEGUNDOS, paraCada } from './encerrar-sozinho.js';
import { primeiroMesLancavel, type MesDaEmpresa } from './mes.js';
import { reverSeLiberada } from './rever-liberada.js';
import { temMovimento } from './totais.js';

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
    throw entradaInvalida(
      'diasAposOVencimento',
      `Use de ${-DIAS.minimo} dias antes a ${DIAS.maximo} dias depois do vencimento.`,
    );
  await configuracao.save(act, { encerrarSozinho, diasAposOVencimento, primeiroMes });
  await wake(act, encerrarMesesVencidos);
}

/** It is never before the month has ended. There is none for a month that the installed law does not reach. */
function diaDaCobranca(regras: Regras, { diasAposOVencimento }: EncerramentoAutomatico, mes: Mes): Data | null {
  const dia = tentar(() => somarDias(vencimentoDoIss(regras, mes), diasAposOVencimento));
  if (dia instanceof Recusa) return null;
  return mesDe(dia) > mes ? dia : primeiroDiaDe(deslocarMes(mes, 1));
}

/** The day on which a month closes by itself, if it does. */
export const diaDoEncerramento = (regras: Regras, como: EncerramentoAutomatico, mes: Mes): Data | null =>
  como.encerrarSozinho && mes >= como.primeiroMes ? diaDaCobranca(regras, como, mes) : null;

/** The months that have movement or an estimate, and were never closed. */
function porEncerrar(tx: Tx, desde: Mes, ate: Mes): Promise<MesDaEmpresa[]> {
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

/** No other system can have collected a note that entered here. */
const SO_DAQUI = sql`n.devedora_id is not null and n.origem <> 'nacional' and ${POR_APURAR}`;

async function apurarAsDaqui(act: Act, qual: MesDaEmpresa): Promise<void> {
  const notas = await act.query<{ id: string }>(
    sql`select id from nfse n where n.devedora_id = ${qual.empresaId} and n.mes = ${qual.mes} and ${SO_DAQUI}`,
  );
  if (notas.length === 0) return;
  await act.describe({ tipo: 'apurarNotasAnteriores' });
  await apurarNotas(act, qual, idsDe(notas));
}

/** The months whose day has come: those to close, and those from before `primeiroMes`, which are only billed. */
async function mesesVencidos(tx: Tx): Promise<Record<'aEncerrar' | 'anteriores', MesDaEmpresa[]>> {
  const [regras, como] = [await regrasDe(tx), await lerEncerramentoAutomatico(tx)];
  if (!temIss(regras) || !como.encerrarSozinho) return { aEncerrar: [], anteriores: [] };
  const maisAntigo = primeiroMesLancavel(tx.hoje);
  let ate = deslocarMes(mesDe(tx.hoje), -1);
  while ((diaDaCobranca(regras, como, ate) ?? tx.hoje) > tx.hoje) ate = deslocarMes(ate, -1);
  return {
    aEncerrar: await porEncerrar(tx, como.primeiroMes > maisAntigo ? como.primeiroMes : maisAntigo, ate),
    anteriores: await tx.query(sql`
      select distinct n.devedora_id as empresa_id, n.mes from nfse n
      where n.mes between ${maisAntigo} and ${ate} and n.mes < ${como.primeiroMes} and ${SO_DAQUI} order by 2, 1`),
  };
}

/** It also makes the revisions that a hold had put off. */
export const encerrarMesesVencidos: Routine = {
  nome: 'encerrarMesesVencidos',
  async run(session, _chave, stop) {
    const aRever = await read(session, (tx) => tx.query<Apuracao>(sql`select * from apuracao where a_rever`));
    await paraCada(session, aRever, stop, reverSeLiberada);
    const { aEncerrar, anteriores } = await read(session, mesesVencidos);
    await paraCada(session, anteriores, stop, apurarAsDaqui);
    await paraCada(session, aEncerrar, stop, encerrarSeVenceu);
    return stop.aborted ? 0 : INTERVALO_EM_SEGUNDOS;
  },
};
