import { ChangeSetType, wrap, type EntityManager } from '@mikro-orm/postgresql';
import { changed, type Change } from './changes.js';

type Identified = { id: string };

/** Hidden properties, such as a password's hash, are not in it. */
function snapshotOf(entity: object): Record<string, unknown> {
  const { id, ...fields } = structuredClone(wrap(entity).toObject()) as Record<string, unknown>;
  return fields;
}

/** Adds to `changes` the before and after of every entity that `em` writes. */
export function watchEntities(em: EntityManager, changes: Change[]): void {
  const snapshots = new WeakMap<object, object>();
  em.getEventManager().registerSubscriber({
    onLoad({ entity }: { entity: object }) {
      if (!snapshots.has(entity)) snapshots.set(entity, snapshotOf(entity));
    },
    onFlush({ uow }) {
      for (const { type, entity, collection: assunto, meta, payload } of uow.getChangeSets()) {
        const assuntoId = (entity as Identified).id;
        const antes = snapshots.get(entity) ?? null;
        const depois = type === ChangeSetType.DELETE ? null : snapshotOf(entity);
        if (!antes || !depois) changes.push({ assunto, assuntoId, antes, depois });
        else {
          const secrets = meta.props.filter((property) => property.hidden && property.name in payload);
          const masked = Object.fromEntries(secrets.map((property) => [property.name, '(alterado)']));
          const change = changed(assunto, assuntoId, antes, { ...depois, ...masked });
          if (change) changes.push(change);
        }
        if (depois) snapshots.set(entity, depois);
      }
    },
  });
}
