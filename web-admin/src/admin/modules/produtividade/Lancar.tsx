import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { DateInput, DecimalInput, FormDialog, notify } from '@/shared/ui';
import { LancarPontos, ServidoresAPontuar, type AtividadeFragment } from './produtividade.generated';

interface Props {
  atividades: readonly AtividadeFragment[];
  dia: string;
  onClose: () => void;
}

export function Lancar({ atividades, dia, onClose }: Props) {
  const lancar = useMutation(LancarPontos);
  const servidores = useQuery(ServidoresAPontuar, {}).data?.servidores ?? [];
  const manuais = atividades.filter(({ manual }) => manual);
  const form = useForm({
    initialValues: {
      servidorId: '',
      dia,
      atividade: manuais[0]?.codigo ?? '',
      quantidade: '1',
      pontos: '',
      motivo: '',
    },
  });
  async function enviar({ atividade, quantidade, pontos, ...comuns }: typeof form.values) {
    await lancar({ input: { ...comuns, ...(atividade ? { atividade, quantidade: Number(quantidade) } : { pontos }) } });
    notify('Pontos lançados.');
  }
  return (
    <FormDialog title="Lançar pontos" submit="Lançar" form={form} onClose={onClose} onSubmit={enviar}>
      <NativeSelect
        label="Servidor"
        required
        data-autofocus
        data={[{ value: '', label: 'Escolha' }, ...servidores.map(({ id, nome }) => ({ value: id, label: nome }))]}
        {...form.getInputProps('servidorId')}
      />
      <DateInput label="Dia" required w="10rem" {...form.getInputProps('dia')} />
      <NativeSelect
        label="Atividade"
        data={[
          ...manuais.map(({ codigo, nome, pontos }) => ({ value: codigo, label: `${nome} (${number(pontos)})` })),
          { value: '', label: 'Ajuste' },
        ]}
        {...form.getInputProps('atividade')}
      />
      {form.values.atividade ? (
        <DecimalInput
          key="quantidade"
          label="Quantas vezes"
          places={0}
          required
          w="10rem"
          {...form.getInputProps('quantidade')}
        />
      ) : (
        <DecimalInput
          key="pontos"
          label="Pontos"
          description="Para tirar, use o sinal de menos."
          places={2}
          negative
          required
          {...form.getInputProps('pontos')}
        />
      )}
      <TextInput
        label="Motivo"
        description="Fica no extrato do servidor."
        required
        maxLength={500}
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
