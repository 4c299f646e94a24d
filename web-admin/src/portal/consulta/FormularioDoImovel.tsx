import { Anchor, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { request } from '@/shared/api';
import { CpfCnpjInput, Form } from '@/shared/ui';
import { IdentificarImovel } from './consulta.generated';
import { usePasse } from './passe';

/** Asks for the inscrição and one thing more, and keeps the pass that they earn. */
export function FormularioDoImovel({ submit, onDone }: { submit: string; onDone?: () => void }) {
  const { guardar } = usePasse();
  const [comGuia, setComGuia] = useState(false);
  const form = useForm({ initialValues: { inscricao: '', cpfCnpj: '', linhaDigitavel: '' } });

  async function identificar({ inscricao, cpfCnpj, linhaDigitavel }: typeof form.values) {
    const input = comGuia ? { inscricao, linhaDigitavel } : { inscricao, cpfCnpj };
    guardar((await request(IdentificarImovel, { input })).identificarImovel.passe);
    onDone?.();
  }

  return (
    <Form form={form} submit={submit} onSubmit={identificar}>
      <TextInput
        label="Inscrição do imóvel"
        description="Está na capa do carnê do IPTU."
        required
        withAsterisk={false}
        autoComplete="off"
        {...form.getInputProps('inscricao')}
      />
      <div>
        {comGuia ? (
          <TextInput
            label="Linha digitável de uma guia do imóvel"
            description="Os 47 ou 48 números da guia. A guia pode estar vencida ou paga."
            required
            withAsterisk={false}
            inputMode="numeric"
            autoComplete="off"
            {...form.getInputProps('linhaDigitavel')}
          />
        ) : (
          <CpfCnpjInput
            label="CPF ou CNPJ do titular"
            required
            withAsterisk={false}
            {...form.getInputProps('cpfCnpj')}
          />
        )}
        <Anchor component="button" type="button" fz="sm" mt={6} py={2} onClick={() => setComGuia(!comGuia)}>
          {comGuia ? 'Usar o CPF ou CNPJ do titular' : 'Não sei o CPF, mas tenho o carnê'}
        </Anchor>
      </div>
    </Form>
  );
}
