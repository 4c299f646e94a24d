import { Button, Group, NativeSelect, PasswordInput, Tabs, Text, Textarea } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import { buildClientSchema, getIntrospectionQuery, OperationTypeNode, type IntrospectionQuery } from 'graphql';
import { useEffect, useState } from 'react';
import { request, type Operation } from '@/shared/api';
import { serverPath } from '@/shared/town';
import { Empty, FormDialog, Loaded, notifyFailure, Page, Section } from '@/shared/ui';
import { Editor } from './Editor';
import { EXAMPLES } from './examples';
import classes from './Explorador.module.css';
import { Referencia } from './Referencia';
import { kindOf, run } from './run';

const HELP = [
  'Escreva uma operação GraphQL, ou parta de um exemplo. Ctrl+Espaço completa os nomes, e Ctrl+Enter executa.',
  'Ela corre com as suas permissões, sobre os dados de verdade. Com um token, corre com as dele.',
];
const MAX_ANSWERS = 50;
const INTROSPECTION: Operation<IntrospectionQuery, object> = {
  name: '',
  text: getIntrospectionQuery(),
  idempotent: false,
};

function readVariables(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text.trim() || '{}');
    return value?.constructor === Object ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

function Answers({ answers, running }: { answers: unknown[]; running: boolean }) {
  if (answers.length === 0) return <Empty title={running ? 'Esperando o servidor…' : 'A resposta aparece aqui'} />;
  return (
    <pre className={classes.answer} tabIndex={0} role="region" aria-label="Resposta">
      {answers.map((answer) => JSON.stringify(answer, null, 2)).join('\n')}
    </pre>
  );
}

export default function Explorador() {
  const schema = useQuery({
    queryKey: ['schema'],
    queryFn: async () => buildClientSchema(await request(INTROSPECTION, {})),
    staleTime: Infinity,
  });
  const [example, setExample] = useState(EXAMPLES[0]?.text ?? '');
  const [query, setQuery] = useState(example);
  const [variablesText, setVariablesText] = useState('');
  const [token, setToken] = useState('');
  const [tab, setTab] = useState<string | null>('referencia');
  const [answers, setAnswers] = useState<unknown[]>([]);
  const [running, setRunning] = useState<AbortController>();
  const [confirming, setConfirming] = useState(false);
  const variables = readVariables(variablesText);
  useEffect(() => () => running?.abort(), [running]);

  async function execute() {
    const current = new AbortController();
    setRunning(current);
    setAnswers([]);
    setTab('resposta');
    await run({ query, variables, token: token.trim() }, current.signal, (answer) =>
      setAnswers((earlier) => [answer, ...earlier].slice(0, MAX_ANSWERS)),
    ).catch((error: unknown) => current.signal.aborted || notifyFailure(error));
    setRunning((latest) => (latest === current ? undefined : latest));
  }

  function start() {
    if (!variables) return;
    if (kindOf(query) === OperationTypeNode.MUTATION) setConfirming(true);
    else void execute();
  }

  return (
    <Page title="Explorador da API" subtitle={location.origin + serverPath('graphql')} help={HELP}>
      <div
        className={classes.panes}
        onKeyDownCapture={(event) => {
          if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
          event.preventDefault();
          event.stopPropagation();
          start();
        }}
      >
        <Section>
          <Group gap="xs" align="flex-end">
            <NativeSelect
              label="Exemplo"
              flex={1}
              value={example}
              data={EXAMPLES.map(({ title, text }) => ({ label: title, value: text }))}
              onChange={({ currentTarget: { value } }) => {
                setExample(value);
                setQuery(value);
              }}
            />
            {running ? (
              <Button variant="default" leftSection={<IconPlayerStop size={16} />} onClick={() => running.abort()}>
                Parar
              </Button>
            ) : (
              <Button leftSection={<IconPlayerPlay size={16} />} onClick={start}>
                Executar
              </Button>
            )}
          </Group>
          <Editor key={example} label="Operação" initial={example} schema={schema.data} onChange={setQuery} />
          <Textarea
            label="Variáveis"
            placeholder='{ "id": "…" }'
            rows={2}
            resize="vertical"
            spellCheck={false}
            value={variablesText}
            error={!variables && 'Escreva um objeto JSON, como { "exercicio": 2027 }.'}
            onChange={({ currentTarget }) => setVariablesText(currentTarget.value)}
          />
          <PasswordInput
            label="Token"
            description="Opcional, para ver o que um sistema parceiro veria. Não fica guardado."
            autoComplete="new-password"
            value={token}
            onChange={({ currentTarget }) => setToken(currentTarget.value)}
          />
        </Section>
        <Section>
          <Tabs value={tab} onChange={setTab} keepMounted>
            <Tabs.List>
              <Tabs.Tab value="referencia">Referência</Tabs.Tab>
              <Tabs.Tab value="resposta">Resposta</Tabs.Tab>
            </Tabs.List>
            <Tabs.Panel value="referencia">
              <Loaded query={schema}>{(loaded) => <Referencia schema={loaded} />}</Loaded>
            </Tabs.Panel>
            <Tabs.Panel value="resposta">
              <Answers answers={answers} running={running !== undefined} />
            </Tabs.Panel>
          </Tabs>
        </Section>
      </div>
      {confirming && (
        <FormDialog
          title="Alterar os dados?"
          submit="Executar"
          danger
          onSubmit={execute}
          onClose={() => setConfirming(false)}
        >
          <Text size="sm">Esta operação vale de verdade para o município, e fica na trilha de auditoria.</Text>
        </FormDialog>
      )}
    </Page>
  );
}
