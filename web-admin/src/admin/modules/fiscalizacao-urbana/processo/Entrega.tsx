import { Radio, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { EntregaNoLocalInput } from './processo-urbano.generated';

const FORMAS = {
  recebeu: 'Recebeu em mãos, agora',
  recusou: 'Recusou-se a receber',
  depois: 'Fica para depois: caixa postal, correio ou edital',
};

export interface ValoresDaEntrega {
  forma: keyof typeof FORMAS;
  quem: string;
  testemunha: string;
}

/** A ciência is never presumed. */
export const SEM_ENTREGA: ValoresDaEntrega = { forma: 'depois', quem: '', testemunha: '' };

export const entregaDosValores = ({ forma, quem, testemunha }: ValoresDaEntrega): EntregaNoLocalInput | null =>
  forma === 'depois' ? null : { quem, testemunha, recusou: forma === 'recusou' };

export function Entrega<Values extends { entrega: ValoresDaEntrega }>({ form }: { form: UseFormReturnType<Values> }) {
  const { forma } = form.values.entrega;
  return (
    <>
      <Radio.Group label="Ciência do responsável" {...form.getInputProps('entrega.forma')}>
        <Stack mt={6} gap="sm">
          {Object.entries(FORMAS).map(([value, label]) => (
            <Radio key={value} value={value} label={label} />
          ))}
        </Stack>
      </Radio.Group>
      {forma !== 'depois' && (
        <TextInput
          label={forma === 'recebeu' ? 'Quem recebeu' : 'Quem se recusou'}
          description="O nome e, se não for o responsável, o que é dele."
          required
          maxLength={75}
          {...form.getInputProps('entrega.quem')}
        />
      )}
      {forma === 'recusou' && (
        <TextInput
          label="Testemunha"
          description="O nome e um documento."
          required
          maxLength={75}
          {...form.getInputProps('entrega.testemunha')}
        />
      )}
    </>
  );
}
