import { readFile } from 'node:fs/promises';
import { pathOfFile, type Session } from '../../../platform/index.js';
import { encadernar } from './assinar.js';
import { folhasDe, type Papel } from './folhas.js';

/** Never inside a transaction: Chromium may be busy, or yet to be obtained. */
export async function desenhar(session: Session, papel: Papel, anexos: readonly Buffer[] = []): Promise<Buffer> {
  const { timbre, titulo, certificado } = papel;
  const brasao = timbre.brasaoId ? await readFile(pathOfFile(session, timbre.brasaoId)) : undefined;
  const paginas = await session.app.printer.print(folhasDe({ ...papel, brasao }));
  const autor = `Município de ${timbre.nome}`;
  return encadernar([paginas, ...anexos], { titulo, autor, certificado, agora: session.app.clock() });
}
