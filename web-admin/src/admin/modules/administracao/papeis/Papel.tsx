import { Alert, Group, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { useCan } from '@/shared/session';
import { Form, notify, Page, Section } from '@/shared/ui';
import { codeFor, needsLetters } from '../words';
import { EscolhaDePermissoes } from './EscolhaDePermissoes';
import { ListarPapeis, SalvarPapel, type ListarPapeisQuery } from './papeis.generated';
import { ADMIN, among, type Papel } from './permissoes';

const HELP = [
  'Marque só o que o trabalho pede. Quem faz algo precisa também poder ver o assunto: para emitir guias, por exemplo, marque ainda ver guias, débitos, contribuintes e imóveis.',
  'Você só concede permissões que tem.',
];

function Editor({ papel, papeis, permissoes }: ListarPapeisQuery & { papel?: Papel }) {
  const [salvar, navigate, can] = [useMutation(SalvarPapel), useNavigate(), useCan()];
  const codesOf = (one?: Papel) => among(permissoes, one?.permissoes ?? []).map(({ codigo }) => codigo);
  const form = useForm({
    initialValues: { nome: papel?.nome ?? '', permissoes: codesOf(papel) },
    validate: { nome: needsLetters },
  });
  const choose = (codigos: string[]) => form.setFieldValue('permissoes', codigos);

  async function send(dados: typeof form.values) {
    await salvar({ input: { ...dados, codigo: papel?.codigo ?? codeFor(dados.nome), novo: !papel } });
    notify('Papel salvo.');
    await navigate('/papeis');
  }

  if (papel?.codigo === ADMIN) {
    return (
      <Alert color="blue">
        O administrador tem todas as permissões, inclusive as que vierem a existir. Este papel não pode ser alterado.
      </Alert>
    );
  }
  return (
    <Section>
      <Form
        form={form}
        submit={papel ? 'Salvar' : 'Criar papel'}
        onSubmit={send}
        onCancel={() => void navigate('/papeis')}
      >
        <Group align="flex-start">
          <TextInput label="Nome do papel" required maxLength={60} w="20rem" {...form.getInputProps('nome')} />
          {!papel && (
            <NativeSelect
              label="Começar com as permissões de"
              data={[
                { value: '', label: 'Nenhum papel' },
                ...papeis.map(({ id, nome }) => ({ value: id, label: nome })),
              ]}
              onChange={({ currentTarget }) =>
                choose(codesOf(papeis.find(({ id }) => id === currentTarget.value)).filter((codigo) => can(codigo)))
              }
            />
          )}
        </Group>
        <EscolhaDePermissoes permissoes={permissoes} value={form.values.permissoes} onChange={choose} />
      </Form>
    </Section>
  );
}

const reachOf = ({ totalDeUsuarios, totalDeTokens }: Papel) =>
  `Vale para ${count(totalDeUsuarios, 'usuário', 'usuários')} e ${count(totalDeTokens, 'token', 'tokens')}. Uma mudança os alcança na hora.`;

export default function PaginaDoPapel() {
  const { id } = useParams();
  function pick(data: ListarPapeisQuery) {
    const papel = data.papeis.find((one) => one.id === id);
    return id && !papel ? null : { ...data, papel };
  }
  return (
    <Registro query={useQuery(ListarPapeis, {})} pick={pick} titulos={['Papel', 'Papel não encontrado']}>
      {(data) => (
        <Page
          title={data.papel?.nome ?? 'Novo papel'}
          subtitle={data.papel && reachOf(data.papel)}
          help={HELP}
          back={{ to: '/papeis', label: 'Papéis' }}
        >
          <Editor {...data} />
        </Page>
      )}
    </Registro>
  );
}
