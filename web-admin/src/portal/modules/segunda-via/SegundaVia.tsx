import { Button, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { Link, useNavigate } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { CartaoDoImovel } from '@/portal/consulta/CartaoDoImovel';
import { ComPasse } from '@/portal/consulta/ComPasse';
import { usePasse } from '@/portal/consulta/passe';
import { refreshAll, request, useQuery } from '@/shared/api';
import { Empty, Page, Section } from '@/shared/ui';
import { CotaUnica } from './CotaUnica';
import { EscolhaDeDebitos } from './EscolhaDeDebitos';
import { DebitosDoPasse, ObterGuia, type ObterGuiaInput } from './segunda-via.generated';

const AJUDA = [
  'Marque o que quer pagar e gere uma só guia. Os valores vencidos já incluem a correção, os juros e a multa até hoje.',
  'Um pagamento só sai desta lista quando o banco o informa ao município. Se você acabou de pagar, não pague de novo.',
];

function SemDebitos() {
  const certidao = (
    <Button component={Link} to="/certidao?de=imovel">
      Emitir a certidão negativa
    </Button>
  );
  return (
    <Section>
      <Empty icon={IconCircleCheck} title="Tudo em dia" action={certidao}>
        Este imóvel não tem débitos em aberto.
      </Empty>
    </Section>
  );
}

export default function SegundaVia() {
  const { passe } = usePasse();
  const consulta = useQuery(DebitosDoPasse, { passe }, { enabled: passe !== '' });
  const navigate = useNavigate();

  async function pagar(escolha: Omit<ObterGuiaInput, 'passe'>) {
    try {
      const { obterGuia } = await request(ObterGuia, { input: { passe, ...escolha } });
      await navigate(`/segunda-via/${obterGuia.guia.numero}`);
    } catch (error) {
      // The pass has expired, or the debts are no longer what the list says.
      void refreshAll();
      throw error;
    }
  }

  return (
    <Coluna>
      <Page title="Segunda via" help={AJUDA}>
        <ComPasse query={consulta} submit="Ver débitos">
          {({ imovelConsultado: imovel }) => (
            <>
              <CartaoDoImovel imovel={imovel} />
              {imovel.cotasUnicas.map((cota) => (
                <CotaUnica
                  key={cota.lancamentoId}
                  cota={cota}
                  pagar={() => pagar({ cotaUnicaDe: cota.lancamentoId })}
                />
              ))}
              {imovel.debitos.length === 0 ? (
                <SemDebitos />
              ) : (
                <EscolhaDeDebitos {...imovel} pagar={(debitoIds) => pagar({ debitoIds })} />
              )}
              {imovel.avisos.map((aviso) => (
                <Text key={aviso} size="sm" c="dimmed">
                  {aviso}
                </Text>
              ))}
            </>
          )}
        </ComPasse>
      </Page>
    </Coluna>
  );
}
