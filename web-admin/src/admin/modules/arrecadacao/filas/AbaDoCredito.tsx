import { Alert, Group, Stack, Text } from '@mantine/core';
import { IconCoins } from '@tabler/icons-react';
import { escreverDinheiro } from '@core/kernel';
import { useList } from '@/shared/api';
import { centavos, date, money } from '@/shared/format';
import { DataTable, Empty, type Column } from '@/shared/ui';
import { AcoesDoCredito } from '../atos/botoes';
import { titularDe } from '../atos/titular';
import { VerCredito, type MovimentoDoCreditoFragment as Movimento, type VerCreditoQuery } from './filas.generated';

function oQueFoi({ uso, pagamento, estornoDe }: Movimento): string {
  if (uso) return `${uso.ajuste.nome} nº ${uso.ajuste.numero}${estornoDe ? ', desfeita ou recalculada' : ''}`;
  const qual = `pagamento de ${pagamento ? date(pagamento.pagoEm) : ''}`;
  return estornoDe ? `O ${qual} foi estornado ou reaplicado` : `Sobra do ${qual}`;
}

const sePositivo = (valor: bigint) => (valor > 0n ? escreverDinheiro(valor) : null);

const COLUNAS: Column<Movimento>[] = [
  { label: 'Dia', kind: 'date', value: ({ diaContabil }) => diaContabil },
  {
    label: 'O que foi',
    value: oQueFoi,
    link: ({ uso, pagamento }) => (uso ? `/ajustes/${uso.ajuste.id}` : pagamento && `/pagamentos/${pagamento.id}`),
  },
  { label: 'Entrou', kind: 'money', value: ({ valor }) => sePositivo(-centavos(valor)) },
  { label: 'Saiu', kind: 'money', value: ({ valor }) => sePositivo(centavos(valor)) },
];

export default function AbaDoCredito(props: { contribuinteId: string } | { imovelId: string }) {
  const pessoa = 'contribuinteId' in props;
  const id = pessoa ? props.contribuinteId : props.imovelId;
  const lista = useList(
    VerCredito,
    { id, pessoa },
    ({ contribuinte, imovel }) => (contribuinte ?? imovel)?.movimentosDoCredito,
  );
  const dados = (lista.query.data as VerCreditoQuery | undefined) ?? {};
  const titular = titularDe(dados);
  const credito = (dados.contribuinte ?? dados.imovel)?.credito ?? '0.00';
  return (
    <Stack gap="sm">
      {titular && centavos(credito) > 0n && (
        <Group justify="space-between">
          <Text>
            O município deve <strong>{money(credito)}</strong>.
          </Text>
          <AcoesDoCredito titular={titular} valor={credito} />
        </Group>
      )}
      {centavos(credito) < 0n && (
        <Alert color="red" role="note" title={`${money(credito.slice(1))} a reaver`}>
          Um pagamento foi restituído e depois estornado. Quando o dinheiro for reposto, desfaça a restituição.
        </Alert>
      )}
      <DataTable
        label="Histórico do crédito"
        rows={lista}
        rowKey={(movimento) => movimento.id}
        columns={COLUNAS}
        exportAs="credito"
        empty={
          <Empty icon={IconCoins} title="Nunca houve crédito">
            {pessoa
              ? 'O que for pago a mais aparece aqui.'
              : 'Um imóvel só tem crédito enquanto não se sabe de quem é. O do dono fica na página dele.'}
          </Empty>
        }
      />
    </Stack>
  );
}
