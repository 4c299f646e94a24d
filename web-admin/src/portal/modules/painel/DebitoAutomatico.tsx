import { Group, Text } from '@mantine/core';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { formatarCodigoDoCliente, SITUACOES_DO_PEDIDO } from '@/shared/debito-automatico';
import { date } from '@/shared/format';
import { CodigoCopiavel } from '@/shared/pagamento/CodigoCopiavel';
import { DataTable, Failure, Section, statusColumn } from '@/shared/ui';
import {
  DebitoAutomaticoDoCliente,
  SairDoDebitoAutomatico,
  type DebitoAutomaticoDoClienteQuery,
} from './debito-automatico.generated';

type Imovel = NonNullable<DebitoAutomaticoDoClienteQuery['imovel']>;
type Adesao = NonNullable<Imovel['adesaoAoDebito']>;
type Pedido = Adesao['pedidos']['nodes'][number];

const Convite = ({ codigoParaDebito, bancosParaDebito }: Imovel) => (
  <>
    <Text size="sm">
      Para que as parcelas saiam da sua conta no dia do vencimento, cadastre este código no seu banco (
      {bancosParaDebito.join(', ')}). Continue pagando as guias até que a adesão apareça aqui.
    </Text>
    <CodigoCopiavel codigo={codigoParaDebito} label="Copiar o código" variant="default">
      {formatarCodigoDoCliente(codigoParaDebito)}
    </CodigoCopiavel>
  </>
);

const EmVigor = ({ banco, finalDaConta, inicio, pedidos }: Adesao) => (
  <>
    <Text size="sm">
      Desde {date(inicio)}, as parcelas são debitadas na conta de final {finalDaConta} ({banco}). Pague por guia as que
      já estavam vencidas, e as que o banco não debitar.
    </Text>
    <DataTable
      label="Últimos débitos em conta"
      rows={pedidos.nodes}
      columns={[
        { label: 'Parcela', value: ({ debito }) => debito.descricao },
        { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
        { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
        statusColumn('Situação', ({ situacao }: Pedido) => SITUACOES_DO_PEDIDO[situacao]),
        { label: 'Motivo', value: ({ motivo }) => motivo },
      ]}
      empty={null}
    />
  </>
);

function Sair({ imovelId }: { imovelId: string }) {
  const sair = useMutation(SairDoDebitoAutomatico);
  return (
    <Group>
      <Confirm
        size="sm"
        variant="default"
        label="Sair do débito automático"
        title="Sair do débito automático?"
        done="O imóvel saiu do débito automático."
        action={() => sair({ input: { imovelId } })}
      >
        As próximas parcelas terão de ser pagas por guia. Uma que vence nos próximos dias ainda pode ser debitada: para
        ter certeza, cancele também a autorização no seu banco.
      </Confirm>
    </Group>
  );
}

/** Nothing, in a town that has no such convênio. */
export function DebitoAutomatico({ id, encerra }: { id: string; encerra: boolean }) {
  const { data, error } = useQuery(DebitoAutomaticoDoCliente, { id });
  const imovel = data?.imovel;
  if (!imovel?.bancosParaDebito.length) return error && <Failure error={error} />;
  return (
    <Section title="Débito automático">
      {imovel.adesaoAoDebito ? <EmVigor {...imovel.adesaoAoDebito} /> : <Convite {...imovel} />}
      {imovel.adesaoAoDebito && encerra && <Sair imovelId={id} />}
    </Section>
  );
}
