import { Alert, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { garantido } from '@core/kernel';
import { useMutation, useQuery, type Operation } from '@/shared/api';
import { money } from '@/shared/format';
import { FormDialog, Loading, notify } from '@/shared/ui';
import type { ResultadoDoAjusteFragment as Resultado } from './ajuste.generated';
import { Efeito } from './Efeito';

const JUSTIFICATIVA = { motivo: '', fundamento: '', processo: '' };
type Justificativa = typeof JUSTIFICATIVA;
const ESPERA_MS = 300;

/** A form with a kind's own fields, and those that every ajuste has. */
export const useAjusteForm = <Values extends object>(initialValues: Values) =>
  useForm<Values & Justificativa>({ initialValues: { ...JUSTIFICATIVA, ...initialValues } });

export function avisarDoAjuste({ nome, numero, estado }: NonNullable<Resultado['ajuste']>): void {
  const como = estado === 'PENDENTE' ? 'aguarda a aprovação de outra pessoa' : 'foi efetivado';
  notify(`${nome}: o ajuste nº ${numero} ${como}.`);
}

function Previa({ previa: { efeito, valor, limite, jaAjustado, exigeAprovacao } }: Pick<Resultado, 'previa'>) {
  const somado = jaAjustado === '0.00' ? '' : `, somado a ${money(jaAjustado)} de ajustes recentes,`;
  return (
    <Alert color={exigeAprovacao ? 'yellow' : 'blue'} p="sm" role="status" title="O que vai acontecer">
      <Efeito frases={efeito} />
      {exigeAprovacao && !limite && (
        <Text size="sm" fw={600} mt="xs">
          Este ajuste sempre pede aprovação. Nada muda até que outra pessoa aprove.
        </Text>
      )}
      {exigeAprovacao && limite && (
        <Text size="sm" fw={600} mt="xs">
          O valor de {money(valor)}
          {somado} passa do limite de {money(limite)}. Nada muda até que outra pessoa aprove.
        </Text>
      )}
    </Alert>
  );
}

interface DialogoDeAjusteProps<Values, Input> {
  title: string;
  /** The button, when no approval is needed. */
  submit: string;
  danger?: boolean;
  /** A mutation that selects `...ResultadoDoAjuste`. */
  operation: Operation<Record<string, Resultado>, { input: Input }>;
  /** From `useAjusteForm`. */
  form: UseFormReturnType<Values>;
  /** The kind's own part of the input; `undefined` while it is incomplete. */
  pedido: NoInfer<Input> | undefined;
  required?: readonly ('fundamento' | 'processo')[];
  onDone?: (ajuste: NonNullable<Resultado['ajuste']>) => void;
  onClose: () => void;
  /** The kind's own fields. */
  children?: ReactNode;
}

const unico = (resposta: Record<string, Resultado>) => garantido(Object.values(resposta)[0]);

/** Asks for any kind of ajuste. It shows the effect as the server works it out, and whether someone must approve. */
export function DialogoDeAjuste<Values extends Justificativa, Input extends object>(
  props: DialogoDeAjusteProps<Values, Input>,
) {
  const { title, submit, danger, operation, form, pedido, required = [], onDone, onClose, children } = props;
  const pedir = useMutation(operation);
  const digitado = JSON.stringify(pedido ?? null);
  const [parado] = useDebouncedValue(digitado, ESPERA_MS);
  const simulado = { ...(JSON.parse(parado) as Input), simular: true };
  const simulacao = useQuery(operation, { input: simulado }, { enabled: parado !== 'null', keep: true });
  const previa = pedido && simulacao.data && !simulacao.error ? unico(simulacao.data).previa : undefined;

  async function enviar({ motivo, fundamento, processo }: Values) {
    const { ajuste } = unico(await pedir({ input: { ...garantido(pedido), motivo, fundamento, processo } }));
    avisarDoAjuste(garantido(ajuste));
    onDone?.(garantido(ajuste));
  }

  return (
    <FormDialog
      title={title}
      size="lg"
      form={form}
      submit={previa?.exigeAprovacao ? 'Pedir aprovação' : submit}
      danger={danger}
      disabled={!previa || simulacao.isPlaceholderData || parado !== digitado}
      onSubmit={enviar}
      onClose={onClose}
    >
      {children}
      {previa && <Previa previa={previa} />}
      {pedido && !previa && !simulacao.error && <Loading />}
      {pedido && simulacao.error && (
        <Alert color="red" p="sm">
          {simulacao.error.message}
        </Alert>
      )}
      <TextInput label="Motivo" required maxLength={500} data-autofocus {...form.getInputProps('motivo')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput
          label="Fundamento legal"
          required={required.includes('fundamento')}
          maxLength={200}
          {...form.getInputProps('fundamento')}
        />
        <TextInput
          label="Processo"
          required={required.includes('processo')}
          maxLength={200}
          {...form.getInputProps('processo')}
        />
      </SimpleGrid>
    </FormDialog>
  );
}
