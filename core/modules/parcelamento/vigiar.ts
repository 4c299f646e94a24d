// Notice to whoever has broken an agreement's terms and, when its days have run out, rescission.
import { formatarData, idsDe, somarDias, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import {
  continueAct,
  FIRST_ID,
  loadAll,
  newId,
  read,
  sql,
  wake,
  type Act,
  type Routine,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { andamentoDe, andamentoPorParcelamento, soAsAbertas, type PrestacaoComResto } from './andamento.js';
import { envioDoAvisoPorParcelamento, prazoContadoDe } from './entrega-do-aviso.js';
import { emitirAviso } from './papeis/aviso.js';
import { alterarParcelamento, anunciar, estaEmVigor, travarParcelamento, type Parcelamento } from './parcelamento.js';
import { rescindir } from './rescindir.js';
import { descumprimentoEm } from './termos.js';
import { bloqueioAlheio } from './vigencia.js';

const INTERVALO_EM_SEGUNDOS = 3600;
const POR_LEITURA = 200;

export type Providencia = 'avisar' | 'rescindir';

/** A payment of the last day reaches the town in the bank's file of the next business day, which is waited out too. */
const prazoJaCorreu = ({ calendario }: Regras, prazo: Data, hoje: Data): boolean =>
  hoje > calendario.primeiroDiaUtil(somarDias(prazo, 1));

/** How the terms stand broken, if that calls for something today. With `prazo`, a notice has left and its days have run out. */
function providenciaPara(
  regras: Regras,
  parcelamento: Parcelamento,
  abertas: readonly PrestacaoComResto[],
  avisadoEm: Data | null | undefined,
  hoje: Data,
): { descumprimento: string; prazo?: Data } | undefined {
  const { termos, prazoDoAviso } = parcelamento;
  const descumprimento = estaEmVigor(parcelamento) && descumprimentoEm(regras, termos, abertas, hoje);
  if (!descumprimento) return undefined;
  if (!prazoDoAviso) return { descumprimento };
  if (!avisadoEm) return undefined;
  const doEnvio = prazoContadoDe(regras, parcelamento, avisadoEm);
  const prazo = doEnvio > prazoDoAviso ? doEnvio : prazoDoAviso;
  return prazoJaCorreu(regras, prazo, hoje) ? { descumprimento, prazo } : undefined;
}

/** The ids of the agreements that call for a notice or a rescission today. */
export async function parcelamentosDescumpridos(tx: Tx): Promise<string[]> {
  const regras = await regrasDe(tx);
  const descumpridos: string[] = [];
  for (let depoisDe: string | undefined = FIRST_ID; depoisDe;) {
    const atrasados: Parcelamento[] = await tx.query(sql`
      select * from parcelamento where proximo_vencimento < ${tx.hoje} and id > ${depoisDe} order by id limit ${POR_LEITURA}`);
    const prestacoesDe = await loadAll(tx, andamentoPorParcelamento, idsDe(atrasados));
    const envioDe = await loadAll(tx, envioDoAvisoPorParcelamento, idsDe(atrasados));
    descumpridos.push(
      ...idsDe(
        atrasados.filter((um) =>
          providenciaPara(regras, um, soAsAbertas(prestacoesDe(um.id)), envioDe(um.id).dia, tx.hoje),
        ),
      ),
    );
    depoisDe = atrasados[POR_LEITURA - 1]?.id;
  }
  return descumpridos;
}

/**
 * Gives notice or rescinds, if either is due, and says which it did. It waits while something else suspends a debt's
 * collection. `antes` runs first, and only then.
 */
export async function cobrarDescumprimento(
  act: Act,
  id: string,
  antes?: (providencia: Providencia) => Promise<void>,
): Promise<Providencia | undefined> {
  const parcelamento = await travarParcelamento(act, id, 'id');
  const [regras, abertas] = [await regrasDe(act), soAsAbertas(await andamentoDe(act, id))];
  const [envio] = await envioDoAvisoPorParcelamento(act, [id]);
  const devida = providenciaPara(regras, parcelamento, abertas, envio?.dia, act.hoje);
  if (!devida || (await bloqueioAlheio(act, parcelamento, 'cobranca'))) return undefined;
  const { descumprimento, prazo } = devida;
  if (prazo) {
    await antes?.('rescindir');
    const motivo = `Há ${descumprimento}, e o prazo do aviso terminou em ${formatarData(prazo)}.`;
    await rescindir(act, parcelamento, 'descumprimento', motivo);
    return 'rescindir';
  }
  await antes?.('avisar');
  const prazoDoAviso = prazoContadoDe(regras, parcelamento, act.hoje);
  const aviso = await emitirAviso(act, parcelamento, { descumprimento, abertas, prazo: prazoDoAviso });
  await alterarParcelamento(act, parcelamento, { ...aviso, prazoDoAviso });
  await anunciar(act, 'descumprido', parcelamento);
  return 'avisar';
}

const ATOS: Record<Providencia, string> = { avisar: 'avisarDaRescisao', rescindir: 'rescindirPorDescumprimento' };

/** One pass, by the installation's clock. Each agreement has an act of its own, so a fault in one stops no other. */
export async function vigiarParcelamentos(
  session: Session,
  stop?: AbortSignal,
): Promise<Record<Providencia, string[]>> {
  const feitos: Record<Providencia, string[]> = { avisar: [], rescindir: [] };
  for (const id of await read(session, parcelamentosDescumpridos)) {
    if (stop?.aborted) break;
    try {
      const providencia = await continueAct(session, newId(), (act) =>
        cobrarDescumprimento(act, id, (qual) => act.describe({ tipo: ATOS[qual] })),
      );
      if (providencia) feitos[providencia].push(id);
    } catch (error) {
      session.app.log.error({ err: error, tenant: session.tenant.slug, parcelamento: id }, 'parcelamento failed');
    }
  }
  return feitos;
}

export const vigia: Routine = {
  nome: 'vigiarParcelamentos',
  async run(session, _chave, stop) {
    await vigiarParcelamentos(session, stop);
    return INTERVALO_EM_SEGUNDOS;
  },
};

export const acordarAVigia = (act: Act): Promise<void> => wake(act, vigia, '', INTERVALO_EM_SEGUNDOS);
