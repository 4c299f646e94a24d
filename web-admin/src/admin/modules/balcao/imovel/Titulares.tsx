import { Button } from '@mantine/core';
import { IconArrowsExchange, IconUserQuestion } from '@tabler/icons-react';
import { Link } from 'react-router';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, Empty } from '@/shared/ui';
import { PAPEIS } from '../../cadastros/imoveis/titulo';
import type { ImovelDoBalcaoFragment } from './imovel.generated';

export function Titulares({ imovel: { id, titularidades = [] } }: { imovel: ImovelDoBalcaoFragment }) {
  const can = useCan();
  const alterar = can('imoveis.alterar') && (
    <Button
      component={Link}
      to={`/imoveis/${id}/titulares`}
      variant="default"
      leftSection={<IconArrowsExchange size={18} stroke={1.6} aria-hidden />}
    >
      {titularidades.length > 0 ? 'Transferir ou corrigir' : 'Informar o titular'}
    </Button>
  );
  return (
    <DataTable
      label="Titulares"
      rows={titularidades.toReversed()}
      filters={alterar || undefined}
      columns={[
        {
          label: 'Nome',
          value: ({ contribuinte }) => contribuinte.nome,
          link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
        },
        { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
        { label: 'A que título', value: ({ papel }) => PAPEIS[papel] },
        { label: 'Desde', render: ({ inicio }) => (inicio ? date(inicio) : 'Antes dos registros') },
        { label: 'Até', render: ({ fim }) => (fim ? date(fim) : 'Hoje') },
      ]}
      empty={
        <Empty icon={IconUserQuestion} title="Titular desconhecido">
          Os débitos ficam só no imóvel até que o cadastro saiba de quem ele é.
        </Empty>
      }
    />
  );
}
