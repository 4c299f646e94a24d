import fc from 'fast-check';
import { useInstallation } from '../../../test/installation.js';
import { newId } from '../ids.js';
import { insertRows } from './bulk.js';
import { sql } from './sql.js';

const erario = useInstallation({ workers: false });

test("users' text comes back as it went in, as a column or inside JSON, alone or among others", async () => {
  const town = await erario.town();
  const awkward = fc.string({
    unit: fc.constantFrom('"', '\\', ',', '{', '}', "'", ' ', '\n', 'NULL', 'é', '😀', '\\u0000', '$1'),
  });
  const stored = fc.asyncProperty(fc.array(fc.option(awkward), { minLength: 1 }), (texts) =>
    town.act(async (act) => {
      const [tarefaId, lista] = [newId(), texts[0] ?? ''];
      const rows = texts.map((text, index) => ({
        tarefaId,
        lista,
        chave: `${1000 + index}${text}`,
        dados: text === null ? null : { text },
      }));
      await insertRows(act, 'rascunho', rows);
      expect(
        await act.query(
          sql`select tarefa_id, lista, chave, dados from rascunho where tarefa_id = ${tarefaId} order by chave`,
        ),
      ).toEqual(rows);
    }),
  );
  await fc.assert(stored, { seed: 1, numRuns: 60 });
});
