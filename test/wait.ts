import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and gives it. The limit only keeps a broken run from hanging. */
export async function until(ask, limitMs = 90_000) {
  for (const deadline = Date.now() + limitMs; Date.now() < deadline; await sleep(25)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${ask}`);
}
