import { GraphQLError, GraphQLScalarType, Kind, valueFromASTUntyped } from 'graphql';
import { Decimal, escreverDinheiro, lerData, lerDinheiro, lerMes } from '../../kernel/index.js';

interface TextScalar<Value> {
  name: string;
  description: string;
  example: string;
  parse: (text: string) => Value | undefined;
  serialize?: (value: Value) => string;
}

/** A value that travels as a string, so that no client or parser turns it into a float. */
function textScalar<Value>({ name, description, example, parse, serialize = String }: TextScalar<Value>) {
  const parseValue = (input: unknown): Value => {
    const value = typeof input === 'string' ? parse(input) : undefined;
    if (value !== undefined) return value;
    throw new GraphQLError(`${JSON.stringify(input)} não serve como ${name}. Envie um texto como "${example}".`, {
      extensions: { code: 'ENTRADA_INVALIDA' },
    });
  };
  return new GraphQLScalarType<Value, string>({
    name,
    description: `${description} Viaja como texto: \`"${example}"\`.`,
    serialize: (value) => serialize(value as Value),
    parseValue,
    parseLiteral: (node) => parseValue(node.kind === Kind.STRING ? node.value : valueFromASTUntyped(node)),
  });
}

export const DinheiroScalar = textScalar({
  name: 'Dinheiro',
  description: 'Um valor em reais, exato até o centavo.',
  example: '1234.56',
  parse: lerDinheiro,
  serialize: escreverDinheiro,
});

export const DecimalScalar = textScalar({
  name: 'Decimal',
  description: 'Um número exato, como uma área ou uma alíquota.',
  example: '12.5',
  parse: (text) => Decimal.ler(text)?.toString(),
});

export const DataScalar = textScalar({
  name: 'Data',
  description: 'Um dia do calendário, sem hora nem fuso.',
  example: '2027-04-10',
  parse: lerData,
});

export const MesScalar = textScalar({
  name: 'Mes',
  description: 'Um mês do calendário.',
  example: '2027-04',
  parse: lerMes,
});

export const InstanteScalar = textScalar({
  name: 'Instante',
  description: 'Um momento, em ISO 8601 com fuso.',
  example: '2027-04-10T12:30:00.000Z',
  parse: (text) => (/^\d{4}-.+T.+(Z|[+-]\d\d:\d\d)$/.test(text) && Date.parse(text) ? new Date(text) : undefined),
  serialize: (instant) => instant.toISOString(),
});

export const JsonScalar = new GraphQLScalarType({
  name: 'JSON',
  description: 'Um valor JSON, cuja forma o campo descreve.',
});
