import { generateKeyPair, randomBytes, X509Certificate } from 'node:crypto';
import { promisify } from 'node:util';
import type { Act } from '../../platform/index.js';
import { certificadoGuardado, guardarCertificado, type ChaveECertificado } from './certificado.js';

const DEZ_ANOS_MS = 3652 * 86_400_000;

/** Self-signed, and good for ten years either side of `agora`, since a demo tells its story in the past. */
export async function certificadoDeExemplo(nome: string, agora: Date, cpfCnpj?: string): Promise<ChaveECertificado> {
  const [{ default: forge }, { privateKey: chave }] = await Promise.all([
    import('node-forge'),
    promisify(generateKeyPair)('rsa', { modulusLength: 2048 }),
  ]);
  const privada = forge.pki.privateKeyFromPem(chave.export({ type: 'pkcs1', format: 'pem' }).toString());
  const certificado = forge.pki.createCertificate();
  certificado.publicKey = forge.pki.setRsaPublicKey(privada.n, privada.e);
  certificado.serialNumber = `01${randomBytes(8).toString('hex')}`;
  certificado.validity.notBefore = new Date(agora.getTime() - DEZ_ANOS_MS);
  certificado.validity.notAfter = new Date(agora.getTime() + DEZ_ANOS_MS);
  const titular = [{ name: 'commonName', value: `EXEMPLO SEM VALIDADE ${nome}`.slice(0, 64) }];
  if (cpfCnpj) titular.push({ name: 'serialNumber', value: cpfCnpj });
  certificado.setSubject(titular);
  certificado.setIssuer(titular);
  certificado.sign(privada, forge.md.sha256.create());
  return { chave, certificado: new X509Certificate(forge.pki.certificateToPem(certificado)), cadeia: [] };
}

/** Lets a town with no certificate try signed notes and documents. Nobody else trusts what it signs. */
export async function darCertificadoDeExemplo(act: Act): Promise<void> {
  if (await certificadoGuardado(act)) return;
  await guardarCertificado(act, await certificadoDeExemplo(act.tenant.slug, act.agora), true);
}
