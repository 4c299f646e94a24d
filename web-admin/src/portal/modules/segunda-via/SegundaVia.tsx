import { Button } from '@mantine/core';
import { Link, useNavigate } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { CartaoDoImovel } from '@/portal/consulta/CartaoDoImovel';
import { ComPasse } from '@/portal/consulta/ComPasse';
import { usePasse } from '@/portal/consulta/passe';
import { PeloPainel } from '@/portal/consulta/PeloPainel';
import { Avisos, CotaUnica, Grupo, sugestao, Total, TudoEmDia, useEscolha } from '@/portal/pagar';
import { refreshAll, request, useQuery } from '@/shared/api';
import { Page } from '@/shared/ui';
import { PrestacoesAPagar } from './PrestacoesAPagar';
import { DebitosDoPasse, ObterGuia, type DebitosDoPasseQuery, type ObterGuiaInput } from './segunda-via.generated';

const AJUDA = [
  'Marque o que quer pagar e gere uma só guia. Os valores vencidos já incluem a correção, os juros e a multa até hoje e, se já estão em dívida ativa, os honorários e as custas que houver.',
  'Um pagamento só sai desta lista quando o banco o informa à prefeitura. Se você acabou de pagar, não pague de novo.',
];

const CERTIDAO = (
  <Button component={Link} to="/certidao?de=imovel">
    Emitir a certidão negativa
  </Button>
);

type Imovel = DebitosDoPasseQuery['imovelConsultado'];

function EmAberto({ debitos, cotasUnicas, pagar }: Imovel & { pagar: (debitoIds: string[]) => Promise<void> }) {
  const escolha = useEscolha(debitos, sugestao(debitos));
  const pagaveis = debitos.filter(({ pagavel }) => pagavel);
  const exigiveis = pagaveis.filter(({ suspenso }) => !suspenso);
  return (
    <>
      <Grupo titulo="Vencidos" debitos={exigiveis.filter(({ vencido }) => vencido)} escolha={escolha} />
      <Grupo titulo="A vencer" debitos={exigiveis.filter(({ vencido }) => !vencido)} escolha={escolha} />
      <Grupo
        titulo="Com a cobrança suspensa"
        nota="Você não precisa pagá-los enquanto durar a suspensão."
        debitos={pagaveis.filter(({ suspenso }) => suspenso)}
        escolha={escolha}
      />
      <Grupo titulo="Pagam-se de outro modo" debitos={debitos.filter(({ pagavel }) => !pagavel)} />
      {pagaveis.length > 0 && <Total escolha={escolha} cotasUnicas={cotasUnicas} pagar={pagar} />}
    </>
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
        {!passe && <PeloPainel>Os débitos dos seus imóveis já estão</PeloPainel>}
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
              {imovel.prestacoes.map((umas) => (
                <PrestacoesAPagar
                  key={umas.parcelamentoId}
                  {...umas}
                  pagar={() => pagar({ parcelamentoId: umas.parcelamentoId })}
                />
              ))}
              {imovel.debitos.length === 0 ? (
                <TudoEmDia action={CERTIDAO} />
              ) : (
                <EmAberto {...imovel} pagar={(debitoIds) => pagar({ debitoIds })} />
              )}
              <Avisos avisos={imovel.avisos} />
            </>
          )}
        </ComPasse>
      </Page>
    </Coluna>
  );
}
