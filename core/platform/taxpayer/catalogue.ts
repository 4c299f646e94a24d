import {
  getNamedType,
  isInputObjectType,
  isObjectType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLSchema,
} from 'graphql';
import { garantido } from '../../kernel/index.js';
import type { AllowedInputs } from './on-behalf.js';
import { OWN_UPLOADS, type Inputs, type Opening, type Ownership } from './openings.js';

/** The modules' openings, checked against the schema, so that a slip in one stops the server from starting. */
export class OpeningCatalogue {
  private readonly ownerships = new Map<string, Ownership>();
  private readonly byField = new Map<string, Opening>();

  constructor(schema: GraphQLSchema, openings: readonly Opening[]) {
    for (const { type, ownership } of openings) if (ownership) this.ownerships.set(type, ownership);
    for (const opening of openings) {
      const type = schema.getType(opening.type);
      for (const name of opening.fields) {
        const path = `${opening.type}.${name}`;
        const field = garantido(isObjectType(type) ? type.getFields()[name] : undefined, `the opened field ${path}`);
        if (this.byField.has(path)) throw new Error(`${path} is opened twice`);
        if (opening.inputs) checkInputs(field, opening.inputs);
        else if (opening.power) garantido(this.ownershipOf(opening.type), `an openType for ${opening.type}`);
        this.byField.set(path, opening);
      }
    }
  }

  ownershipOf(type: string): Ownership | undefined {
    return this.ownerships.get(type);
  }

  openingOf(type: string, field: string): Opening | undefined {
    return this.byField.get(`${type}.${field}`);
  }

  allowed(inputs: Inputs): AllowedInputs {
    const ownership = (type: string) => garantido(this.ownershipOf(type), `an openType for ${type}`);
    return new Map(
      Object.entries(inputs).map(([name, of]) => [name, typeof of === 'function' ? ownership(of.name) : undefined]),
    );
  }
}

function holdsIds(declared: GraphQLInputType): boolean {
  const type = getNamedType(declared);
  return isInputObjectType(type)
    ? Object.values(type.getFields()).some((one) => holdsIds(one.type))
    : type.name === 'ID';
}

/** An id that was let through as a plain value would be checked by nobody. */
function checkInputs(field: GraphQLField<unknown, unknown>, inputs: Inputs): void {
  const input = getNamedType(field.args.find(({ name }) => name === 'input')?.type);
  const members = isInputObjectType(input) ? Object.values(input.getFields()) : field.args;
  for (const [name, of] of Object.entries(inputs)) {
    const { type } = garantido(
      members.find((member) => member.name === name),
      `the input ${name} of ${field.name}`,
    );
    if (of !== OWN_UPLOADS && (of === true ? holdsIds(type) : getNamedType(type).name !== 'ID'))
      throw new Error(`The input ${name} of ${field.name} must name a type if, and only if, it is an id`);
  }
}
