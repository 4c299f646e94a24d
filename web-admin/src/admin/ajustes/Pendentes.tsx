import { Alert } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { ListarAjustes, type FiltroDeAjustes } from './ajuste.generated';

/** Says at the counter what has been asked for and does not hold yet. */
export function Pendentes({ filtro }: { filtro: FiltroDeAjustes }) {
  const { data } = useQuery(ListarAjustes, { filtro: { ...filtro, estado: 'PENDENTE' }, autoria: false });
  return data?.ajustes.nodes.map(({ id, nome, numero, valor }) => (
    <Alert key={id} color="yellow" p="xs" role="note">
      <PageLink to={`/ajustes/${id}`}>
        {nome} nº {numero}
      </PageLink>
      , de {money(valor)}, aguarda aprovação. Os valores abaixo ainda não mudaram.
    </Alert>
  ));
}
