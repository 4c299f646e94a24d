import { Box, Text } from '@mantine/core';
import { useState } from 'react';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { DataTable, Loaded, type Column } from '@/shared/ui';
import { CompensarCredito, DebitosACompensar, type DebitoACompensarFragment as Debito } from './atos.generated';
import { comoPedido, type Titular } from './titular';

const DEBITOS_POR_ATO = 200;

const COLUNAS: Column<Debito>[] = [
  { label: 'Débito', value: ({ descricao }) => descricao },
  { label: 'De', kind: 'code', value: ({ origem }) => origem.numero },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Total hoje', kind: 'money', value: ({ total }) => total },
];

interface Props {
  titular: Titular;
  valor: string;
  /** The debts that come ticked; the overdue ones, if omitted. */
  sugeridos?: string[];
  onClose: () => void;
}

export function Compensar({ titular, valor, sugeridos, onClose }: Props) {
  const form = useAjusteForm({});
  const query = useQuery(DebitosACompensar, { id: titular.id, pessoa: titular.pessoa }, { once: true });
  const debitos = (query.data?.contribuinte ?? query.data?.imovel)?.extrato.debitos ?? [];
  const vencidos = debitos.flatMap(({ debitoId, situacao }) => (situacao === 'VENCIDO' ? debitoId : []));
  const [escolhidos, setEscolhidos] = useState(sugeridos);
  const debitoIds = escolhidos ?? vencidos.slice(0, DEBITOS_POR_ATO);

  return (
    <DialogoDeAjuste
      title={`Compensar o crédito de ${money(valor)}`}
      submit="Compensar o crédito"
      operation={CompensarCredito}
      form={form}
      pedido={debitoIds.length > 0 ? { ...comoPedido(titular), debitoIds } : undefined}
      required={['fundamento']}
      onClose={onClose}
    >
      <Text size="sm">
        Marque os débitos de {titular.nome} que o crédito deve pagar. Se ele não bastar, vale a ordem do art. 163 do
        CTN. Cite a lei municipal que autoriza a compensação.
      </Text>
      <Loaded query={query}>
        {() => (
          <Box mah={240} style={{ overflowY: 'auto' }}>
            <DataTable
              label="Débitos em aberto"
              rows={debitos}
              rowKey={({ debitoId }) => debitoId}
              columns={COLUNAS}
              selection={{
                keys: debitoIds,
                onChange: setEscolhidos,
                label: ({ descricao, origem }) => `${descricao}, de ${origem.numero}`,
              }}
              empty={
                <Text size="sm">Não há débito em aberto. O crédito pode esperar o próximo, ou ser restituído.</Text>
              }
            />
          </Box>
        )}
      </Loaded>
    </DialogoDeAjuste>
  );
}
