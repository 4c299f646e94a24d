import { Fragment } from 'react';
import { secoesDoAuto } from '@/portal/slots';
import { useQuery } from '@/shared/api';
import { Auto, AutosDoProcesso } from '@/shared/autos';
import { Fills } from '@/shared/conta/Fills';
import { Loaded } from '@/shared/ui';
import { MeusClientes } from '../painel/conta.generated';

export default function DoProcesso({ processoId: id }: { processoId: string }) {
  const clientes = useQuery(MeusClientes, {}).data?.representacoes ?? [];
  const paginaDaGuia = (contribuinteId: string) =>
    clientes.some(({ contribuinte, poderes }) => contribuinte.id === contribuinteId && poderes.includes('guias'))
      ? (guiaId: string) => `/painel/${contribuinteId}/guias/${guiaId}`
      : undefined;
  return (
    <Loaded query={useQuery(AutosDoProcesso, { id })}>
      {({ processo }) =>
        processo?.autos.map((auto) => (
          <Fragment key={auto.id}>
            <Auto auto={auto} paginaDaGuia={paginaDaGuia(auto.contribuinte.id)} />
            <Fills slot={secoesDoAuto} props={{ autoId: auto.id }} />
          </Fragment>
        ))
      }
    </Loaded>
  );
}
