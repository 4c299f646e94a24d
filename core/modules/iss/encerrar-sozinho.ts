import { garantido, Recusa } from '../../kernel/index.js';
import { continueAct, newId, type Act, type Session } from '../../platform/index.js';
import { estadoDe } from './declaracao.js';
import { encerrarDeclaracao } from './encerrar.js';
import { estimativaPorMes } from './estimativa.js';
import { chaveDoMes, travarEmpresa, type MesDaEmpresa } from './mes.js';
import { somasPorMes } from './totais.js';

export const INTERVALO_EM_SEGUNDOS = 6 * 3600;

/** Each in an act of its own, under its company's lock. One that is refused or fails is logged, and does not stop the rest. */
export async function paraCada<Qual extends MesDaEmpresa>(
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
      const onde = { tenant: session.tenant.slug, empresaId: qual.empresaId, mes: qual.mes };
      if (erro instanceof Recusa) session.app.log.warn({ ...onde, causa: erro.message }, 'a month of ISS was refused');
      else session.app.log.error({ ...onde, err: erro }, 'a month of ISS failed');
    }
  }
}

/** An estimate that cannot be worked out counts, so that its closing says why. */
async function temOQueEncerrar(act: Act, qual: MesDaEmpresa): Promise<boolean> {
  const [estimativa] = await estimativaPorMes(act, [chaveDoMes(qual)]);
  if (estimativa instanceof Recusa || estimativa?.iss) return true;
  return garantido((await somasPorMes(act, [chaveDoMes(qual)]))[0]?.[0]).temMovimento;
}

/** Silence is not a declaration, so a month that was never closed, and has nothing in it, stays open. */
export async function encerrarSeVenceu(act: Act, qual: MesDaEmpresa): Promise<void> {
  const { situacao, reencerrarEm } = await estadoDe(act, qual);
  const venceu = reencerrarEm ? reencerrarEm <= act.agora : situacao === 'aberta' && (await temOQueEncerrar(act, qual));
  if (!venceu) return;
  await act.describe({ tipo: 'encerrarDeclaracaoSozinha' });
  await encerrarDeclaracao(act, qual);
}
