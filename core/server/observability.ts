import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Recusa } from '../kernel/index.js';
import type { App } from '../platform/app.js';
import { bearerOf } from './credentials.js';

const digest = (text: string) => createHash('sha256').update(text).digest();

export interface Observability {
  /** Logs and times every request by its route's pattern: an address may hold a code or a CPF. */
  readonly observe: RequestHandler;
  readonly metrics: RequestHandler;
}

export function createObservability(app: App, countSockets: () => number): Observability {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const gauge = (name: string, help: string, value: () => number) =>
    new Gauge({
      name,
      help,
      registers,
      collect() {
        this.set(value());
      },
    });
  gauge('erario_websockets', 'Open WebSocket connections', countSockets);
  gauge('erario_database_connections', 'Open connections to PostgreSQL', () => app.pool.totalCount);
  gauge('erario_database_waiting', 'Requests waiting for a connection', () => app.pool.waitingCount);
  const labelNames = ['method', 'route', 'status'];
  const durations = new Histogram({
    name: 'erario_http_request_seconds',
    help: 'Time to answer',
    labelNames,
    registers,
  });

  return {
    observe(request, response, next) {
      const start = performance.now();
      const tenant = /^\/t\/([\w-]{1,40})(\/|$)/.exec(request.path)?.[1];
      response.on('close', () => {
        const route = (request.route as { path: string } | undefined)?.path ?? 'unknown';
        const labels = { method: request.method, route, status: response.statusCode };
        const ms = performance.now() - start;
        durations.observe(labels, ms / 1000);
        app.log[tenant ? 'info' : 'debug']({ ...labels, tenant, ms: Math.round(ms) }, 'request');
      });
      next();
    },
    async metrics(request, response) {
      const [given, expected] = [bearerOf(request.headers.authorization), app.settings.metricsToken];
      if (!given || !expected || !timingSafeEqual(digest(given), digest(expected))) {
        throw new Recusa('NAO_AUTENTICADO', 'As métricas pedem o token definido em METRICS_TOKEN.');
      }
      response.type(registry.contentType).send(await registry.metrics());
    },
  };
}
