import { Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { CpfCnpjInput, DateInput, MoneyInput } from '@/shared/ui';
import { RestituirCredito, type FormaDeRestituicao } from './atos.generated';
import { comoPedido, type Titular } from './titular';

const FORMAS: { value: FormaDeRestituicao; label: string }[] = [
  { value: 'PIX', label: 'Pix' },
  { value: 'TRANSFERENCIA', label: 'Transferência bancária' },
  { value: 'CHEQUE', label: 'Cheque' },
  { value: 'DINHEIRO', label: 'Dinheiro' },
];

type Texto =
  'valor' | 'favorecido' | 'cpfCnpj' | 'dadosDoPagamento' | 'requeridaEm' | 'decisaoDefinitivaEm' | 'devolvidoEm';

interface RestituirProps {
  /** A holder of credit, or a payment that waits as unidentified. */
  de: Titular | { pagamentoId: string };
  valor: string;
  onClose: () => void;
}

export function Restituir({ de, valor: disponivel, onClose }: RestituirProps) {
  const pessoa = 'pessoa' in de && de.pessoa ? de : undefined;
  const form = useAjusteForm<Record<Texto, string> & { forma: FormaDeRestituicao }>({
    valor: disponivel,
    favorecido: pessoa?.nome ?? '',
    cpfCnpj: pessoa?.cpfCnpj ?? '',
    forma: 'PIX',
    dadosDoPagamento: '',
    requeridaEm: useToday(),
    decisaoDefinitivaEm: '',
    devolvidoEm: '',
  });
  const { valor, favorecido, cpfCnpj, forma, dadosDoPagamento, requeridaEm, decisaoDefinitivaEm, devolvidoEm } =
    form.values;
  const pedido = {
    ...('pagamentoId' in de ? de : comoPedido(de)),
    ...{ valor, favorecido, cpfCnpj, forma, dadosDoPagamento, requeridaEm },
    decisaoDefinitivaEm: decisaoDefinitivaEm || null,
    devolvidoEm: devolvidoEm || null,
  };

  return (
    <DialogoDeAjuste
      title={`Restituir até ${money(disponivel)}`}
      submit="Registrar a restituição"
      operation={RestituirCredito}
      form={form}
      pedido={valor && favorecido && cpfCnpj && requeridaEm ? pedido : undefined}
      onClose={onClose}
    >
      <Text size="sm">
        Aqui só se registra a devolução, pelo valor nominal. A transferência, e a correção ou os juros que a lei mandar
        pagar, são feitos à parte pela tesouraria.
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label="Favorecido" required maxLength={200} {...form.getInputProps('favorecido')} />
        <CpfCnpjInput label="CPF ou CNPJ" required {...form.getInputProps('cpfCnpj')} />
      </SimpleGrid>
      <SimpleGrid cols={{ base: 1, xs: 3 }} style={{ alignItems: 'end' }}>
        <MoneyInput label="Valor" required {...form.getInputProps('valor')} />
        <Select label="Forma" required allowDeselect={false} data={FORMAS} {...form.getInputProps('forma')} />
        <TextInput label="Chave, conta ou cheque" maxLength={200} {...form.getInputProps('dadosDoPagamento')} />
        <DateInput
          label="Requerida em"
          description="Em até cinco anos"
          required
          {...form.getInputProps('requeridaEm')}
        />
        <DateInput
          label="Decisão definitiva em"
          description="Se o prazo conta dela"
          {...form.getInputProps('decisaoDefinitivaEm')}
        />
        <DateInput label="Devolvido em" description="Se o dinheiro já saiu" {...form.getInputProps('devolvidoEm')} />
      </SimpleGrid>
    </DialogoDeAjuste>
  );
}
