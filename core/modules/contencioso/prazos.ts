import { formatarData } from '../../kernel/index.js';
import { isTransient, perform, read, sql, type Act, type Routine } from '../../platform/index.js';
import { registrarAndamento } from '../processos/index.js';
import { darSeguimento } from './cumprimento/encerrar.js';
import { travarDisputa } from './disputa.js';
import { mandarAJulgar } from './distribuir.js';
import { faseDaDisputa, lugarDe } from './rito.js';

export const UMA_HORA = 3600;

const DEPOIS_DA_DECISAO = [lugarDe('prazo_de_recurso'), lugarDe('prazo_de_esclarecimento')];

/** The disputes that wait for somebody's time to run out, each with its last day or, if unread, its lapse. */
const A_ESPERA = sql`
  select p.id, case when p.etapa = ${lugarDe('replica')} then p.prazo_da_etapa else (
    select coalesce(c.prazo_ate, c.decurso_em) from julgamento j join comunicacao c on c.id = j.comunicacao_id
    where j.impugnacao_id = i.id order by j.numero desc limit 1) end as ate
  from impugnacao i join processo p on p.id = i.processo_id
  where p.concluido_em is null and p.etapa = any(${[lugarDe('replica'), ...DEPOIS_DA_DECISAO]}::smallint[])`;

async function seguirSeVenceu(act: Act, processoId: string): Promise<void> {
  const disputa = await travarDisputa(act, { processoId });
  const { processo, intimacao } = disputa;
  const naReplica = faseDaDisputa(processo) === 'replica';
  const ate = naReplica ? processo.prazoDaEtapa : DEPOIS_DA_DECISAO.includes(processo.etapa) && intimacao?.prazoAte;
  if (!ate || ate >= act.hoje) return;
  await registrarAndamento(act, processo, {
    ...{ tipo: 'fim_de_prazo', publico: true, automatico: true },
    titulo: `O prazo ${naReplica ? 'da réplica' : 'do interessado'} acabou em ${formatarData(ate)}`,
  });
  await (naReplica ? mandarAJulgar(act, disputa, 1) : darSeguimento(act, disputa));
}

/** Sends on a dispute whose auditor has not replied, and makes final a decision that nobody appealed against. */
export const prazosDoContencioso: Routine = {
  nome: 'prazos-do-contencioso',
  async run(session, _chave, stop) {
    const vencidos = await read(session, (tx) =>
      tx.query<{ id: string }>(sql`select id from (${A_ESPERA}) t where ate < ${tx.hoje} order by id`),
    );
    for (const { id } of vencidos) {
      if (stop.aborted) break;
      await perform(session, { tipo: 'fimDePrazoDaImpugnacao' }, (act) => seguirSeVenceu(act, id)).catch(
        (error: unknown) => {
          if (isTransient(error)) throw error;
          // It is tried again next time, and holds up no other.
          session.app.log.error({ err: error, processo: id }, 'a dispute was not moved on');
        },
      );
    }
    return (await read(session, (tx) => tx.first(sql`${A_ESPERA} limit 1`))) ? UMA_HORA : null;
  },
};
