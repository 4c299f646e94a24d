import { Fieldset, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { CpfCnpjInput, optionsOf } from '@/shared/ui';
import type { Banco, Valores } from './valores';

const LEIAUTES = optionsOf({ CNAB240: 'CNAB 240', CNAB400: 'CNAB 400' });
const ENVIOS = optionsOf({ REMESSA: 'Arquivo de remessa', API: 'API do banco' });

interface Props {
  form: UseFormReturnType<Valores>;
  banco: Banco;
  /** What identifies a convênio cannot change: its number or, at a bank that gives none, its account. */
  salvo: boolean;
}

export function CamposDoBoleto({ form, banco: { campos }, salvo }: Props) {
  const identidade = campos.some(({ nome }) => nome === 'convenio') ? ['convenio'] : ['agencia', 'conta'];
  return (
    <>
      <Fieldset legend="Conta de cobrança, como no contrato">
        <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
          {campos.map(({ nome, rotulo, padrao }) => (
            <TextInput
              key={nome}
              label={rotulo}
              required={!padrao}
              placeholder={padrao ?? undefined}
              maxLength={nome.startsWith('digito') ? 1 : 20}
              {...(salvo && identidade.includes(nome) && { readOnly: true, variant: 'filled' })}
              {...form.getInputProps(nome)}
            />
          ))}
        </SimpleGrid>
      </Fieldset>
      <Fieldset legend="Beneficiário, como sai no boleto">
        <Stack gap="xs">
          <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
            <TextInput label="Nome do beneficiário" required maxLength={100} {...form.getInputProps('beneficiario')} />
            <CpfCnpjInput label="CNPJ" required {...form.getInputProps('cnpj')} />
          </SimpleGrid>
          <TextInput label="Endereço completo" required maxLength={120} {...form.getInputProps('endereco')} />
        </Stack>
      </Fieldset>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <NativeSelect
          label="Registrar por"
          description="A API tem a sua própria tela."
          data={ENVIOS}
          {...form.getInputProps('envio')}
        />
        <NativeSelect
          label="Leiaute"
          description="O das remessas."
          data={LEIAUTES}
          disabled={form.values.envio === 'API'}
          {...form.getInputProps('leiaute')}
        />
        <TextInput
          label="Próximo nosso número"
          description="Se vem de outro sistema, continue de onde ele parou."
          required
          inputMode="numeric"
          {...form.getInputProps('proximoNossoNumero')}
        />
        <TextInput
          label="Dias até a baixa"
          description="Após o vencimento, o banco ainda recebe por este prazo."
          required
          maxLength={2}
          inputMode="numeric"
          {...form.getInputProps('diasParaBaixa')}
        />
      </SimpleGrid>
    </>
  );
}
