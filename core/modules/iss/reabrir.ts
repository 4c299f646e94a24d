import { formatarData, lerMotivo, Recusa } from '../../kernel/index.js';
import { emit, sql, wake, type Act } from '../../platform/index.js';
import { reencerrarDeclaracoes } from './encerramento-automatico.js';
import { chaveDoMes, comoTabela, decaiu, travarEmpresa, type MesDaEmpresa } from './mes.js';

const HORA = 3600;

/** Late notes come in runs, often one to a request. Waiting makes one retificação and one debt of them all. */
export const PRAZO_DEPOIS_DE_UMA_NOTA = HORA;
const PRAZO_PARA_RETIFICAR = 24 * HORA;

/** Reopens those of these months that are closed, for so many seconds. Gives how many there were. */
export async function reabrir(act: Act, meses: readonly MesDaEmpresa[], motivo: string, segundos: number): Promise<number> {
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
export async function retificarDeclaracao(act: Act, { empresaId, mes, motivo }: MesDaEmpresa & { motivo: string }): Promise<void> {
  await travarEmpresa(act, empresaId);
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `O mês de ${formatarData(mes)} ${causa}`, 'mes');
  if (decaiu(mes, act.hoje)) throw recusar('já não pode ser retificado: o direito de lançar decaiu (CTN, art. 173, I).');
  if ((await reabrir(act, [{ empresaId, mes }], lerMotivo(motivo), PRAZO_PARA_RETIFICAR)) === 0)
    throw recusar('está aberto. Corrija o que for preciso, e encerre-o.');
}
