import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { certificadoDeExemplo } from '../../modules/certificado/index.js';
import { trustFolders, type Session } from '../../platform/index.js';
import { SISTEMAS } from './elenco.js';

/**
 * Lets a visitor call the web service as one invented company. The certificate is trusted as a vendor's trial would be: by a
 * copy in this town's own folder. Gives the file that has it with its key, or nothing if that folder is read-only.
 */
export async function darCertificadoAoEmissor(session: Session, pasta: string): Promise<string | undefined> {
  const { chave, certificado } = await certificadoDeExemplo(SISTEMAS.inscricao, session.app.clock(), SISTEMAS.cpfCnpj);
  const [, doMunicipio] = trustFolders(session);
  try {
    await mkdir(doMunicipio, { recursive: true });
    await writeFile(join(doMunicipio, 'emissor-de-demonstracao.pem'), certificado.toString());
  } catch (error) {
    session.app.log.warn({ err: error }, "the demo's issuer gets no certificate");
    return undefined;
  }
  const arquivo = join(pasta, `${session.tenant.slug}.pem`);
  const privada = chave.export({ type: 'pkcs8', format: 'pem' }).toString();
  await writeFile(arquivo, privada + certificado.toString(), { mode: 0o600 });
  return arquivo;
}
