import { read, sql, type Session } from '../../platform/index.js';
import type { SETORES } from '../setores.js';

/** Somebody who works in one of the demo's sectors. */
export interface Pessoal {
  readonly id: string;
  readonly setorId: string;
  /** With the permissions of their roles, and no others. */
  readonly session: Session;
}

export type Elenco = Record<keyof typeof SETORES, Pessoal>;

interface Linha {
  id: string;
  login: string;
  nome: string;
  setorId: string;
  permissoes: string[];
}

export async function lerElenco(session: Session): Promise<Elenco> {
  const servidores = await read(session, (tx) =>
    tx.query<Linha>(sql`
      select u.id, u.login, u.nome, u.setor_id, array(
        select distinct jsonb_array_elements_text(p.permissoes) from papel p where jsonb_exists(u.papeis, p.codigo)) as permissoes
      from usuario u where u.tipo = 'servidor' and u.setor_id is not null`),
  );
  const pessoal = ({ id, nome, setorId, permissoes }: Linha): Pessoal => ({
    id,
    setorId,
    session: { ...session, actor: { tipo: 'USUARIO', id, nome, permissoes } },
  });
  return Object.fromEntries(servidores.map((servidor) => [servidor.login, pessoal(servidor)])) as Elenco;
}
