import { join, resolve } from 'node:path';
import { z } from 'zod';
import { Recusa } from '../kernel/index.js';
import { identitySettings, identityVariables } from './identity/settings.js';
import { messageSettings, messageVariables } from './messages/settings.js';
import { outboundSettings, outboundVariables } from './outbound/settings.js';
import { seconds } from './timeout-setting.js';

const postgresUrl = z.string().regex(/^postgres(ql)?:\/\//, 'use postgres://usuario:senha@servidor:5432/banco');
const proxies = 'use o número de proxies à frente do servidor, de 0 a 9';
const port = 'use um número de 0 a 65535';

export const MIN_KEY_LENGTH = 32;

const environment = z.object({
  PORT: z.coerce.number(port).int(port).min(0, port).max(65_535, port).default(4000),
  HOST: z.string().default('127.0.0.1'),
  PUBLIC_URL: z.url({ protocol: /^https?$/, error: 'use um endereço como https://tributos.exemplo.gov.br' }).optional(),
  TRUST_PROXY: z.coerce.number(proxies).int(proxies).min(0, proxies).max(9, proxies).default(0),
  ERARIO_DATA_DIR: z.string().default('.erario'),
  ERARIO_INBOX_DIR: z.string().optional(),
  ERARIO_TRUST_DIR: z.string().optional(),
  ERARIO_SECRET_KEYS: z
    .string()
    .transform((text) => text.split(',').map((key) => key.trim()))
    .refine(
      (keys) => keys.every((key) => key.length >= MIN_KEY_LENGTH),
      'gere cada chave com "openssl rand -hex 32" e separe-as por vírgula',
    )
    .optional(),
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_OWNER_URL: postgresUrl.optional(),
  REDIS_URL: z
    .string()
    .regex(/^rediss?:\/\//, 'use redis://servidor:6379')
    .optional(),
  ...messageVariables.shape,
  ...identityVariables.shape,
  ...outboundVariables.shape,
  WEBSOCKET_TIMEOUT: seconds(12),
  METRICS_TOKEN: z.string().optional(),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'use debug, info, warn, error ou silent')
    .default('info'),
});

export function readSettings(variables: NodeJS.ProcessEnv = process.env) {
  // Compose files and shells often set a variable to nothing in order to leave it out.
  const parsed = environment.safeParse(Object.fromEntries(Object.entries(variables).filter(([, value]) => value)));
  if (!parsed.success) {
    const problems = parsed.error.issues.map((issue) => `${issue.path.join('')}: ${issue.message}`);
    throw new Recusa('CONFIGURACAO_INVALIDA', `Variável de ambiente inválida. ${problems.join('; ')}.`);
  }
  const { data } = parsed;
  return {
    port: data.PORT,
    host: data.HOST,
    publicUrl: data.PUBLIC_URL?.replace(/\/$/, ''),
    trustedProxies: data.TRUST_PROXY,
    dataDir: resolve(data.ERARIO_DATA_DIR),
    inboxDir: resolve(data.ERARIO_INBOX_DIR ?? join(data.ERARIO_DATA_DIR, 'entrada')),
    trustDir: resolve(data.ERARIO_TRUST_DIR ?? join(data.ERARIO_DATA_DIR, 'autoridades')),
    secretKeys: data.ERARIO_SECRET_KEYS,
    databaseUrl: data.DATABASE_URL,
    databaseOwnerUrl: data.DATABASE_OWNER_URL,
    redisUrl: data.REDIS_URL,
    ...messageSettings(data),
    ...identitySettings(data),
    ...outboundSettings(data),
    webSocketTimeoutMs: data.WEBSOCKET_TIMEOUT,
    metricsToken: data.METRICS_TOKEN,
    logLevel: data.LOG_LEVEL,
  };
}

export type Settings = ReturnType<typeof readSettings>;
