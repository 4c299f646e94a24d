import { Checkbox, NativeSelect, PasswordInput, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useIsAdministrator } from '@/shared/session';
import { FormDialog } from '@/shared/ui';
import { codeFor, needsLetters } from '../words';
import { SalvarProvedor, type ListarProvedoresQuery } from './provedores.generated';

export type Provedor = ListarProvedoresQuery['provedoresDeLogin'][number];

const AUDIENCES = [
  { value: 'PORTAL', label: 'Cidadãos, no portal' },
  { value: 'ADMIN', label: 'Servidores' },
];

interface Props {
  provedor: Partial<Provedor>;
  enderecoDeRetornoDoLogin: string;
  onClose: () => void;
}

export function FormularioDeProvedor({ provedor, enderecoDeRetornoDoLogin, onClose }: Props) {
  const { id, nome = '', area = 'PORTAL', emissor = '', clienteId = '', govbr = false, ativo = true } = provedor;
  const form = useForm({
    initialValues: { nome, area, emissor, clienteId, govbr, ativo, segredo: '' },
    validate: { nome: needsLetters },
  });
  const salvar = useMutation(SalvarProvedor);
  const administrator = useIsAdministrator();
  // The same service may be added once for each area.
  const codigo =
    provedor.codigo ?? codeFor(form.values.area === 'ADMIN' ? `servidores ${form.values.nome}` : form.values.nome);

  return (
    <FormDialog
      title={id ? 'Editar provedor' : 'Novo provedor'}
      size="lg"
      form={form}
      submit="Salvar"
      onSubmit={(dados) => salvar({ input: { ...dados, codigo, novo: !id } })}
      onClose={onClose}
    >
      <SimpleGrid cols={2}>
        <TextInput
          label="Nome no botão"
          placeholder="gov.br"
          required
          maxLength={40}
          data-autofocus
          {...form.getInputProps('nome')}
        />
        <NativeSelect
          label="Quem entra por ele"
          data={AUDIENCES}
          disabled={Boolean(id)}
          {...form.getInputProps('area')}
        />
      </SimpleGrid>
      <TextInput
        label="Endereço de retorno"
        description="Informe-o ao provedor como redirect_uri."
        variant="filled"
        readOnly
        value={enderecoDeRetornoDoLogin + codigo}
        onFocus={(event) => event.currentTarget.select()}
      />
      <TextInput
        label="Endereço do emissor"
        description={administrator ? 'O issuer, que começa por https://.' : 'Só um administrador o altera.'}
        readOnly={!administrator}
        variant={administrator ? undefined : 'filled'}
        required
        maxLength={500}
        {...form.getInputProps('emissor')}
      />
      <SimpleGrid cols={2}>
        <TextInput
          label="Identificador do cliente"
          description={administrator ? 'O client_id.' : 'Só um administrador o altera.'}
          readOnly={!administrator}
          variant={administrator ? undefined : 'filled'}
          required
          maxLength={200}
          autoComplete="off"
          {...form.getInputProps('clienteId')}
        />
        <PasswordInput
          label="Segredo do cliente"
          description={id ? 'Em branco, fica o atual.' : 'O client_secret.'}
          required={!id}
          autoComplete="new-password"
          {...form.getInputProps('segredo')}
        />
      </SimpleGrid>
      <Checkbox
        label="É o gov.br"
        description={`O CPF de uma conta prata ou ouro passa a valer como prova. ${administrator ? 'Nunca marque para outro provedor: ele poderia abrir os dados de qualquer contribuinte.' : 'Só um administrador marca esta opção.'}`}
        disabled={!administrator && !govbr}
        {...form.getInputProps('govbr', { type: 'checkbox' })}
      />
      <Checkbox
        label="Ativo"
        description="Desativar desconecta quem entrou por ele. Só um administrador o ativa de novo."
        disabled={!administrator && !ativo}
        {...form.getInputProps('ativo', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}
