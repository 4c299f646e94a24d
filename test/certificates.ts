import 'reflect-metadata';
import { KeyObject, randomBytes, webcrypto } from 'node:crypto';
import * as x509 from '@peculiar/x509';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export const inDays = (days) => new Date(Date.now() + days * 86_400_000);

/** DER, for contents of under 256 bytes. */
function der(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([tag, ...(content.length > 127 ? [0x81] : []), content.length]), content]);
}

/** An otherName of OID 2.16.76.1.3.n, as an OCTET STRING unless another tag is given. */
export const icpField = (n, text, tag = 0x04) =>
  der(0xa0, der(0x06, [0x60, 0x4c, 0x01, 0x03, n]), der(0xa0, der(tag, text)));

/** Date of birth, CPF, NIS and RG. */
export const personData = (cpf) => `01021980${cpf}${'0'.repeat(26)}`;

export const LOOPBACK_NAME = der(0x87, [127, 0, 0, 1]);

/** A certificate and its key, signed by `issuer` or by itself. `names` go in its subjectAltName. */
export async function certificate(subject, options = {}) {
  const { issuer, authority = false, names = [], since = inDays(-60), until = inDays(30), usages } = options;
  const keys = options.keys ?? (await webcrypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']));
  const extensions = [new x509.BasicConstraintsExtension(authority, undefined, true)];
  if (names.length > 0) extensions.push(new x509.Extension('2.5.29.17', false, der(0x30, ...names)));
  if (usages) extensions.push(new x509.KeyUsagesExtension(x509.KeyUsageFlags[usages], true));
  const made = await x509.X509CertificateGenerator.create(
    {
      serialNumber: `01${randomBytes(8).toString('hex')}`,
      subject,
      issuer: issuer?.subject ?? subject,
      notBefore: since,
      notAfter: until,
      signingAlgorithm: ALGORITHM,
      publicKey: keys.publicKey,
      signingKey: (issuer?.keys ?? keys).privateKey,
      extensions,
    },
    webcrypto,
  );
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { subject, keys, serialNumber: made.serialNumber, der: Buffer.from(made.rawData), cert: made.toString(), key };
}

/** An authority's revocation list, in DER. */
export async function revocationList(authority, revoked = [], until = inDays(1)) {
  const list = await x509.X509CrlGenerator.create(
    {
      issuer: authority.subject,
      thisUpdate: inDays(-2),
      nextUpdate: until,
      signingAlgorithm: ALGORITHM,
      signingKey: authority.keys.privateKey,
      entries: revoked.map(({ serialNumber }) => ({ serialNumber, revocationDate: inDays(-2), reason: 1 })),
    },
    webcrypto,
  );
  return Buffer.from(list.rawData);
}
