import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, type Operation } from '@/shared/api';
import { DialogoDoAto, sobre, type AtoProps } from './Ato';
import {
  ArquivarNoGabinete,
  DesapensarNoGabinete,
  DesistirNoGabinete,
  ReabrirNoGabinete,
  RetomarNoGabinete,
  SuspenderNoGabinete,
} from './atos.generated';

type Sobre = ReturnType<typeof sobre>;

interface Palavras {
  /** The dialog's title, and its button. */
  ato: string;
  efeito: string;
  feito: string;
  danger?: boolean;
}

const semMotivo = <Result,>(operacao: Operation<Result, { input: Sobre }>, { ato, ...palavras }: Palavras) =>
  function Confirmar({ processo, onClose }: AtoProps) {
    const agir = useMutation(operacao);
    return (
      <DialogoDoAto
        {...palavras}
        title={ato}
        submit={ato}
        size="md"
        onClose={onClose}
        onSubmit={() => agir({ input: sobre(processo) })}
      />
    );
  };

const comMotivo = <Result,>(
  operacao: Operation<Result, { input: Sobre & { motivo: string } }>,
  { ato, ...palavras }: Palavras,
) =>
  function Motivar({ processo, onClose }: AtoProps) {
    const agir = useMutation(operacao);
    const form = useForm({ initialValues: { motivo: '' } });
    return (
      <DialogoDoAto
        {...palavras}
        title={ato}
        submit={ato}
        size="md"
        form={form}
        onClose={onClose}
        onSubmit={({ motivo }) => agir({ input: { ...sobre(processo), motivo } })}
      >
        <TextInput
          label="Motivo"
          description="O interessado pode lê-lo."
          required
          maxLength={500}
          data-autofocus
          {...form.getInputProps('motivo')}
        />
      </DialogoDoAto>
    );
  };

export const Suspender = comMotivo(SuspenderNoGabinete, {
  ato: 'Suspender o processo',
  efeito: 'O prazo da etapa para. Os prazos do interessado seguem correndo, e nenhum débito é suspenso.',
  feito: 'Processo suspenso.',
});

export const Retomar = semMotivo(RetomarNoGabinete, {
  ato: 'Retomar o processo',
  efeito: 'O prazo da etapa recomeça hoje, a menos que haja uma exigência em aberto.',
  feito: 'Processo retomado.',
});

export const Desapensar = semMotivo(DesapensarNoGabinete, {
  ato: 'Separar o processo',
  efeito: 'Ele volta a andar sozinho, da etapa em que estava.',
  feito: 'Processo separado.',
});

export const Desistir = comMotivo(DesistirNoGabinete, {
  ato: 'Registrar a desistência',
  efeito: 'O processo é encerrado sem decisão, a pedido do interessado. Só a chefia pode reabri-lo.',
  feito: 'Desistência registrada.',
  danger: true,
});

export const Arquivar = semMotivo(ArquivarNoGabinete, {
  ato: 'Arquivar o processo',
  efeito: 'Ele continua disponível para consulta, com todas as peças.',
  feito: 'Processo arquivado.',
});

export const Reabrir = comMotivo(ReabrirNoGabinete, {
  ato: 'Reabrir o processo',
  efeito: 'Ele volta à etapa em que acabou, e o interessado é avisado. A decisão anterior fica no histórico.',
  feito: 'Processo reaberto.',
});
