import type { WebSocket } from 'ws';
import { networkOf } from '../platform/rate-limit/index.js';

/** A mobile carrier puts many phones behind one address. */
export const MAX_SOCKETS_PER_ADDRESS = 30;
/** A page that is still open connects again. */
const LIFETIME_MS = 60 * 60_000;
const GOING_AWAY = 1001;

/** Bounds the sockets that this server holds open for visitors and portal accounts. */
export class OutsiderSockets {
  private readonly open = new Map<string, number>();

  admit(socket: WebSocket, address: string): boolean {
    const network = networkOf(address);
    const count = this.open.get(network) ?? 0;
    // One that closed while it was being identified would never give its place back.
    if (count >= MAX_SOCKETS_PER_ADDRESS || socket.readyState !== socket.OPEN) return false;
    this.open.set(network, count + 1);
    const timer = setTimeout(() => socket.close(GOING_AWAY), LIFETIME_MS);
    socket.once('close', () => {
      clearTimeout(timer);
      const left = (this.open.get(network) ?? 1) - 1;
      if (left > 0) this.open.set(network, left);
      else this.open.delete(network);
    });
    return true;
  }
}
