import { Button, Group, Text } from '@mantine/core';
import { IconId } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useIsAdministrator } from '@/shared/session';
import {
  ActionButton,
  DataTable,
  Empty,
  Loaded,
  NewButton,
  notify,
  Page,
  Section,
  Status,
  statusColumn,
} from '@/shared/ui';
import { TwoLines } from '../Cells';
import { AREAS } from '../words';
import { FormularioDeProvedor, type Provedor } from './FormularioDeProvedor';
import { ExcluirProvedor, ListarProvedores, TestarProvedor } from './provedores.generated';

const HELP = [
  'Um provedor OpenID Connect, como o gov.br ou o diretório da prefeitura, deixa entrar sem a senha daqui. Cadastre o município no provedor, informando o endereço de retorno, e traga para cá o que ele fornecer.',
  'O cidadão ganha uma conta na primeira entrada. O servidor só entra depois que a sua identidade é acrescentada ao seu usuário.',
];

function Buttons({ provedor: { id, nome }, onEdit }: { provedor: Provedor; onEdit: () => void }) {
  const [testar, excluir] = [useMutation(TestarProvedor), useMutation(ExcluirProvedor)];
  return (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      <ActionButton
        size="compact-sm"
        variant="subtle"
        action={() =>
          testar({ input: { id } }).then(() => notify(`${nome} respondeu. Para testar o segredo, entre por ele.`))
        }
      >
        Testar
      </ActionButton>
      <Button size="compact-sm" variant="subtle" onClick={onEdit}>
        Editar
      </Button>
      <Confirm
        label="Excluir"
        title="Excluir o provedor"
        danger
        done="Provedor excluído."
        action={() => excluir({ input: { id } })}
      >
        Quem entrou por {nome} é desconectado. Quem só entra por ele fica sem acesso, até que o provedor seja cadastrado
        de novo.
      </Confirm>
    </Group>
  );
}

function Certificado({ ligado }: { ligado: boolean }) {
  return (
    <Section title="Certificado digital" actions={<Status of={ligado ? ['Ligado', 'green'] : ['Desligado', 'gray']} />}>
      <Text size="sm">
        {ligado
          ? 'Cidadãos e empresas entram com e-CPF ou e-CNPJ; servidores, com o e-CPF acrescentado ao seu usuário.'
          : 'Para aceitar e-CPF e e-CNPJ, peça a quem opera a instalação que ligue o login por certificado.'}
      </Text>
    </Section>
  );
}

export default function Provedores() {
  const [editing, setEditing] = useState<Partial<Provedor>>();
  const administrator = useIsAdministrator();
  return (
    <Page
      title="Provedores de login"
      help={HELP}
      subtitle={administrator ? undefined : 'Só um administrador cadastra um novo provedor.'}
      actions={administrator && <NewButton onClick={() => setEditing({})}>Novo provedor</NewButton>}
    >
      <Loaded query={useQuery(ListarProvedores, {})}>
        {({ provedoresDeLogin, enderecoDeRetornoDoLogin, meiosDeEntrar }) => (
          <>
            <Section>
              <DataTable
                label="Provedores de login"
                rows={provedoresDeLogin}
                rowKey={({ id }) => id}
                columns={[
                  {
                    label: 'Provedor',
                    value: ({ nome }) => nome,
                    render: ({ nome, emissor }) => <TwoLines note={emissor}>{nome}</TwoLines>,
                  },
                  { label: 'Área', value: ({ area }) => AREAS[area] },
                  { label: 'Prova o CPF', value: ({ govbr }) => (govbr ? 'Sim' : 'Não') },
                  statusColumn<Provedor>('Situação', ({ ativo }) => (ativo ? ['Ativo', 'green'] : ['Inativo', 'gray'])),
                  {
                    label: '',
                    render: (provedor) => <Buttons provedor={provedor} onEdit={() => setEditing(provedor)} />,
                  },
                ]}
                empty={
                  <Empty icon={IconId} title="Nenhum provedor">
                    Com o gov.br, o cidadão prova o CPF sem ir à prefeitura.
                  </Empty>
                }
              />
            </Section>
            <Certificado ligado={meiosDeEntrar.some(({ tipo }) => tipo === 'CERTIFICADO')} />
            {editing && (
              <FormularioDeProvedor
                provedor={editing}
                enderecoDeRetornoDoLogin={enderecoDeRetornoDoLogin}
                onClose={() => setEditing(undefined)}
              />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
