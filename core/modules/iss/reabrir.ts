import { formatarData, lerMotivo, Recusa } from '../../kernel/index.js';
import { emit, read, sql, wake, type Act, type Routine, type Tx } from '../../platform/index.js';
import { encerrarSeVenceu, INTERVALO_EM_SEGUNDOS, paraCada } from './encerrar-sozinho.js';
import {
  chaveDoMes,
  comoTabela,
  decaiu,
  declaracaoVaiMudar,
  primeiroMesLancavel,
  travarEmpresa,
  type MesDaEmpresa,
} from './mes.js';

const HORA = 3600;

/** Late notes come in runs, often one to a request. Waiting makes one retificação and one debt of them all. */
export const PRAZO_DEPOIS_DE_UMA_NOTA = HORA;
const PRAZO_PARA_RETIFICAR = 24 * HORA;

/** Whatever the town's setting, a month that was once closed does not stay open. */
export const reencerrarDeclaracoes: Routine = {
  nome: 'reencerrarDeclaracoes',
  async run(session, _chave, stop) {
    const reabertas = (tx: Tx) =>
      tx.query<MesDaEmpresa & { faltam: number }>(sql`
        select empresa_id, mes, ceil(extract(epoch from reencerrar_em - ${tx.agora}))::int as faltam from declaracao
        where reencerrar_em is not null and mes >= ${primeiroMesLancavel(tx.hoje)} order by reencerrar_em`);
    const todas = await read(session, reabertas);
    await paraCada(
      session,
      todas.filter(({ faltam }) => faltam <= 0),
      stop,
      encerrarSeVenceu,
    );
    if (stop.aborted) return 0;
    // One that was refused is tried again at the usual interval.
    const proxima = todas.find(({ faltam }) => faltam > 0)?.faltam ?? INTERVALO_EM_SEGUNDOS;
    return todas.length > 0 ? Math.min(proxima, INTERVALO_EM_SEGUNDOS) : null;
  },
};

/** Reopens those of these months that are closed, for so many seconds. Gives how many there were. */
export async function reabrir(
  act: Act,
  meses: readonly MesDaEmpresa[],
  motivo: string,
  segundos: number,
): Promise<number> {
  const reabertos = await act.query<MesDaEmpresa>(sql`
    update declaracao d set situacao = 'reaberta', motivo = ${motivo}, reencerrar_em = ${new Date(act.agora.getTime() + segundos * 1000)}
    from ${comoTabela(meses.map(chaveDoMes))} where d.empresa_id = m.empresa_id and d.mes = m.mes and d.situacao <> 'reaberta'
    returning d.empresa_id, d.mes`);
  if (reabertos.length === 0) return 0;
  await emit(act, 'declaracao.reaberta', reabertos);
  await wake(act, reencerrarDeclaracoes, '', segundos);
  return reabertos.length;
}

/** Starts a retificação, which the next closing ends. */
export async function retificarDeclaracao(
  act: Act,
  { empresaId, mes, motivo }: MesDaEmpresa & { motivo: string },
): Promise<void> {
  await travarEmpresa(act, empresaId);
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `O mês de ${formatarData(mes)} ${causa}`, 'mes');
  if (decaiu(mes, act.hoje))
    throw recusar('já não pode ser retificado: o direito de lançar decaiu (CTN, art. 173, I).');
  await declaracaoVaiMudar.run(act, { empresaId, mes });
  if ((await reabrir(act, [{ empresaId, mes }], lerMotivo(motivo), PRAZO_PARA_RETIFICAR)) === 0)
    throw recusar('está aberto. Corrija o que for preciso, e encerre-o.');
}
