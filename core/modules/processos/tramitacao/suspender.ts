import { lerMotivo, Recusa } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { registrarAndamento } from '../andamentos/registrar.js';
import { etapaDe, moverProcesso, type Processo } from '../processo.js';
import { prazoDesdeHoje } from './custodia.js';

/** How an open case stands when nothing suspends it. The step's time starts afresh when it stops waiting. */
export async function emMarcha(act: Act, processo: Processo): Promise<Pick<Processo, 'situacao' | 'prazoDaEtapa'>> {
  if (await act.count(sql`exigencia where processo_id = ${processo.id} and aguarda and encerrada_em is null`))
    return { situacao: 'aguardando_interessado', prazoDaEtapa: null };
  const prazoDaEtapa =
    processo.situacao === 'em_andamento' ? processo.prazoDaEtapa : await prazoDesdeHoje(act, etapaDe(processo).prazo);
  return { situacao: 'em_andamento', prazoDaEtapa };
}

/** Of a locked, open case. It stops the town's clock, and none of the taxpayer's. */
export async function suspenderProcesso(act: Act, processo: Processo, motivo: string): Promise<void> {
  if (processo.situacao === 'suspenso') throw new Recusa('OPERACAO_RECUSADA', 'O processo já está suspenso.');
  await moverProcesso(act, processo, { situacao: 'suspenso', prazoDaEtapa: null });
  await registrarAndamento(act, processo, {
    tipo: 'suspensao',
    titulo: 'Processo suspenso',
    texto: lerMotivo(motivo),
    publico: true,
  });
}

export async function retomarProcesso(act: Act, processo: Processo): Promise<void> {
  if (processo.situacao !== 'suspenso') throw new Recusa('OPERACAO_RECUSADA', 'O processo não está suspenso.');
  await moverProcesso(act, processo, await emMarcha(act, processo));
  await registrarAndamento(act, processo, { tipo: 'retomada', titulo: 'Processo retomado', publico: true });
}
