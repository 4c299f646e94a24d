import { Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useQuery } from '@/shared/api';
import { date, money } from '@/shared/format';
import { DateInput, Failure, Figures, MoneyInput } from '@/shared/ui';
import { ContasDaBaixa, DevidoNoDia, RegistrarBaixaManual, type DevidoNoDiaQuery } from './atos.generated';

const CAIXA = 'caixa';

interface BaixaManualProps {
  guiaId?: string;
  debitoIds?: readonly string[];
  onDone?: () => void;
  onClose: () => void;
}

function Devido({ dia, devidoNoDia: { principal, acrescimos, desconto, total } }: DevidoNoDiaQuery & { dia: string }) {
  return (
    <Figures
      items={[
        { label: 'Principal', value: money(principal) },
        desconto === '0.00'
          ? { label: 'Acréscimos', value: money(acrescimos) }
          : { label: 'Desconto', value: money(desconto) },
        { label: `Devido em ${date(dia)}`, value: money(total) },
      ]}
    />
  );
}

/** The amount is typed from the receipt, never filled in: what was due is only there to be compared with it. */
export function BaixaManual({ guiaId, debitoIds, onDone, onClose }: BaixaManualProps) {
  const form = useAjusteForm({ pagoEm: '', valor: '', conta: null as string | null, autenticacao: '' });
  const { pagoEm, valor, conta, autenticacao } = form.values;
  const oQue = { guiaId, debitoIds: debitoIds && [...debitoIds], pagoEm };
  const devido = useQuery(DevidoNoDia, oQue, { enabled: pagoEm !== '' });
  const contas = useQuery(ContasDaBaixa, {});
  const convenios = (contas.data?.convenios ?? []).map(({ id, nome }) => ({ value: id, label: nome }));
  const erro = contas.error ?? devido.error;
  const completo = pagoEm && valor && conta && !erro;

  return (
    <DialogoDeAjuste
      title="Baixa manual"
      submit="Dar baixa"
      operation={RegistrarBaixaManual}
      form={form}
      pedido={completo ? { ...oQue, valor, autenticacao, convenioId: conta === CAIXA ? null : conta } : undefined}
      onDone={onDone}
      onClose={onClose}
    >
      <Text size="sm">
        Para um pagamento que o banco não informou. Se ele o informar depois, os dois vão para a fila dos talvez
        repetidos.
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <DateInput label="Pago em" required data-autofocus {...form.getInputProps('pagoEm')} />
        <Select
          label="Onde o dinheiro entrou"
          required
          data={[{ value: CAIXA, label: 'Caixa do município' }, ...convenios]}
          {...form.getInputProps('conta')}
        />
      </SimpleGrid>
      {erro && <Failure error={erro} />}
      {pagoEm && devido.data && <Devido dia={pagoEm} {...devido.data} />}
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <MoneyInput label="Valor pago" required {...form.getInputProps('valor')} />
        <TextInput label="Autenticação do comprovante" maxLength={60} {...form.getInputProps('autenticacao')} />
      </SimpleGrid>
    </DialogoDeAjuste>
  );
}
