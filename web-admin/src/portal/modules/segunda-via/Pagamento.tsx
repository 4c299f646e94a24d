import { Button, Stack } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { ComPasse } from '@/portal/consulta/ComPasse';
import { usePasse } from '@/portal/consulta/passe';
import { COMO_PAGAR, GuiaEmitida } from '@/portal/pagar/GuiaEmitida';
import { refreshAll, useQuery, useSubscription } from '@/shared/api';
import { Page } from '@/shared/ui';
import { GuiaDoPasse, SituacaoDaGuiaDoPasse } from './segunda-via.generated';

const DEPOIS = (
  <Stack gap="xs" mt="xs">
    <Button component={Link} to="/certidao?de=imovel">
      Emitir a certidão do imóvel
    </Button>
    <Button component={Link} to="/segunda-via" variant="default">
      Ver outros débitos
    </Button>
  </Stack>
);

export default function Pagamento() {
  const { numero = '' } = useParams();
  const { passe } = usePasse();
  const consulta = useQuery(GuiaDoPasse, { passe, numero }, { enabled: passe !== '' });
  const situacao = consulta.error ? undefined : consulta.data?.guiaConsultada.situacao;

  useSubscription(SituacaoDaGuiaDoPasse, situacao && situacao !== 'PAGA' ? { passe, numero } : null, (agora) => {
    const guia = agora.guiaConsultadaAtualizada;
    if (guia.situacao !== situacao || guia.pix !== consulta.data?.guiaConsultada.pix) void refreshAll();
  });

  return (
    <Coluna>
      <Page title="Guia de pagamento" help={COMO_PAGAR} back={{ to: '/segunda-via', label: 'Débitos do imóvel' }}>
        <ComPasse query={consulta} submit="Ver a guia">
          {({ guiaConsultada: guia }) => (
            <GuiaEmitida guia={guia} debitos={guia.debitos} origem="/segunda-via" whenPaid={DEPOIS} />
          )}
        </ComPasse>
      </Page>
    </Coluna>
  );
}
