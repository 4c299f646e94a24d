import { deslocarMes, mesDe, type Data, type Mes } from '../../kernel/index.js';
import type { EmpresaIdentificada } from '../../modules/empresas/index.js';
import { exigirEmpresa } from '../../modules/nfse/index.js';
import { read, sql, type Act, type Session, type Tx } from '../../platform/index.js';
import { comoCidadao, contaDe } from '../contas.js';
import { umaVez } from '../uma-vez.js';
import type { Prestador } from './elenco.js';

/** The months with notes, counted from today's. */
export const MESES = [-5, -4, -3, -2, -1, 0] as const;

export const mesEm = (hoje: Data, meses: number): Mes => deslocarMes(mesDe(hoje), meses);

export const diaEm = (hoje: Data, meses: number, dia: number): Data =>
  `${mesEm(hoje, meses)}-${String(dia).padStart(2, '0')}` as Data;

export async function empresaDe(tx: Tx, { inscricao }: Prestador): Promise<EmpresaIdentificada> {
  const { id } = await tx.one<{ id: string }>(sql`select id from empresa where inscricao = ${inscricao}`);
  return exigirEmpresa(tx, id);
}

/** One act for a provider, by whoever acts for it. It is done once for each `chave`. */
export async function agir<T>(
  session: Session,
  quem: Prestador,
  [tipo, chave]: readonly [tipo: string, chave: string],
  fazer: (act: Act, empresa: EmpresaIdentificada) => Promise<T>,
): Promise<T> {
  const { empresa, conta } = await read(session, async (tx) => ({
    empresa: await empresaDe(tx, quem),
    conta: quem.conta && (await contaDe(tx, quem.conta)),
  }));
  const autor = conta ? comoCidadao(session, conta, empresa.contribuinteId) : session;
  return umaVez(autor, `${quem.inscricao} ${tipo} ${chave}`, tipo, (act) => fazer(act, empresa));
}
