import { Checkbox, NativeSelect, SimpleGrid, Stack, Text, TextInput, Title } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { DateInput, DecimalInput, optionsOf } from '@/shared/ui';
import type { Encargo, OQueSeCobraFragment } from './encargos.generated';
import { seRepete, temPercentual, USUAIS, type Formulario } from './formulario';
import { A_PARTIR_DE, alvosDe, APLICACOES, BASES, ENCARGOS } from './palavras';

interface Props {
  form: UseFormReturnType<Formulario>;
}

const INDICES: Partial<Record<Encargo, Record<string, string>>> = {
  CORRECAO: { ipca: 'IPCA', 'ipca-e': 'IPCA-E', inpc: 'INPC', 'igp-m': 'IGP-M', '': 'Nenhum: não corrigir' },
  JUROS: { '': 'Nenhum: um percentual fixo', selic: 'SELIC' },
};

const EM_DUAS = { cols: { base: 1, xs: 2 }, spacing: 'xs' };

function Percentual({ form }: Props) {
  return (
    <>
      <SimpleGrid {...EM_DUAS}>
        <DecimalInput label="Percentual" suffix="%" required {...form.getInputProps('percentual')} />
        <NativeSelect label="Aplicação" data={optionsOf(APLICACOES)} {...form.getInputProps('aplicacao')} />
        {form.values.aplicacao === 'DATA_ESPECIFICA' && (
          <DateInput label="Cobrar a partir de" required {...form.getInputProps('dataEspecifica')} />
        )}
        {seRepete(form.values) && <DecimalInput label="Até o máximo de" suffix="%" {...form.getInputProps('maximo')} />}
      </SimpleGrid>
      {seRepete(form.values) && (
        <Checkbox
          label="Capitalizado"
          description="Cada período incide também sobre os anteriores. Sem isto, é simples."
          {...form.getInputProps('capitalizado', { type: 'checkbox' })}
        />
      )}
    </>
  );
}

function ComoSeCobra({ form }: Props) {
  const { encargo } = form.values;
  const indices = INDICES[encargo];
  return (
    <Stack gap="sm">
      <Title order={2}>O que se cobra</Title>
      <NativeSelect
        label="Encargo"
        data={optionsOf(ENCARGOS)}
        {...form.getInputProps('encargo')}
        onChange={({ currentTarget }) => {
          const escolhido = currentTarget.value as Encargo;
          form.setValues({ encargo: escolhido, ...USUAIS[escolhido] });
        }}
      />
      {indices && <NativeSelect label="Índice" data={optionsOf(indices)} {...form.getInputProps('indice')} />}
      {temPercentual(form.values) && <Percentual form={form} />}
      {encargo !== 'CORRECAO' && (
        <NativeSelect
          label="Base de cálculo"
          description="Os encargos são os que vêm antes deste: correção, multa, juros, honorários e custas, nessa ordem."
          data={optionsOf(BASES)}
          {...form.getInputProps('base')}
        />
      )}
    </Stack>
  );
}

function OndeVale({ form, alvos }: Props & { alvos: OQueSeCobraFragment }) {
  const { encargo, fase } = form.values;
  const ano = { inputMode: 'numeric', maxLength: 4 } as const;
  const doDebito = fase === 'EXERCICIO' ? 'vence' : 'chega a essa fase';
  return (
    <Stack gap="sm">
      <Title order={2}>Onde vale</Title>
      <SimpleGrid {...EM_DUAS}>
        <NativeSelect label="Tributo ou receita" data={alvosDe(alvos)} {...form.getInputProps('tributo')} />
        <NativeSelect label="Fase" data={optionsOf(A_PARTIR_DE)} {...form.getInputProps('fase')} />
        <TextInput label="Do exercício" placeholder="Qualquer" {...ano} {...form.getInputProps('primeiroExercicio')} />
        <TextInput label="Ao exercício" placeholder="Qualquer" {...ano} {...form.getInputProps('ultimoExercicio')} />
        <DateInput label="Vale desde" required {...form.getInputProps('inicio')} />
        <DateInput label="Vale até" {...form.getInputProps('fim')} />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {encargo === 'CORRECAO' || encargo === 'JUROS'
          ? 'A regra alcança os dias de atraso entre essas datas, mesmo de débitos mais antigos.'
          : `A regra alcança o débito que ${doDebito} entre essas datas, e o acompanha até o pagamento.`}
      </Text>
      <TextInput
        label="Fundamento legal"
        placeholder="Lei, número e artigo"
        required
        maxLength={300}
        {...form.getInputProps('fundamento')}
      />
    </Stack>
  );
}

export function CamposDaRegra({ form, alvos }: Props & { alvos: OQueSeCobraFragment }) {
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <ComoSeCobra form={form} />
      <OndeVale form={form} alvos={alvos} />
    </SimpleGrid>
  );
}
