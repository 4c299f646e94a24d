import { MikroORM, type EntityClass, type EntityManager } from '@mikro-orm/postgresql';
import type pg from 'pg';

/** The ORM never connects: it maps entities and runs on the connection of an act that is already open. */
export function createOrm(entities: readonly EntityClass<object>[]): MikroORM {
  return MikroORM.initSync({
    entities: [...entities],
    dbName: 'unused',
    connect: false,
    discovery: { disableDynamicFileAccess: true },
    metadataCache: { enabled: false },
  });
}

export function entityManagerOn(orm: MikroORM, connection: pg.PoolClient): EntityManager {
  const em = orm.em.fork({ freshEventManager: true });
  // To knex, a transaction is a client that always hands out the same connection.
  const client = Object.assign(Object.create(em.getKnex().client as object) as object, {
    transacting: true,
    acquireConnection: () => Promise.resolve(connection),
    releaseConnection: () => Promise.resolve(),
  });
  em.setTransactionContext({ client });
  return em;
}
