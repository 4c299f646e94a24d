import 'reflect-metadata';
import {
  Arg,
  Extensions,
  Field,
  FieldResolver,
  InputType,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  type ClassType,
} from 'type-graphql';

// TypeGraphQL's decorators, in forms that cannot be used without a description and, where one is due, an access rule.

/** Anyone, with no login. */
export const PUBLIC = '(public)';
/** Any member of staff or API token of the town. */
export const SIGNED_IN = '(signed in)';
/** Someone with an account in the portal. */
export const CITIZEN = '(citizen)';
/** Either of the two above. */
export const ANY_LOGIN = '(any login)';
/** For parts of a value, such as an address: whoever could reach the field that holds it. */
export const INHERITED = '(inherited)';

/** A permission's code, or one of the rules above. */
export type AccessRule = string;

type TypeOf = NonNullable<Parameters<typeof Arg>[1]>;

function withAccess(decorator: MethodDecorator, access: AccessRule): MethodDecorator {
  return (target, key, descriptor) => {
    decorator(target, key, descriptor);
    Extensions({ access })(target, key, descriptor);
  };
}

const ruled = new WeakSet<object>();

/** An object type. Its rule guards every field that leads to it, from wherever in the graph. */
export function output(description: string, access: AccessRule, name?: string): ClassDecorator {
  return (target) => {
    if (ruled.has(Object.getPrototypeOf(target) as object))
      throw new Error(`${target.name} must inherit from sharedFields`);
    ruled.add(target);
    ObjectType(name ?? target.name, { description, simpleResolvers: true })(target);
    Extensions({ access })(target);
  };
}

/** Fields that several types share by inheritance. It states no rule, because a parent's would override its heirs'. */
export const sharedFields = (): ClassDecorator => ObjectType();

export const input = (description: string, name?: string): ClassDecorator =>
  name ? InputType(name, { description }) : InputType({ description });

export const field = (type: TypeOf, description: string): PropertyDecorator => Field(type, { description });

export const optional = (type: TypeOf, description: string): PropertyDecorator =>
  Field(type, { description, nullable: true });

export const arg = (name: string, type: TypeOf, description: string) => Arg(name, type, { description });

export const optionalArg = (name: string, type: TypeOf, description: string) =>
  Arg(name, type, { description, nullable: true });

/** A mutation's one argument. */
export const inputArg = (type: () => ClassType) => arg('input', type, 'O pedido.');

interface Nullability {
  nullable?: boolean;
}

export const query = (type: TypeOf, access: AccessRule, description: string, options?: Nullability) =>
  withAccess(Query(type, { description, ...options }), access);

export const mutation = (type: TypeOf, access: AccessRule, description: string) =>
  withAccess(Mutation(type, { description }), access);

/**
 * A field worked out by a resolver, perhaps of a lower module's type. `access` adds to the rule of what it returns. `cost` is
 * for one that does a lot of work each time it is asked for, and counts towards a request's limit.
 */
export const resolved = (
  type: TypeOf,
  description: string,
  options?: Nullability & { access?: AccessRule; cost?: number },
) =>
  withAccess(
    FieldResolver(type, { description, nullable: options?.nullable, complexity: options?.cost }),
    options?.access ?? INHERITED,
  );

/**
 * An enum from its values and their descriptions. A value is stored as its key and shown in upper case,
 * so `nao_residencial` is `NAO_RESIDENCIAL` in the schema.
 */
export function enumOf<Value extends string>(name: string, description: string, values: Record<Value, string>): object {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value.toUpperCase(), value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value.toUpperCase(), { description: text }]));
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}

/** A mutation's result that holds one thing: `payloadOf('EmitirGuia', 'guia', () => Guia)`. */
export function payloadOf(operation: string, key: string, type: TypeOf): ClassType {
  const Payload = class extends Object {};
  field(type, 'O que a operação criou ou alterou.')(Payload.prototype, key);
  output('O resultado da operação.', INHERITED, `${operation}Payload`)(Payload);
  return Payload;
}

@input('Um pedido que pode ser repetido sem risco.')
export abstract class Idempotente {
  @optional(() => String, 'Repetir o pedido com a mesma chave devolve o mesmo resultado, sem refazer o ato.')
  chaveIdempotencia?: string | null;
}
