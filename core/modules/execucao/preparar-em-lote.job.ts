import { garantido, idsDe, indexar } from '../../kernel/index.js';
import { allOf, FIRST_ID, sql, type Job, type Ocorrencia } from '../../platform/index.js';
import { numeroDaCda, type Cda } from '../divida-ativa/index.js';
import { CANDIDATAS, candidatasCom, type FiltroDeCdasAExecutar } from './candidatas.js';
import { CONDUZIR_EXECUCOES } from './execucao.js';
import { prepararExecucoes, type Opcoes } from './preparar.js';

const DEVEDORES_POR_VEZ = 100;

/** Goes by debtor, so that one's CDAs are never split between chunks. */
export const prepararEmLote: Job<Opcoes & { filtro: FiltroDeCdasAExecutar }, { cursor: string | null }> = {
  tipo: 'prepararExecucoes',
  queue: 'batches',
  permissao: CONDUZIR_EXECUCOES,
  title: () => 'Preparação de execuções fiscais',
  initial: { cursor: FIRST_ID },
  async run(run) {
    while (run.state.cursor !== null) {
      const { cursor } = run.state;
      await run.chunk(async (act) => {
        const quais = sql`${CANDIDATAS} where ${allOf(candidatasCom(run.input.filtro))}`;
        const total = cursor === FIRST_ID ? await act.count(quais) : undefined;
        const cdas = await act.query<Pick<Cda, 'id' | 'ano' | 'numero'> & { devedorId: string }>(sql`
          select t.id, t.ano, t.numero, p.id as devedor_id from ${quais} and p.id = any(array(
            select distinct p.id from ${quais} and p.id > ${cursor} order by p.id limit ${DEVEDORES_POR_VEZ}))
          order by p.id`);
        const { recusadas } = await prepararExecucoes(act, idsDe(cdas), run.input);
        const porId = indexar(cdas, ({ id }) => id);
        const ocorrencias = recusadas.map(({ cdaId, motivo }): Ocorrencia => ({
          tipo: 'AVISO',
          referencia: `CDA nº ${numeroDaCda(garantido(porId.get(cdaId)))}`,
          mensagem: motivo,
        }));
        return { state: { cursor: cdas.at(-1)?.devedorId ?? null }, processed: cdas.length, total, ocorrencias };
      });
    }
  },
};
