import { Button, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { lerCpfCnpj } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { cpfCnpj } from '@/shared/format';
import { CpfInput, DataTable, FormDialog, Section } from '@/shared/ui';
import type { Opcoes, Usuario } from './usuario';
import { DesvincularIdentidade, VincularIdentidade } from './usuarios.generated';

interface Props {
  usuario: Usuario;
  /** Those that an administrator may add. A citizen adds their own. */
  meios: Opcoes['meiosDeEntrar'];
}

function Acrescentar({ usuario, meios, onClose }: Props & { onClose: () => void }) {
  const form = useForm({ initialValues: { meio: meios[0]?.codigo ?? '', sujeito: '' } });
  const vincular = useMutation(VincularIdentidade);
  const byCpf = meios.find(({ codigo }) => codigo === form.values.meio)?.tipo !== 'OIDC';
  return (
    <FormDialog
      title="Acrescentar meio de entrar"
      form={form}
      submit="Acrescentar"
      onSubmit={(dados) => vincular({ input: { ...dados, usuarioId: usuario.id } })}
      onClose={onClose}
    >
      <Text size="sm">Quem tiver esta identidade entra como {usuario.nome}, sem senha nem segunda etapa.</Text>
      <NativeSelect
        label="Meio"
        data-autofocus
        data={meios.map(({ codigo, nome }) => ({ value: codigo, label: nome }))}
        {...form.getInputProps('meio')}
      />
      {byCpf ? (
        <CpfInput label="CPF do servidor" required {...form.getInputProps('sujeito')} />
      ) : (
        <TextInput
          label="Identificador no provedor"
          description="O servidor o vê na recusa, ao tentar entrar por esse meio."
          required
          maxLength={255}
          {...form.getInputProps('sujeito')}
        />
      )}
    </FormDialog>
  );
}

export function Identidades({ usuario, meios }: Props) {
  const [adding, setAdding] = useState(false);
  const desvincular = useMutation(DesvincularIdentidade);
  if (usuario.identidades.length === 0 && meios.length === 0) return null;
  return (
    <Section
      title="Outros meios de entrar"
      actions={
        meios.length > 0 && (
          <Button size="xs" variant="default" onClick={() => setAdding(true)}>
            Acrescentar meio
          </Button>
        )
      }
    >
      <DataTable
        label="Outros meios de entrar"
        rows={usuario.identidades}
        rowKey={({ id }) => id}
        columns={[
          { label: 'Meio', value: ({ meio }) => meio },
          {
            label: 'Identificador',
            value: ({ sujeito }) => (lerCpfCnpj(sujeito) === sujeito ? cpfCnpj(sujeito) : sujeito),
          },
          {
            label: '',
            render: ({ id, meio }) => (
              <Confirm
                label="Remover"
                title="Remover meio de entrar"
                danger
                done="Meio removido."
                action={() => desvincular({ input: { id } })}
              >
                {usuario.nome} sai de todos os aparelhos e deixa de entrar por {meio}.
              </Confirm>
            ),
          },
        ]}
        empty={
          <Text size="sm" c="dimmed">
            Nenhum: só entra com senha.
          </Text>
        }
      />
      {adding && <Acrescentar usuario={usuario} meios={meios} onClose={() => setAdding(false)} />}
    </Section>
  );
}
