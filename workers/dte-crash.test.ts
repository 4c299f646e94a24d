import pg from 'pg';
import { insertRows, newId, read, sql } from '../core/platform/index.js';
import { Command } from '../test/command.js';
import { NOTIFICACAO } from '../test/dte.js';
import { useInstallation } from '../test/installation.js';
import { until } from '../test/wait.js';

const PESSOAS = 50_000;

const erario = useInstallation({ workers: false });

let comando;
beforeAll(() => void (comando = new Command(erario.env)));
afterAll(() => comando.stopAll());

/** Gives their ids in the order in which a batch reaches them. */
async function povoar(cidade) {
  const ids = Array.from({ length: PESSOAS }, () => newId()).sort();
  const pessoa = (id, indice) => ({
    ...{ id, principalId: id, cpfCnpj: String(indice).padStart(11, '0') },
    ...{ nome: 'Pessoa', busca: 'pessoa', enderecos: [], contatos: [] },
  });
  await cidade.act((act) => insertRows(act, 'contribuinte', ids.map(pessoa)));
  return ids;
}

test('a notice to 50,000 taxpayers is one Tarefa, survives a killed worker, and reaches each once', async () => {
  const cidade = await erario.town();
  const ids = await povoar(cidade);
  // Holding one addressee's row stops the worker inside a chunk, with twenty committed.
  const trava = new pg.Client({ connectionString: erario.env.DATABASE_URL });
  await trava.connect();
  await trava.query(`begin; set local erario.tenant = '${cidade.session.tenant.id}';
    select from contribuinte where id = '${ids[20_500]}' for update`);
  const { id } = await cidade.mutate('enviarComunicado', { ...NOTIFICACAO, grupo: 'todos' }, 'tarefa { id }');
  const tarefas = async () =>
    (await cidade.query('{ tarefas { nodes { id estado processados total } } }')).tarefas.nodes;

  const primeiro = await comando.serve(['worker']);
  const esperando = 'select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))';
  await until(async () => (await trava.query(esperando)).rowCount);
  await primeiro.stop('SIGKILL');
  await trava.end();
  expect(await tarefas()).toEqual([{ id, estado: 'EXECUTANDO', processados: 20_000, total: PESSOAS }]);

  const segundo = await comando.serve(['worker']);
  await until(async () => !['PENDENTE', 'EXECUTANDO'].includes((await tarefas())[0].estado), 180_000);
  expect((await segundo.stop()).status).toBe(0);
  expect(await tarefas()).toEqual([{ id, estado: 'CONCLUIDA', processados: PESSOAS, total: PESSOAS }]);
  const contagem = await read(cidade.session, (tx) =>
    tx.one(sql`
      select count(*)::int as mensagens, count(distinct contribuinte_id)::int as pessoas, max(numero)::int as ultimo_protocolo,
        (select count(*)::int from (select tipo from evento union all select tipo from evento_pendente) e
         where tipo = 'comunicacao.enviada') as eventos
      from comunicacao`),
  );
  expect(contagem).toEqual({ mensagens: PESSOAS, pessoas: PESSOAS, ultimoProtocolo: PESSOAS, eventos: PESSOAS });
});
