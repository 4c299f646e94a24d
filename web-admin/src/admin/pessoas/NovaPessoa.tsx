import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { lerCpfCnpj } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { CpfCnpjInput, FormDialog } from '@/shared/ui';
import type { Pessoa } from './pessoa';
import { CadastrarPessoa } from './pessoas.generated';
import { Semelhantes } from './Semelhantes';

interface NovaPessoaProps {
  /** What was searched for in vain: a name or a document. */
  busca: string;
  onChoose: (pessoa: Pessoa) => void;
  onClose: () => void;
}

export function NovaPessoa({ busca, onChoose, onClose }: NovaPessoaProps) {
  const cpfCnpj = lerCpfCnpj(busca) ?? '';
  const form = useForm({ initialValues: { cpfCnpj, nome: cpfCnpj || !/\p{L}/u.test(busca) ? '' : busca } });
  const cadastrar = useMutation(CadastrarPessoa);

  return (
    <FormDialog
      title="Novo contribuinte"
      size="lg"
      submit="Cadastrar e escolher"
      form={form}
      onClose={onClose}
      onSubmit={async (input) => onChoose((await cadastrar({ input })).cadastrarContribuinte.contribuinte)}
    >
      <CpfCnpjInput label="CPF ou CNPJ" required data-autofocus {...form.getInputProps('cpfCnpj')} />
      <TextInput label="Nome ou razão social" required maxLength={200} {...form.getInputProps('nome')} />
      <Semelhantes
        {...form.values}
        action="Escolher este"
        onChoose={(pessoa) => {
          onChoose(pessoa);
          onClose();
        }}
      />
    </FormDialog>
  );
}
