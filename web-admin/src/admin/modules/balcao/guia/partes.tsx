import { Text } from '@mantine/core';
import { useEffect } from 'react';
import { agrupar, comparar } from '@core/kernel';
import { refreshAll } from '@/shared/api';
import { money, sumMoney } from '@/shared/format';
import { DataTable, Facts, Section, Status } from '@/shared/ui';
import { CANAL } from '../Pagamentos';
import type { GuiaDoBalcaoFragment } from './guia.generated';

interface Props {
  guia: GuiaDoBalcaoFragment;
}

const COMPONENTES = {
  PRINCIPAL: 'Principal',
  CORRECAO: 'Correção',
  JUROS: 'Juros',
  MULTA: 'Multa',
  HONORARIOS: 'Honorários',
  CUSTAS: 'Custas',
  DESCONTO: 'Desconto',
};

const somaDe = (linhas: readonly { valor: string }[] = []) => sumMoney(linhas.map(({ valor }) => valor));

export function Cobrados({ guia: { linhas, debitos = [], imovel, avisos } }: Props) {
  const porDebito = agrupar(linhas, ({ debito }) => debito?.id);
  const composicao = Object.entries(COMPONENTES).map(([qual, label]) => {
    const suas = linhas.filter(({ componente }) => componente === qual);
    return { label, value: suas.length > 0 && money(somaDe(suas).replace('-', '')) };
  });
  return (
    <Section title="O que ela cobra">
      <Facts items={composicao} />
      <DataTable
        label="Débitos da guia"
        rows={debitos.toSorted((a, b) => comparar(a.vencimento, b.vencimento))}
        rowKey={({ id }) => id}
        empty={null}
        columns={[
          {
            label: 'Débito',
            value: (debito) => [debito.descricao, !imovel && debito.imovel?.inscricao].filter(Boolean).join(' · '),
          },
          { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
          { label: 'Na guia', kind: 'money', value: ({ id }) => somaDe(porDebito.get(id)) },
        ]}
      />
      {avisos.length > 0 && (
        <Text size="xs" c="dimmed">
          {avisos.join(' ')}
        </Text>
      )}
    </Section>
  );
}

export function PagamentosDaGuia({ guia }: Props) {
  const pagamentos = guia.pagamentos?.nodes ?? [];
  if (pagamentos.length === 0) return null;
  return (
    <Section title="Pagamentos">
      <DataTable
        label="Pagamentos da guia"
        rows={pagamentos}
        empty={null}
        columns={[
          { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm, link: ({ id }) => `/pagamentos/${id}` },
          CANAL,
          { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
        ]}
      />
    </Section>
  );
}

const ENVIOS = {
  PENDENTE: ['Enviando', 'blue'],
  ENVIADA: ['Enviado', 'green'],
  FALHOU: ['Não foi entregue', 'red'],
  DEMONSTRACAO: ['Demonstração', 'gray'],
} as const;
const ESPERA_PELO_ENVIO_MS = 3000;

export function Vias({ guia: { vias = [] } }: Props) {
  const enviando = vias.some(({ envio }) => envio === 'PENDENTE');
  useEffect(() => {
    if (!enviando) return;
    const relogio = setInterval(() => void refreshAll(), ESPERA_PELO_ENVIO_MS);
    return () => clearInterval(relogio);
  }, [enviando]);

  if (vias.length === 0) return null;
  return (
    <Section title="Segundas vias e envios">
      <DataTable
        label="Segundas vias e envios"
        rows={vias.toReversed()}
        empty={null}
        columns={[
          {
            label: 'O quê',
            render: ({ email, envio }) => (
              <>
                {email ?? 'Segunda via'} {envio && <Status of={ENVIOS[envio]} />}
              </>
            ),
          },
          { label: 'Quando', kind: 'instant', value: ({ ato }) => ato?.praticadoEm },
          { label: 'Por', value: ({ ato }) => ato?.autor },
        ]}
      />
    </Section>
  );
}
