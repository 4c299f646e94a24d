import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Avisos } from '@/portal/pagar';
import { COMO_PAGAR, GuiaEmitida } from '@/portal/pagar/GuiaEmitida';
import { useQuery } from '@/shared/api';
import { Empty, Loaded, Section } from '@/shared/ui';
import { GuiaDoCliente } from './cliente.generated';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

function Pagamento({ inicio }: Cliente) {
  const { guiaId: id = '' } = useParams();
  const voltar = (
    <Button component={Link} to={inicio} variant="default">
      Voltar ao painel
    </Button>
  );
  return (
    <Loaded query={useQuery(GuiaDoCliente, { id })}>
      {({ guia }) =>
        guia ? (
          <>
            <GuiaEmitida
              guia={guia}
              debitos={guia.debitos.map(({ descricao, imovel }) =>
                [descricao, imovel?.endereco].filter(Boolean).join(' · '),
              )}
              whenPaid={voltar}
            />
            <Avisos avisos={guia.avisos} />
          </>
        ) : (
          <Section>
            <Empty title="Guia não encontrada" action={voltar} />
          </Section>
        )
      }
    </Loaded>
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
