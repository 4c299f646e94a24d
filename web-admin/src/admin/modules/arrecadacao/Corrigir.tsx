import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { FormDialog, Loaded, notify } from '@/shared/ui';
import {
  EstornarPagamento,
  IdentificarPagamento,
  RestabelecerPagamento,
  SimularCorrecaoDePagamento,
} from './correcoes.generated';
import { Efeito } from './Efeito';
import { EscolhaDaGuia } from './EscolhaDaGuia';

const TEXTOS = {
  IDENTIFICAR: {
    titulo: 'Identificar o pagamento',
    explicacao: 'O dinheiro é aplicado à guia escolhida, valendo desde o dia em que foi pago.',
    feito: 'Pagamento identificado.',
  },
  ESTORNAR: {
    titulo: 'Estornar o pagamento',
    explicacao:
      'Para quando o banco toma o dinheiro de volta, como em um cheque devolvido. O que ele quitou volta a ser cobrado.',
    feito: 'Pagamento estornado.',
  },
  RESTABELECER: {
    titulo: 'Restabelecer o pagamento',
    explicacao: 'Para um estorno feito por engano. O pagamento volta a valer, desde o dia em que foi feito.',
    feito: 'O pagamento voltou a valer.',
  },
};

export type Correcao = keyof typeof TEXTOS;

interface CorrigirProps {
  pagamentoId: string;
  valor: string;
  correcao: Correcao;
  onClose: () => void;
}

/** It can be confirmed only once its effect is on screen. */
export function Corrigir({ pagamentoId, valor, correcao, onClose }: CorrigirProps) {
  const [guiaId, setGuiaId] = useState<string>();
  const form = useForm({ initialValues: { motivo: '' } });
  const identificar = useMutation(IdentificarPagamento);
  const estornar = useMutation(EstornarPagamento);
  const restabelecer = useMutation(RestabelecerPagamento);
  const identificando = correcao === 'IDENTIFICAR';
  const completa = !identificando || guiaId !== undefined;
  // The rehearsal keeps nothing, so it is read like a query.
  const ensaio = useQuery(
    SimularCorrecaoDePagamento,
    { input: { pagamentoId, correcao, guiaId } },
    { enabled: completa, once: true },
  );
  const { titulo, explicacao, feito } = TEXTOS[correcao];

  async function confirmar({ motivo }: { motivo: string }) {
    const input = { pagamentoId, motivo };
    if (guiaId) await identificar({ input: { ...input, guiaId } });
    else await (correcao === 'ESTORNAR' ? estornar({ input }) : restabelecer({ input }));
    notify(feito);
  }

  return (
    <FormDialog
      title={`${titulo} de ${money(valor)}`}
      size={identificando ? 'xl' : 'lg'}
      form={form}
      submit={titulo}
      danger={correcao === 'ESTORNAR'}
      disabled={!ensaio.data}
      onSubmit={confirmar}
      onClose={onClose}
    >
      <Text size="sm">{explicacao}</Text>
      {identificando && <EscolhaDaGuia pagamentoId={pagamentoId} guiaId={guiaId} onChange={setGuiaId} />}
      {completa && (
        <Loaded query={ensaio}>
          {({ simularCorrecaoDePagamento }) => <Efeito efeito={simularCorrecaoDePagamento.efeito} />}
        </Loaded>
      )}
      <TextInput
        label="Motivo"
        description="Com o número do processo, se houver."
        required
        maxLength={500}
        data-autofocus={!identificando || undefined}
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}
