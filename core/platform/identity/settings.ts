import { resolve } from 'node:path';
import { z } from 'zod';
import { Recusa } from '../../kernel/index.js';

const port = 'use um número de 0 a 65535';
const seconds = 'use um número de segundos, até 60';

export const identityVariables = z.object({
  OIDC_ALLOW_LOOPBACK: z.stringbool('use true ou false').default(false),
  OIDC_TIMEOUT: z.coerce.number(seconds).int(seconds).min(1, seconds).max(60, seconds).default(10),
  CERT_LOGIN_URL: z.url({ protocol: /^https$/, error: 'use um endereço como https://cert.exemplo.gov.br' }).optional(),
  CERT_LOGIN_PORT: z.coerce.number(port).int(port).min(0, port).max(65_535, port).optional(),
  CERT_LOGIN_HOST: z.string().optional(),
  CERT_LOGIN_CERT: z.string().optional(),
  CERT_LOGIN_KEY: z.string().optional(),
  CERT_LOGIN_TRUST: z.string().optional(),
});

type Variables = z.infer<typeof identityVariables>;

function certificateLogin(data: Variables) {
  const { CERT_LOGIN_URL: url, CERT_LOGIN_CERT: cert, CERT_LOGIN_KEY: key, CERT_LOGIN_TRUST: trust } = data;
  if (!(url ?? cert ?? key ?? trust)) return undefined;
  if (!url || !cert || !key || !trust) {
    const message = 'O login por certificado pede CERT_LOGIN_URL, CERT_LOGIN_CERT, CERT_LOGIN_KEY e CERT_LOGIN_TRUST.';
    throw new Recusa('CONFIGURACAO_INVALIDA', message);
  }
  const { origin, port } = new URL(url);
  return {
    origin,
    port: data.CERT_LOGIN_PORT ?? Number(port || 443),
    host: data.CERT_LOGIN_HOST,
    certFile: resolve(cert),
    keyFile: resolve(key),
    trustFolder: resolve(trust),
  };
}

export type CertificateSettings = NonNullable<ReturnType<typeof certificateLogin>>;

export const identitySettings = (data: Variables) => ({
  oidc: { allowLoopback: data.OIDC_ALLOW_LOOPBACK, timeoutSeconds: data.OIDC_TIMEOUT },
  certificateLogin: certificateLogin(data),
});
