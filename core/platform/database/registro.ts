import { Entity, OptionalProps, PrimaryKey } from '@mikro-orm/postgresql';
import { ID } from 'type-graphql';
import { field, INHERITED, output } from '../graphql/decorators.js';
import { newId } from '../ids.js';

/** Entities have no tenant property: the column fills itself from the transaction, and the policy filters by it. */
@Entity({ abstract: true })
@output('Algo que tem id.', INHERITED)
export abstract class Registro {
  declare [OptionalProps]?: 'id';

  @PrimaryKey({ type: 'uuid' })
  @field(() => ID, 'O identificador.')
  id: string = newId();
}
