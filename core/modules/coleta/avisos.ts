// Nobody is watching a source, so what needs a person goes by mail.
import {
  canSendMail,
  perform,
  publicAddress,
  read,
  sendMail,
  sql,
  write,
  type Session,
  type Tarefa,
} from '../../platform/index.js';
import type { FonteDeRetornos } from './fonte.js';
import { descreverLacuna, lacunasDe } from './lacunas.js';

/** Fewer are a passing fault. */
export const FALHAS_ATE_AVISAR = 3;

async function avisar(session: Session, fonte: FonteDeRetornos, assunto: string, paragrafos: string[]): Promise<void> {
  if (paragrafos.length === 0 || fonte.avisar.length === 0 || !(await read(session, canSendMail))) return;
  const acao = { rotulo: 'Abrir a coleta de retornos', url: `${publicAddress(session)}/admin/coleta` };
  await perform(session, { tipo: 'avisarDaColeta' }, async (act) => {
    for (const para of fonte.avisar)
      await sendMail(act, { para, assunto: `${fonte.nome}: ${assunto}`, paragrafos, acao });
  });
}

export async function avisarDaQueda(session: Session, fonte: FonteDeRetornos): Promise<void> {
  if (fonte.falhas !== FALHAS_ATE_AVISAR) return;
  const paragrafos = [`As últimas ${fonte.falhas} visitas falharam. ${fonte.erro}`];
  await avisar(session, fonte, 'os retornos não estão sendo buscados', paragrafos);
}

/**
 * Tells of refused files and missing returns, once all that was found has been read: until then a gap may be only the
 * order in which they are read. Gives whether any file is still on its way.
 */
export async function encerrarColetados(session: Session, fonte: FonteDeRetornos): Promise<boolean> {
  const abertos = await read(session, (tx) =>
    tx.query<{ id: string; nome: string } & Partial<Pick<Tarefa, 'estado' | 'erro' | 'atoId'>>>(sql`
      select a.id, a.nome, t.estado, t.erro, t.ato_id from arquivo_coletado a left join tarefa t on t.id = a.tarefa_id
      where a.fonte_id = ${fonte.id} and not a.encerrado order by a.id`),
  );
  if (abertos.some(({ estado }) => estado === 'PENDENTE' || estado === 'EXECUTANDO')) return true;
  const lidos = abertos.filter(({ estado }) => estado);
  if (lidos.length > 0) {
    const lacunas = await read(session, lacunasDe);
    await avisar(session, fonte, 'há retornos a conferir', [
      ...lidos.flatMap(({ nome, erro }) => (erro ? `O arquivo ${nome} foi recusado. ${erro}` : [])),
      ...lacunas.filter((lacuna) => lidos.some(({ atoId }) => atoId === lacuna.atoId)).map(descreverLacuna),
    ]);
    await write(session, (tx) =>
      tx.query(sql`update arquivo_coletado set encerrado = true where id = any(${lidos.map(({ id }) => id)})`),
    );
  }
  return lidos.length < abertos.length;
}
