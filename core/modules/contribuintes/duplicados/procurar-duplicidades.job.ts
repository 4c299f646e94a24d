import { FIRST_ID, insertRows, newId, read, sql, takeTurn, type Job, type Tx } from '../../../platform/index.js';
import { Fichario } from './fichario.js';
import type { Comparavel, Ficha } from './indicios.js';
import { lerFichas } from './ler-fichas.js';
import type { Nome } from './nomes.js';

export const UNIFICAR = 'contribuintes.unificar';

const POR_LEITURA = 5000;
const POR_TRECHO = 1000;

/** In id order. */
async function lerFichario(tx: Tx): Promise<Fichario> {
  const fichas: Ficha[] = [];
  const nomes = new Map<string, Nome>();
  for (;;) {
    const pessoas = await tx.query<Comparavel>(sql`
      select id, cpf_cnpj, nome, enderecos, contatos from contribuinte
      where id > ${fichas.at(-1)?.id ?? FIRST_ID} and principal_id = id order by id limit ${POR_LEITURA}`);
    if (pessoas.length === 0) return new Fichario(fichas);
    fichas.push(...(await lerFichas(tx, pessoas, nomes)));
  }
}

/** Rewrites the list of likely duplicates, a stretch of ids at a time, so the list stays usable while it runs. */
export const procurarDuplicidades: Job<object, { cursor: string | null }> = {
  tipo: 'procurarDuplicidades',
  queue: 'batches',
  permissao: UNIFICAR,
  initial: { cursor: FIRST_ID },
  async run(run) {
    const fichario = await read(run.session, lerFichario);
    while (run.state.cursor !== null) {
      const { cursor } = run.state;
      const restantes = fichario.fichas.filter(({ id }) => id > cursor);
      const trecho = restantes.slice(0, POR_TRECHO);
      const ate = restantes.length > POR_TRECHO ? (trecho.at(-1)?.id ?? null) : null;
      const pares = trecho.flatMap((ficha) =>
        fichario
          .suspeitosDe(ficha)
          .map(({ outra, ...semelhanca }) => ({ id: newId(), umId: ficha.id, outroId: outra.id, ...semelhanca })),
      );
      await run.chunk(async (act) => {
        await takeTurn(act, 'duplicidade');
        await act.query(sql`delete from duplicidade where um_id > ${cursor} ${ate ? sql`and um_id <= ${ate}` : sql``}`);
        await insertRows(act, 'duplicidade', pares);
        return { state: { cursor: ate }, processed: trecho.length, total: fichario.fichas.length };
      });
    }
  },
};
