// Serves the product, or the bare handler if its parent sends a recording, and answers later messages with its memory.
import { once } from 'node:events';
import { startServer } from '../core/server/server.js';
import { serveBare } from './bare-handler.js';
import { withAppOf } from './installation.js';
import type { Recording } from './record-sql.js';

async function announce(url: string): Promise<void> {
  process.send?.(url);
  await once(process, 'message');
  process.send?.(process.resourceUsage().maxRSS / 1024);
  await once(process, 'disconnect');
  process.exit();
}

const [{ recording }] = (await once(process, 'message')) as [{ recording?: Recording }];
if (recording) await announce(await serveBare(recording));
else await withAppOf(process.env, async (app) => announce((await startServer(app)).url));
