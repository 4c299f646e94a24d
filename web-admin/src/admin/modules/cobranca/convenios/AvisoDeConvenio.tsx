import { Alert } from '@mantine/core';
import { IconBuildingBank } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { PageLink } from '@/shared/ui';
import { ConvenioQueEmite } from './convenios.generated';

/** A new town would otherwise learn of it at the counter, from the first guia that is refused. */
export default function AvisoDeConvenio() {
  const podeCadastrar = useCan()('convenios.alterar');
  const convenios = useQuery(ConvenioQueEmite, {}).data?.convenios;
  if (!convenios || convenios.some(({ emite }) => emite)) return null;
  return (
    <Alert color="yellow" role="note" icon={<IconBuildingBank aria-hidden />} title="Falta o convênio bancário">
      Sem ele, o município não emite guias nem carnês.{' '}
      {podeCadastrar ? (
        <PageLink to="/convenios">Cadastrar o convênio</PageLink>
      ) : (
        'Peça a um administrador que o cadastre.'
      )}
    </Alert>
  );
}
