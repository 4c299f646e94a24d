import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { FormDialog, Loaded, notify } from '@/shared/ui';
import { DecidirPar, IdentificarPagamento, ReabrirPar, SimularCorrecaoDePagamento } from './correcoes.generated';
import { Efeito } from './Efeito';
import { EscolhaDaGuia } from './EscolhaDaGuia';

const TEXTOS = {
  IDENTIFICAR: {
    titulo: 'Identificar o pagamento',
    explicacao: 'O dinheiro é aplicado à guia escolhida, valendo desde o dia em que foi pago.',
    feito: 'Pagamento identificado.',
  },
  JUNTAR: {
    titulo: 'Contar uma vez só',
    explicacao:
      'Os dois informes são do mesmo dinheiro. Fica valendo o do banco, com o seu valor, o seu dia e o seu convênio; entre dois do banco, o primeiro.',
    feito: 'O dinheiro conta uma vez só.',
  },
  SEPARAR: {
    titulo: 'Contar os dois',
    explicacao: 'O dinheiro entrou duas vezes. Confira no extrato: o que sobrar vira crédito, que pode ser restituído.',
    feito: 'Os dois pagamentos contam.',
  },
  REABRIR: {
    titulo: 'Reabrir a dúvida',
    explicacao: 'Para uma decisão tomada por engano. Os dois informes voltam à fila.',
    feito: 'A dúvida voltou à fila.',
  },
};

type Correcao = keyof typeof TEXTOS;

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
  const decidir = useMutation(DecidirPar);
  const reabrir = useMutation(ReabrirPar);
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
    else if (correcao === 'REABRIR') await reabrir({ input });
    else await decidir({ input: { ...input, mesmoDinheiro: correcao === 'JUNTAR' } });
    notify(feito);
  }

  return (
    <FormDialog
      title={`${titulo}: ${money(valor)}`}
      size={identificando ? 'xl' : 'lg'}
      form={form}
      submit={titulo}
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
