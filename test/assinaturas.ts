import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { guardarCertificado } from '../core/modules/certificado/index.js';
import { trustFolders } from '../core/platform/index.js';
import { revocationList } from './certificates.js';
import { programPath } from './programs.js';
import { assinante, raizDeTeste, SEMPRE } from './signatarios.js';

export { assinante, autoridade, raizDeTeste } from './signatarios.js';

export const PREFEITURA = '11444777000161';

/** Has the town trust these authorities, or the test root. Each comes with a list that revokes `revogados`. */
export async function confiar(town, { autoridades = undefined, revogados = [], listasAte = SEMPRE.until } = {}) {
  const [, pasta] = trustFolders(town.session);
  await rm(pasta, { recursive: true, force: true });
  await mkdir(pasta, { recursive: true });
  for (const uma of autoridades ?? [await raizDeTeste()]) {
    // A new name, since a file that is only rewritten takes a minute to count.
    const nome = join(pasta, randomUUID());
    await writeFile(`${nome}.crt`, uma.cert);
    if (listasAte) await writeFile(`${nome}.crl`, await revocationList(uma, revogados, listasAte));
  }
}

/** Gives the town a certificate from the test root, which it returns. */
export async function certificar(town, cnpj = PREFEITURA) {
  const dela = await assinante(cnpj);
  await town.act((act) => guardarCertificado(act, dela));
  return dela;
}

/** A signer's .pfx, with the test root in it, as `openssl pkcs12` writes it with these options. */
export async function arquivoA1(dono, senha, ...opcoes) {
  const pem = join(tmpdir(), `erario-${randomUUID()}.pem`);
  await writeFile(pem, [dono.key, dono.cert, (await raizDeTeste()).cert].join('\n'));
  try {
    return execFileSync(await programPath('openssl'), [
      'pkcs12',
      '-export',
      '-in',
      pem,
      '-passout',
      `pass:${senha}`,
      ...opcoes,
    ]);
  } finally {
    await rm(pem);
  }
}
