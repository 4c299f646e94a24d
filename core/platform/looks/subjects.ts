import { ID } from 'type-graphql';
import { indexar } from '../../kernel/index.js';
import { sql } from '../database/sql.js';
import type { Batch } from '../graphql/context.js';
import { field, INHERITED, output } from '../graphql/decorators.js';

@output('Um contribuinte ou um imóvel, só pelo que o identifica.', INHERITED)
export class Sujeito {
  @field(() => String, 'O seu tipo no esquema: `Contribuinte` ou `Imovel`.')
  tipo!: string;

  @field(() => ID, 'O id do contribuinte ou do imóvel.')
  sujeitoId!: string;

  @field(() => String, 'O nome ou a inscrição, como está hoje.')
  nome!: string;
}

export const sujeitoPorId: Batch<string, Sujeito | undefined> = async (tx, ids) => {
  const ofEachType = tx.app.all('personalData').map(async ({ type, subject }) => {
    if (!subject) return [];
    return tx.query<Sujeito>(
      sql`select ${type}::text as tipo, id as sujeito_id, nome from (${subject.names}) s where id = any(${ids})`,
    );
  });
  const found = indexar((await Promise.all(ofEachType)).flat(), ({ sujeitoId }) => sujeitoId);
  return ids.map((id) => found.get(id));
};
