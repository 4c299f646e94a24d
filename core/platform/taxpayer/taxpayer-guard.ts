import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { garantido } from '../../kernel/index.js';
import type { Power } from '../access/representation.js';
import type { Tx } from '../database/transaction.js';
import type { Page } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { PUBLIC } from '../graphql/decorators.js';
import { isForStaff, nodeOf, ruleOf, type AnyField, type AnyResolver } from '../graphql/rules.js';
import { limitRate, type RateLimit } from '../rate-limit/index.js';
import { OpeningCatalogue } from './catalogue.js';
import { actingOnBehalf, isForTheAccount, lacksPower, notYours, onWhoseBehalf } from './on-behalf.js';
import { areOwned, ownedBy, type Opening, type Ownership } from './openings.js';

type Wrapper = (resolver: AnyResolver) => AnyResolver;

/** Ample for an accountant's busiest day. Each act may take a legal number, or a worker's time. */
const ACTS: RateLimit = { name: 'contribuinte.atos', max: 600, minutes: 60 };

/** Acts on the account itself, which stay in the trail for good. By login, so that a stolen one cannot use up the owner's. */
const OWN_ACTS: RateLimit = { name: 'conta.atos', max: 100, minutes: 60 };

const counted: Wrapper = (resolver) => async (root, args, context, info) => {
  await limitRate(context.session, OWN_ACTS, context.session.actor.tokenId);
  return resolver(root, args, context, info);
};

function owns(context: Context, ownership: Ownership, record: unknown, power?: Power): Promise<boolean> {
  const batch = (tx: Tx, ids: readonly string[]) => areOwned(tx, context.session.actor, ownership, ids, power);
  const id = garantido((record as { id?: string }).id, `the id of a ${ownership.table}`);
  return context.load(batch, id, `owns ${ownership.table} ${power?.codigo ?? ''}`);
}

/** `paginate` adds the condition to its statement, so the count and the cursors know of no other row either. */
const ownPage =
  (ownership: Ownership): Wrapper =>
  (resolver) =>
  async (parent, args, context, info) => {
    const only = ownedBy(context.session.actor, ownership);
    const page = (await resolver(parent, args, context.narrowed({ only }), info)) as Page<unknown> | null;
    if (page && page.only !== only) throw new Error(`${info.fieldName} is open to taxpayers, and must use paginate`);
    return page;
  };

/** Another person's record is left out, or null, as if it did not exist. */
const ownRecords =
  (ownership: Ownership, { type }: AnyField): Wrapper =>
  (resolver) =>
  async (parent, args, context, info) => {
    const value = await resolver(parent, args, context, info);
    const isOwn = async (record: unknown) => Boolean(record) && (await owns(context, ownership, record));
    if (value && isListType(getNullableType(type))) {
      const records = await Promise.all(value as unknown[]);
      const own = await Promise.all(records.map(isOwn));
      return records.filter((_, index) => own[index]);
    }
    if (await isOwn(value)) return value;
    if (isNonNullType(type)) throw notYours();
    return null;
  };

const withPowerOverParent =
  (ownership: Ownership, power: Power): Wrapper =>
  (resolver) =>
  async (parent, args, context, info) => {
    if (!(await owns(context, ownership, parent, power))) throw lacksPower(power);
    return resolver(parent, args, context, info);
  };

/** What taxpayers may resolve, and what stands between them and its resolver. */
export class TaxpayerGuard {
  private readonly catalogue: OpeningCatalogue;

  constructor(
    private readonly schema: GraphQLSchema,
    openings: readonly Opening[],
  ) {
    this.catalogue = new OpeningCatalogue(schema, openings);
  }

  /** Whether a taxpayer can ever hold a value of this type. */
  reaches(type: GraphQLObjectType): boolean {
    return !isForStaff(ruleOf(type)) || this.catalogue.ownershipOf(type.name) !== undefined;
  }

  allows(parent: GraphQLObjectType, field: AnyField): boolean {
    const needsOpening = isForStaff(ruleOf(parent)) || isForStaff(ruleOf(field));
    if (needsOpening && !this.catalogue.openingOf(parent.name, field.name)) return false;
    const target = getNamedType(field.type);
    if (!isObjectType(target)) return !isAbstractType(target);
    if (!this.reaches(nodeOf(target) ?? target)) return false;
    // As for staff, a mutation whose result could not be shown is refused before it acts.
    const parts = parent === this.schema.getMutationType() ? Object.values(target.getFields()) : [];
    return parts.every((part) => this.allows(target, part as AnyField));
  }

  /** The checks on a field that `allows`, outermost last. */
  checksOn(parent: GraphQLObjectType, field: AnyField): Wrapper[] {
    const target = getNamedType(field.type);
    const node = isObjectType(target) ? nodeOf(target) : undefined;
    const ofTarget = this.catalogue.ownershipOf((node ?? target).name);
    const isOfPage = nodeOf(parent) !== undefined || this.isEdge(parent);
    const onValue = ofTarget && !isOfPage ? [node ? ownPage(ofTarget) : ownRecords(ofTarget, field)] : [];
    return [...onValue, ...this.admissionTo(parent, field)];
  }

  /** What comes before the resolver, or before a subscription's source. */
  admissionTo(parent: GraphQLObjectType, field: AnyField): Wrapper[] {
    const { power, inputs, forTheAccountToo } = this.catalogue.openingOf(parent.name, field.name) ?? {};
    // A public mutation has limits of its own, which hold for visitors too.
    if (!power) return parent === this.schema.getMutationType() && ruleOf(field) !== PUBLIC ? [counted] : [];
    if (!inputs) return [withPowerOverParent(garantido(this.catalogue.ownershipOf(parent.name)), power)];
    const allowed = this.catalogue.allowed(inputs);
    return [
      (resolver) => async (root, args, context, info) => {
        const [{ actor }, given] = [context.session, args.input ?? args];
        if (forTheAccountToo && (await isForTheAccount(await context.tx(), actor, given, allowed)))
          return counted(resolver)(root, args, context, info);
        const admit = (tx: Tx) => onWhoseBehalf(tx, context.session.actor, given, allowed, power);
        const emNomeDe = await admit(await context.tx());
        if (parent === this.schema.getSubscriptionType()) {
          context.readmit = admit;
          return resolver(root, args, context, info);
        }
        await actingOnBehalf.run(await context.tx(), { contribuinteId: emNomeDe, power });
        await limitRate(context.session, ACTS, context.session.actor.id ?? undefined);
        const session = { ...context.session, actor: { ...context.session.actor, emNomeDe } };
        return resolver(root, args, context.narrowed({ session }), info);
      },
    ];
  }

  private isEdge({ name }: GraphQLObjectType): boolean {
    return name.endsWith('Edge') && this.schema.getType(name.replace(/Edge$/, 'Connection')) !== undefined;
  }
}
