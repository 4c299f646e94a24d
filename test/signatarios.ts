import { KeyObject, webcrypto, X509Certificate } from 'node:crypto';
import { certificate, icpField, personData } from './certificates.js';

const RSA = {
  name: 'RSASSA-PKCS1-v1_5',
  hash: 'SHA-256',
  modulusLength: 2048,
  publicExponent: new Uint8Array([1, 0, 1]),
};

/** Wide enough for the real clock, which TLS reads, and for any date that a test sets. */
export const SEMPRE = { since: new Date('2020-01-01T00:00:00Z'), until: new Date('2099-01-01T00:00:00Z') };

// RSA keys are slow to make, so all the signers of a test file share one.
let chaves;
let raiz;

export const autoridade = (nome, opcoes = {}) => certificate(`CN=${nome}`, { authority: true, ...SEMPRE, ...opcoes });

/** The root that `confiar` installs, and that issues for `assinante` unless told otherwise. */
export const raizDeTeste = () => (raiz ??= autoridade('Raiz de Teste'));

/** An e-CNPJ or e-CPF, fit for `assinarElemento`. It also has `cert` and `key`, in PEM. */
export async function assinante(cpfCnpj, opcoes = {}) {
  const keys = await (chaves ??= webcrypto.subtle.generateKey(RSA, true, ['sign', 'verify']));
  const feito = await certificate(`CN=TITULAR DE TESTE:${cpfCnpj}`, {
    issuer: await raizDeTeste(),
    names: [cpfCnpj.length === 11 ? icpField(1, personData(cpfCnpj)) : icpField(3, cpfCnpj)],
    usages: 'digitalSignature',
    keys,
    ...SEMPRE,
    ...opcoes,
  });
  return { ...feito, chave: KeyObject.from(keys.privateKey), certificado: new X509Certificate(feito.der), cadeia: [] };
}
