import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import {
  getNamedType,
  isEnumType,
  isIntrospectionType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import { useState } from 'react';
import { normalizar } from '@core/kernel';
import { Empty, SearchInput } from '@/shared/ui';
import classes from './Explorador.module.css';

const ROOTS = { Query: 'Consultas', Mutation: 'Operações', Subscription: 'Assinaturas' };
const MAX_FOUND = 60;

/** A field, an argument or a value of an enum. */
interface Member {
  readonly name: string;
  readonly description?: string | null;
  readonly type?: GraphQLType;
  readonly args?: readonly GraphQLArgument[];
}

function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) return type.getValues();
  return 'getFields' in type ? Object.values<Member>(type.getFields()) : [];
}

function search(schema: GraphQLSchema, text: string): Member[] {
  const words = normalizar(text).split(' ');
  const matches = (some: string) => words.every((word) => normalizar(some).includes(word));
  const all = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type) && !/(Connection|Edge)$/.test(type.name))
    .flatMap((type) => membersOf(type).map((member) => ({ ...member, name: `${type.name}.${member.name}` })));
  const byName = all.filter(({ name }) => matches(name));
  const byDescription = all.filter(({ name, description }) => !matches(name) && matches(description ?? ''));
  return [...byName, ...byDescription].slice(0, MAX_FOUND);
}

function Entry({ member, onOpen }: { member: Member; onOpen: (name: string) => void }) {
  const { name, description, type, args = [] } = member;
  return (
    <div>
      <div className={classes.signature}>
        <b>{name}</b>
        {type && ': '}
        {type && (
          <Anchor component="button" onClick={() => onOpen(getNamedType(type).name)}>
            {String(type)}
          </Anchor>
        )}
      </div>
      <Text size="sm" c="dimmed">
        {description}
      </Text>
      {args.length > 0 && (
        <Stack gap={4} ml="md" mt={4}>
          {args.map((argument) => (
            <Entry key={argument.name} member={argument} onOpen={onOpen} />
          ))}
        </Stack>
      )}
    </div>
  );
}

/** The schema's own descriptions, plugins' fields included. */
export function Referencia({ schema }: { schema: GraphQLSchema }) {
  const [trail, setTrail] = useState(['Query']);
  const [text, setText] = useState('');
  const type = schema.getType(trail.at(-1) ?? '');
  const members = text ? search(schema, text) : type ? membersOf(type) : [];
  const show = (names: string[]) => {
    setTrail(names);
    setText('');
  };

  return (
    <>
      <SearchInput key={trail.join()} label="Procurar um campo" value={text} onChange={setText} mt="sm" maw="none" />
      <Group gap="md" mt="xs" fz="sm">
        {Object.entries(ROOTS).map(([name, label]) => (
          <Anchor key={name} component="button" onClick={() => show([name])}>
            {label}
          </Anchor>
        ))}
        {trail.length > 1 && (
          <Anchor component="button" ml="auto" onClick={() => show(trail.slice(0, -1))}>
            Voltar a {trail.at(-2)}
          </Anchor>
        )}
      </Group>
      <div key={text + trail.join()} className={classes.pane} tabIndex={0} role="region" aria-label="Campos">
        {!text && <Title order={2}>{type?.name}</Title>}
        {!text && <Text size="sm">{type?.description}</Text>}
        {text && members.length === 0 && <Empty title="Nenhum campo tem essas palavras" />}
        {members.map((member) => (
          <div key={member.name} className={classes.entry}>
            <Entry member={member} onOpen={(name) => show([...trail, name])} />
          </div>
        ))}
      </div>
    </>
  );
}
