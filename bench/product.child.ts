// node product.child.js OPERATION [FILE]: one whole operation, as a command runs it, and then the publishing of its events.
import { readFile } from 'node:fs/promises';
import { baixarRetorno } from '../core/demo/arquivos.js';
import { inscreverRemessa, remessaAInscrever, remeterParaInscricao } from '../core/modules/divida-ativa/index.js';
import { conferirPedidoDeCarnes, imprimirCarnes } from '../core/modules/guias/index.js';
import { conferirLote, lancarIptu } from '../core/modules/iptu/index.js';
import type { Session } from '../core/platform/database/transaction.js';
import { publishEvents } from '../core/platform/events/outbox.js';
import { runJob } from '../core/platform/jobs/wait-for-tarefa.js';
import { openSession } from '../core/platform/tenancy/tenant.js';
import { EXERCICIO as exercicio, TOWN, withAppOf } from './installation.js';
import type { Measured } from './product.js';

const OPERATIONS = {
  lancamento: async (session: Session) =>
    (await runJob(session, lancarIptu, (act) => conferirLote(act, { exercicio, simular: false }))).state,
  carnes: async (session: Session) =>
    (await runJob(session, imprimirCarnes, (act) => conferirPedidoDeCarnes(act, { exercicio }))).state,
  retorno: async (session: Session, file: string) => baixarRetorno(session, 'bench.ret', await readFile(file)),
  'divida-ativa': async (session: Session) =>
    (
      await runJob(session, inscreverRemessa, async (act) =>
        remessaAInscrever(act, await remeterParaInscricao(act, { selecao: {} })),
      )
    ).state,
};
export type Operation = keyof typeof OPERATIONS;

const [operation, file] = process.argv.slice(2) as [Operation, string];
await withAppOf(process.env, async (app) => {
  const session = await openSession(app, TOWN);
  const start = performance.now();
  const summary = await OPERATIONS[operation](session, file);
  await publishEvents(session);
  const measured: Measured = {
    seconds: (performance.now() - start) / 1000,
    peakMemoryMb: process.resourceUsage().maxRSS / 1024,
    counts: Object.fromEntries(Object.entries(summary).filter(([, value]) => typeof value === 'number')),
  };
  console.log(JSON.stringify(measured));
});
