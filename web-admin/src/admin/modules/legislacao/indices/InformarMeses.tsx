import { SimpleGrid, Text, Textarea } from '@mantine/core';
import { useForm, type GetInputPropsReturnType } from '@mantine/form';
import { Decimal } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { count, date } from '@/shared/format';
import { DataTable, DecimalInput, FormDialog, MonthInput, notify, type Column } from '@/shared/ui';
import { lerColagem, lerMesColado } from '../colagem';
import { InformarIndice, type IndiceFragment } from './indices.generated';

type Informado = IndiceFragment['meses'][number];

interface Props {
  indice: IndiceFragment;
  onClose: () => void;
}

const gravadoEm = ({ meses }: IndiceFragment, mes: string) => meses.find((um) => um.mes === mes)?.variacao;

function corrige(indice: IndiceFragment, { mes, variacao }: Informado): boolean {
  const gravado = gravadoEm(indice, mes);
  return gravado !== undefined && variacao !== '' && !Decimal.de(gravado).igualA(variacao);
}

const Motivo = (props: GetInputPropsReturnType) => (
  <Textarea
    label="Motivo da correção"
    description="Corrigir um mês muda os acréscimos dos débitos em aberto. As guias já emitidas não mudam."
    required
    maxLength={500}
    {...props}
  />
);

function useInformar({ codigo, nome }: IndiceFragment) {
  const informar = useMutation(InformarIndice);
  return async (meses: Informado[], motivo: string) => {
    await informar({ input: { indice: codigo, meses, motivo: motivo || null } });
    notify(`${nome}: ${count(meses.length, 'mês salvo', 'meses salvos')}.`);
  };
}

export function InformarMes({ indice, mes: inicial, onClose }: Props & { mes: string }) {
  const informar = useInformar(indice);
  const form = useForm({ initialValues: { mes: inicial, variacao: gravadoEm(indice, inicial) ?? '', motivo: '' } });
  return (
    <FormDialog
      title={`Informar mês: ${indice.nome}`}
      submit="Salvar mês"
      form={form}
      onSubmit={({ mes, variacao, motivo }) => informar([{ mes, variacao }], motivo)}
      onClose={onClose}
    >
      <Text size="sm">Use a variação do mês, e não a acumulada. Fonte: {indice.fonte}.</Text>
      <SimpleGrid cols={2}>
        <MonthInput label="Mês" required {...form.getInputProps('mes')} />
        <DecimalInput
          label="Variação"
          required
          negative
          suffix="%"
          data-autofocus
          {...form.getInputProps('variacao')}
        />
      </SimpleGrid>
      {corrige(indice, form.values) && <Motivo {...form.getInputProps('motivo')} />}
    </FormDialog>
  );
}

function lerMeses(texto: string) {
  const { linhas, problema } = lerColagem(texto, lerMesColado, 'o mês');
  return { meses: linhas.map(({ chave, valor }) => ({ mes: chave, variacao: valor })), problema };
}

export function ColarMeses({ indice, onClose }: Props) {
  const informar = useInformar(indice);
  const form = useForm({
    initialValues: { meses: '', motivo: '' },
    validate: { meses: (texto) => lerMeses(texto).problema },
  });
  const { meses } = lerMeses(form.values.meses);
  const mudam = meses.filter((um) => gravadoEm(indice, um.mes) === undefined || corrige(indice, um));

  const colunas: Column<Informado>[] = [
    { label: 'Mês', render: ({ mes }) => date(mes) },
    { label: 'Variação', kind: 'number', render: ({ variacao }) => `${Decimal.de(variacao).formatar(2)}%` },
    {
      label: 'O que acontece',
      render: ({ mes }) => {
        const gravado = gravadoEm(indice, mes);
        return gravado === undefined ? 'Mês novo' : `Corrige ${Decimal.de(gravado).formatar(2)}%`;
      },
    },
  ];
  return (
    <FormDialog
      title={`Colar meses: ${indice.nome}`}
      submit="Salvar meses"
      size="lg"
      form={form}
      onSubmit={({ motivo }) => informar(meses, motivo)}
      onClose={onClose}
    >
      <Textarea
        label="Meses e variações"
        description="Um mês por linha, com a variação em %. Pode copiar de uma planilha."
        placeholder={'mm/aaaa  0,00'}
        required
        rows={6}
        data-autofocus
        {...form.getInputProps('meses')}
      />
      {mudam.length > 0 && <DataTable label="Meses que mudam" rows={mudam} columns={colunas} empty={null} />}
      {mudam.length < meses.length && (
        <Text size="sm" c="dimmed">
          {count(meses.length - mudam.length, 'mês já consta', 'meses já constam')} com o mesmo valor.
        </Text>
      )}
      {meses.some((um) => corrige(indice, um)) && <Motivo {...form.getInputProps('motivo')} />}
    </FormDialog>
  );
}
