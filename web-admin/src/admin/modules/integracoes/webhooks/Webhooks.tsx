import { IconWebhook } from '@tabler/icons-react';
import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { DataTable, Empty, Loaded, NewButton, Page, Section, statusColumn } from '@/shared/ui';
import { FormularioDeWebhook } from './FormularioDeWebhook';
import { AJUDA, situacaoDe } from './situacao';
import { ListarWebhooks } from './webhooks.generated';

export default function Webhooks() {
  const [criando, setCriando] = useState(false);
  const query = useQuery(ListarWebhooks, {});
  return (
    <Page
      title="Webhooks"
      subtitle="Os sistemas que são avisados de pagamentos e outros eventos"
      help={AJUDA}
      actions={<NewButton onClick={() => setCriando(true)}>Novo webhook</NewButton>}
    >
      <Section>
        <Loaded query={query}>
          {({ webhooks }) => (
            <DataTable
              label="Webhooks"
              rows={webhooks}
              rowKey={({ id }) => id}
              columns={[
                { label: 'Webhook', value: ({ nome }) => nome, link: ({ id }) => `/webhooks/${id}` },
                { label: 'Vai para', value: ({ url }) => new URL(url).host },
                { label: 'Eventos à espera', kind: 'number', value: ({ pendentes }) => pendentes },
                statusColumn('Situação', situacaoDe),
              ]}
              empty={
                <Empty icon={IconWebhook} title="Nenhum webhook">
                  Crie um quando outro sistema precisar saber, na hora, de cada pagamento.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Section>
      {criando && <FormularioDeWebhook onClose={() => setCriando(false)} />}
    </Page>
  );
}
