import { Button, List, Text } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { PainelDePagamento } from '@/shared/pagamento';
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
            <Section>
              <PainelDePagamento guia={guia} whenPaid={voltar} />
            </Section>
            <Section title="O que esta guia paga">
              <List size="sm">
                {guia.debitos.map(({ id: debitoId, descricao, imovel }) => (
                  <List.Item key={debitoId}>{[descricao, imovel?.endereco].filter(Boolean).join(' · ')}</List.Item>
                ))}
              </List>
              {guia.avisos.length > 0 && (
                <Text size="xs" c="dimmed">
                  {guia.avisos.join(' ')}
                </Text>
              )}
            </Section>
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
      help="Pague uma só vez, por Pix ou pelo código de barras. Esta página muda para “Pago” sozinha quando o banco informa a prefeitura, o que pode levar alguns dias úteis."
    >
      {(cliente) => <Pagamento {...cliente} />}
    </PaginaDoCliente>
  );
}
