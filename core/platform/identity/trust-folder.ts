import { X509Certificate } from 'node:crypto';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';

const PEM = /-----BEGIN (CERTIFICATE|X509 CRL)-----[^-]+-----END \1-----/g;

export async function trustFiles(folder: string): Promise<string[]> {
  const names = (await readdir(folder)).filter((name) => /\.(pem|crt|cer|crl)$/i.test(name));
  return names.sort().map((name) => join(folder, name));
}

/** Changes when any of the files does. */
export async function versionOf(files: readonly string[]): Promise<string> {
  const stats = await Promise.all(files.map((file) => stat(file)));
  return stats.map(({ ino, size, mtimeMs }) => `${ino} ${size} ${mtimeMs}`).join();
}

/** Authorities publish both PEM and DER, under any of the extensions. */
export async function blocksOf(file: string): Promise<string[]> {
  const bytes = await readFile(file);
  const blocks = bytes.toString('latin1').match(PEM);
  if (blocks) return blocks;
  if (/\.crl$/i.test(file)) {
    return [`-----BEGIN X509 CRL-----\n${bytes.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END X509 CRL-----`];
  }
  try {
    return [new X509Certificate(bytes).toString()];
  } catch {
    throw new Error(`${file} não é um certificado`);
  }
}

/** The authorities and their revocation lists, as TLS takes them. With no list, a revoked certificate would pass. */
export async function readTrust(files: readonly string[]): Promise<{ ca: string[]; crl: string[] }> {
  const blocks = (await Promise.all(files.map(blocksOf))).flat();
  const ofKind = (kind: string) => blocks.filter((block) => block.startsWith(`-----BEGIN ${kind}`));
  const [ca, crl] = [ofKind('CERTIFICATE'), ofKind('X509 CRL')];
  if (ca.length > 0 && crl.length > 0) return { ca, crl };
  throw new Error('a pasta de CERT_LOGIN_TRUST deve ter os certificados das autoridades e as suas listas de revogação');
}
