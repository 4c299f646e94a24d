import { ID, Int } from 'type-graphql';
import { indexar } from '../../kernel/index.js';
import {
  allOf,
  field,
  output,
  rowBy,
  sectorOf,
  sql,
  type Batch,
  type Session,
  type Setor,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { TRAMITAR, VER_PROCESSOS } from './permissoes.js';

@output('Alguém da prefeitura, como os colegas o veem nos processos.', VER_PROCESSOS)
export class Servidor {
  @field(() => ID, 'O identificador do usuário.')
  id!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Int, 'Por quantos processos em curso responde.')
  carga!: number;

  setorId!: string | null;
}

export const setorPorId = rowBy<Setor>('setor');

/** The members of staff `u` that meet a condition, those with the fewest cases first. */
export const lerServidores = (tx: Tx, condicao: Sql): Promise<Servidor[]> =>
  tx.query(sql`
    select u.id, u.nome, u.setor_id,
      (select count(*)::int from processo where responsavel_id = u.id and concluido_em is null) as carga
    from usuario u where u.tipo = 'servidor' and ${condicao} order by carga, u.nome, u.id`);

export const servidorPorId: Batch<string, Servidor | undefined> = async (tx, ids) => {
  const servidores = indexar(await lerServidores(tx, sql`u.id = any(${ids})`), ({ id }) => id);
  return ids.map((id) => servidores.get(id));
};

/** The condition that `u` is active, handles cases, and holds this permission too. */
export const estaApto = (permissao?: string | null): Sql =>
  allOf([
    sql`u.ativo`,
    ...[VER_PROCESSOS, TRAMITAR, ...(permissao ? [permissao] : [])].map(
      (uma) => sql`exists (
        select from papel p where jsonb_exists(u.papeis, p.codigo) and jsonb_exists_any(p.permissoes, ${['*', uma]}::text[]))`,
    ),
  ]);

type Pessoal = Pick<Servidor, 'id' | 'nome' | 'setorId'> & { login: string; email: string | null };

/** The members of staff `u` that meet a condition, each as the actor that they are when signed in. */
export async function lerAtores(tx: Tx, condicao: Sql): Promise<(Pessoal & { actor: Session['actor'] })[]> {
  const pessoas = await tx.query<Pessoal & { permissoes: string[] }>(sql`
    select u.id, u.nome, u.setor_id, u.login, u.email, array(
      select distinct jsonb_array_elements_text(p.permissoes) from papel p where jsonb_exists(u.papeis, p.codigo)) as permissoes
    from usuario u where u.tipo = 'servidor' and ${condicao} order by u.id`);
  return pessoas.map(({ permissoes, ...pessoa }) => ({
    ...pessoa,
    actor: { tipo: 'USUARIO', id: pessoa.id, nome: pessoa.nome, permissoes },
  }));
}

const lerMeuSetor = (tx: Tx) => tx.first<Setor>(sql`select * from setor where id = ${sectorOf(tx.actor)}`);

export const meuSetor = (tx: Tx): Promise<Setor | undefined> => tx.remember(lerMeuSetor);
