import { Button } from '@mantine/core';
import { IconArrowsExchange, IconUserQuestion } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useCan } from '@/shared/session';
import { DataTable, Empty } from '@/shared/ui';
import { COLUNAS_DE_TITULARES } from '../../cadastros/imoveis/titulo';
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
      columns={COLUNAS_DE_TITULARES}
      empty={
        <Empty icon={IconUserQuestion} title="Titular desconhecido">
          Os débitos ficam só no imóvel até que o cadastro saiba de quem ele é.
        </Empty>
      }
    />
  );
}
