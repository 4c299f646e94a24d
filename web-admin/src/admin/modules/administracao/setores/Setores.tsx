import { Button, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconSitemap } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DataTable, Empty, FormDialog, Loaded, NewButton, Page, Section } from '@/shared/ui';
import { ExcluirSetor, ListarSetores, SalvarSetor, type ListarSetoresQuery } from './setores.generated';

type Setor = ListarSetoresQuery['setores'][number];

const HELP =
  'O setor diz onde cada servidor trabalha. Ele não dá nem tira permissões: isso é dos papéis. Só se exclui um setor sem usuários.';

function Formulario({ setor, onClose }: { setor: Partial<Setor>; onClose: () => void }) {
  const form = useForm({ initialValues: { nome: setor.nome ?? '', sigla: setor.sigla ?? '' } });
  const salvar = useMutation(SalvarSetor);
  return (
    <FormDialog
      title={setor.id ? 'Editar setor' : 'Novo setor'}
      form={form}
      submit="Salvar"
      onSubmit={(dados) => salvar({ input: { ...dados, id: setor.id } })}
      onClose={onClose}
    >
      <TextInput label="Nome" required maxLength={100} data-autofocus {...form.getInputProps('nome')} />
      <TextInput label="Sigla" maxLength={20} w="10rem" {...form.getInputProps('sigla')} />
    </FormDialog>
  );
}

export default function Setores() {
  const [editing, setEditing] = useState<Partial<Setor>>();
  const excluir = useMutation(ExcluirSetor);
  const buttons = (setor: Setor) => (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {setor.totalDeUsuarios === 0 && (
        <Confirm
          label="Excluir"
          title="Excluir o setor"
          danger
          done="Setor excluído."
          action={() => excluir({ input: { id: setor.id } })}
        >
          Ninguém trabalha em {setor.nome}.
        </Confirm>
      )}
      <Button size="compact-sm" variant="subtle" onClick={() => setEditing(setor)}>
        Editar
      </Button>
    </Group>
  );

  return (
    <Page title="Setores" help={HELP} actions={<NewButton onClick={() => setEditing({})}>Novo setor</NewButton>}>
      <Section>
        <Loaded query={useQuery(ListarSetores, {})}>
          {({ setores }) => (
            <DataTable
              label="Setores"
              rows={setores}
              rowKey={({ id }) => id}
              exportAs="setores"
              columns={[
                { label: 'Setor', value: ({ nome }) => nome },
                { label: 'Sigla', value: ({ sigla }) => sigla },
                {
                  label: 'Usuários',
                  kind: 'number',
                  value: ({ totalDeUsuarios }) => totalDeUsuarios,
                  link: ({ id, totalDeUsuarios }) => (totalDeUsuarios ? `/usuarios?setor=${id}` : null),
                },
                { label: '', render: buttons },
              ]}
              empty={
                <Empty icon={IconSitemap} title="Nenhum setor ainda">
                  Crie os da secretaria, como Atendimento, Cadastro e Tesouraria.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {editing && <Formulario setor={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
