import { Registry, sql, type Sql } from '../../../platform/index.js';

/** People to whom a comunicado can be sent at once. */
export interface GrupoDeDestinatarios {
  readonly codigo: string;
  readonly nome: string;
  /** Selects one column: their ids, perhaps repeated or merged. */
  readonly ids: Sql;
}

export const gruposDeDestinatarios = new Registry<GrupoDeDestinatarios>();

export const ADERENTES = 'aderentes';

export const GRUPOS: readonly GrupoDeDestinatarios[] = [
  {
    codigo: ADERENTES,
    nome: 'Quem aderiu ao DT-e',
    ids: sql`select contribuinte_id from adesao_ao_dte where encerrada_em is null`,
  },
  {
    codigo: 'empresas',
    nome: 'Empresas ativas',
    ids: sql`select contribuinte_id from empresa where situacao = 'ativa'`,
  },
  {
    codigo: 'titulares',
    nome: 'Titulares de imóveis',
    ids: sql`select contribuinte_id from titularidade where fim is null`,
  },
  { codigo: 'todos', nome: 'Todos os contribuintes', ids: sql`select id from contribuinte` },
];

/** Selects each one's `id` once. With no CPF or CNPJ, nobody could open the mailbox. */
export const membrosDe = ({ ids }: GrupoDeDestinatarios): Sql => sql`
  select p.id from contribuinte p
  where p.cpf_cnpj is not null and p.id in (select principal_id from contribuinte where id in (${ids}))`;
