// TOKEN=… node assinante.js ws://localhost:4000/t/santarem/graphql cursor.txt
// Prints each payment once and in order, through disconnections and restarts. It needs `graphql-ws` and `ws`.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';

const [url, file] = process.argv.slice(2);
const query = 'subscription ($after: String) { pagamentoRecebido(after: $after) { cursor pagoEm valor } }';
const FORBIDDEN = 4403;

/** In a real system, save the cursor in the same transaction as what you do with the payment. */
function handle(pagamento) {
  console.log(JSON.stringify(pagamento));
  writeFileSync(`${file}.tmp`, pagamento.cursor);
  renameSync(`${file}.tmp`, file);
}

// The library's own retries would ask again from the first cursor, so they are off.
for (; ; await sleep(1000 * Math.random())) {
  const connectionParams = { authorization: `Bearer ${process.env.TOKEN}` };
  const client = createClient({ url, webSocketImpl: WebSocket, connectionParams, retryAttempts: 0 });
  const after = existsSync(file) ? readFileSync(file, 'utf8').trim() : '0';
  try {
    for await (const { data, errors } of client.iterate({ query, variables: { after } })) {
      if (errors) throw errors;
      handle(data.pagamentoRecebido);
    }
  } catch (error) {
    // A refusal, such as a revoked token or an expired cursor, needs a person. A lost connection does not.
    if (Array.isArray(error) || error.code === FORBIDDEN) {
      console.error(error[0]?.message ?? 'O token foi recusado.');
      process.exit(1);
    }
    console.error(`Sem conexão com ${url} (${error.message ?? error.code}). Tentando de novo.`);
  }
}
