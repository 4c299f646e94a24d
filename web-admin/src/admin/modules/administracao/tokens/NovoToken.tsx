import { Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Segredo } from '@/admin/Segredo';
import { useMutation } from '@/shared/api';
import { Dialog, Form } from '@/shared/ui';
import { EscolhaDePermissoes } from '../papeis/EscolhaDePermissoes';
import type { ListarPapeisQuery } from '../papeis/papeis.generated';
import { among } from '../papeis/permissoes';
import { CriarToken } from './tokens.generated';

const TERMS = [
  { value: '30', label: '30 dias' },
  { value: '90', label: '90 dias' },
  { value: '365', label: '1 ano' },
  { value: '', label: 'Até ser revogado' },
];

export function NovoToken({ papeis, permissoes, onClose }: ListarPapeisQuery & { onClose: () => void }) {
  const criar = useMutation(CriarToken);
  const [segredo, setSegredo] = useState<string>();
  const form = useForm({
    initialValues: { nome: '', papel: '', dias: '365', limitado: false, escopo: [] as string[] },
  });
  const ofRole = among(permissoes, papeis.find(({ codigo }) => codigo === form.values.papel)?.permissoes ?? []);
  const escopo = among(ofRole, form.values.escopo).map(({ codigo }) => codigo);

  async function send({ nome, papel, dias, limitado }: typeof form.values) {
    const input = { nome, papel, validadeEmDias: dias ? Number(dias) : null, escopo: limitado ? escopo : null };
    setSegredo((await criar({ input })).criarToken.segredo);
  }

  if (segredo) {
    return (
      <Segredo title="Token criado" segredo={segredo} onClose={onClose}>
        O sistema o envia no cabeçalho Authorization, depois da palavra Bearer. Se o perder, revogue o token e crie
        outro.
      </Segredo>
    );
  }
  return (
    <Dialog title="Novo token" size="xl" onClose={onClose}>
      <Form
        form={form}
        submit="Criar token"
        disabled={form.values.limitado && escopo.length === 0}
        onSubmit={send}
        onCancel={onClose}
      >
        <TextInput
          label="Para que serve"
          placeholder="Sistema de contabilidade"
          required
          maxLength={200}
          data-autofocus
          {...form.getInputProps('nome')}
        />
        <SimpleGrid cols={2}>
          <NativeSelect
            label="Papel"
            required
            data={[
              { value: '', label: 'Escolha' },
              ...papeis.map(({ codigo, nome }) => ({ value: codigo, label: nome })),
            ]}
            {...form.getInputProps('papel')}
          />
          <NativeSelect label="Validade" data={TERMS} {...form.getInputProps('dias')} />
        </SimpleGrid>
        <Checkbox
          label="Limitar a algumas permissões do papel"
          description={
            form.values.limitado && (form.values.papel ? 'Marque ao menos uma.' : 'Escolha o papel para vê-las.')
          }
          {...form.getInputProps('limitado', { type: 'checkbox' })}
        />
        {form.values.limitado && (
          <EscolhaDePermissoes
            permissoes={ofRole}
            value={escopo}
            onChange={(codigos) => form.setFieldValue('escopo', codigos)}
          />
        )}
      </Form>
    </Dialog>
  );
}
