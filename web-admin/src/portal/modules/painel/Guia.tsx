import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Avisos } from '@/portal/pagar';
import { COMO_PAGAR, GuiaEmitida } from '@/portal/pagar/GuiaEmitida';
import { useQuery } from '@/shared/api';
import { useToday } from '@/shared/session';
import { GuiaDoCliente } from './cliente.generated';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';
import { SeForSeu } from '@/portal/SeForSeu';

const SEGUNDOS_ENTRE_CONSULTAS = 5;

function Pagamento({ inicio }: Cliente) {
  const { guiaId: id = '' } = useParams();
  const hoje = useToday();
  const query = useQuery(GuiaDoCliente, { id });
  const { situacao, pix, emitidaEm, parcelamento } = query.data?.registro ?? {};
  const doAcordo = parcelamento && `${inicio}/parcelamentos/${parcelamento.id}`;
  // For the bank's answer: a boleto's registration, or the dynamic Pix of a guia just issued.
  const aguarda = situacao === 'AGUARDANDO_BANCO' || (situacao === 'A_VENCER' && !pix && emitidaEm === hoje);
  useQuery(GuiaDoCliente, { id }, { enabled: aguarda, every: SEGUNDOS_ENTRE_CONSULTAS });
  const voltar = (
    <Button component={Link} to={doAcordo ?? inicio} variant="default">
      {doAcordo ? 'Voltar ao parcelamento' : 'Voltar ao painel'}
    </Button>
  );
  return (
    <SeForSeu query={query} senao="Esta guia não está neste nome">
      {(guia) => (
        <>
          <GuiaEmitida
            guia={guia}
            debitos={guia.debitos.map(({ descricao, imovel }) =>
              [descricao, imovel?.endereco].filter(Boolean).join(' · '),
            )}
            origem={doAcordo ?? `${inicio}/debitos`}
            actions={doAcordo && voltar}
            whenPaid={voltar}
          />
          <Avisos avisos={guia.avisos} />
        </>
      )}
    </SeForSeu>
  );
}

export default function Guia() {
  return (
    <PaginaDoCliente
      title="Guia de pagamento"
      poder="debitos"
      acima={{ secao: 'debitos', label: 'Débitos' }}
      help={COMO_PAGAR}
    >
      {(cliente) => <Pagamento {...cliente} />}
    </PaginaDoCliente>
  );
}
