import { Entity, OptionalProps, PrimaryKey } from '@mikro-orm/postgresql';
import { ID } from 'type-graphql';
import { field, sharedFields } from '../graphql/decorators.js';
import { newId } from '../ids.js';

/** Entities have no tenant property: the column fills itself from the transaction, and the policy filters by it. */
@Entity({ abstract: true })
@sharedFields()
export abstract class Registro {
  declare [OptionalProps]?: 'id';

  @PrimaryKey({ type: 'uuid' })
  @field(() => ID, 'O identificador.')
  id: string = newId();
}
