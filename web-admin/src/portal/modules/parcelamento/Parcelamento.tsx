import { Anchor, Text } from '@mantine/core';
import { Link, useNavigate, useParams } from 'react-router';
import { SeForSeu } from '@/portal/SeForSeu';
import { useQuery } from '@/shared/api';
import { Andamento, Condicoes, DebitosDoAcordo, emVigor, Prestacoes, SITUACOES } from '@/shared/parcelamento';
import { Section, Status } from '@/shared/ui';
import { PaginaDoCliente, type Cliente } from '../painel/PaginaDoCliente';
import { MeuParcelamento } from './meus-parcelamentos.generated';

const AJUDA = [
  'Pague cada prestação até o vencimento, pelo carnê ou pela guia desta página. Para antecipar, marque as que quiser: se o acordo tem juros, os dos meses que faltam são dispensados.',
  'Não pague mais as guias antigas dos débitos parcelados. Um pagamento aparece aqui quando o banco o informa, o que pode levar alguns dias úteis.',
];

function Acompanhamento({ inicio, pode }: Cliente) {
  const { parcelamentoId: id = '' } = useParams();
  const navigate = useNavigate();
  return (
    <SeForSeu query={useQuery(MeuParcelamento, { id })} senao="Este parcelamento não está neste nome">
      {(acordo) => (
        <>
          <Text component="div" fw={600}>
            Nº {acordo.numero} <Status of={SITUACOES[acordo.situacao]} />{' '}
            {acordo.exemplo && <Status of={['Exemplo', 'yellow']} />}
          </Text>
          <Andamento acordo={acordo} inicio={inicio} />
          <Section title="Prestações">
            <Prestacoes
              acordo={acordo}
              onGuia={pode('guias') ? (guiaId) => navigate(`${inicio}/guias/${guiaId}`) : undefined}
            />
          </Section>
          <Section title="O acordo">
            <Condicoes acordo={acordo} inicio={inicio} />
            {emVigor(acordo) && pode('parcelar') && (
              <Anchor component={Link} to={`${inicio}/parcelar?substitui=${id}`} fz="sm">
                Simular um reparcelamento
              </Anchor>
            )}
          </Section>
          <Section title="Débitos parcelados">
            <DebitosDoAcordo acordo={acordo} />
          </Section>
        </>
      )}
    </SeForSeu>
  );
}

export default function Parcelamento() {
  return (
    <PaginaDoCliente
      title="Parcelamento"
      poder="debitos"
      acima={{ secao: 'parcelamentos', label: 'Parcelamentos' }}
      help={AJUDA}
    >
      {(cliente) => <Acompanhamento {...cliente} />}
    </PaginaDoCliente>
  );
}
