import { Button, List, Stack, Text } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { ComPasse } from '@/portal/consulta/ComPasse';
import { usePasse } from '@/portal/consulta/passe';
import { refreshAll, useQuery, useSubscription } from '@/shared/api';
import { PainelDePagamento } from '@/shared/pagamento';
import { Page, Section } from '@/shared/ui';
import { GuiaDoPasse, SituacaoDaGuiaDoPasse } from './segunda-via.generated';

const AJUDA = [
  'Pague de um jeito só: pelo Pix ou pelo código de barras. Antes de confirmar, veja se o valor é o mesmo e se quem recebe é o município.',
  'Você pode fechar esta página depois de pagar. Guarde o comprovante do banco.',
];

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
    if (agora.guiaConsultadaAtualizada.situacao !== situacao) void refreshAll();
  });

  return (
    <Coluna>
      <Page title="Pagamento" help={AJUDA} back={{ to: '/segunda-via', label: 'Débitos do imóvel' }}>
        <ComPasse query={consulta} submit="Ver a guia">
          {({ guiaConsultada: guia }) => (
            <>
              <Section>
                <PainelDePagamento guia={guia} whenPaid={DEPOIS} />
                {guia.situacao === 'A_VENCER' && (
                  <Text size="sm" c="dimmed">
                    Esta página mostra “Pago” sozinha quando o banco informar o pagamento, o que pode levar alguns dias
                    úteis. Se já pagou, não pague de novo.
                  </Text>
                )}
              </Section>
              <Section title="Débitos desta guia">
                <List size="sm" spacing={4}>
                  {guia.debitos.map((descricao, indice) => (
                    <List.Item key={indice}>{descricao}</List.Item>
                  ))}
                </List>
              </Section>
            </>
          )}
        </ComPasse>
      </Page>
    </Coluna>
  );
}
