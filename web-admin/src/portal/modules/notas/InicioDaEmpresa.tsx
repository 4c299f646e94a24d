import { PaginaDaEmpresa } from '@/portal/empresa';
import { secoesDaEmpresa } from '@/portal/slots';
import { useSlot } from '@/shared/modules';
import { Boundary } from '@/shared/ui';

export default function InicioDaEmpresa() {
  const secoes = useSlot(secoesDaEmpresa);
  return (
    <PaginaDaEmpresa help="Aqui a empresa emite as suas notas de serviço, vê as que recebeu e acerta o ISS de cada mês.">
      {(empresa) =>
        secoes.map(({ label, Component }) => (
          <Boundary key={label}>
            <Component empresa={empresa} />
          </Boundary>
        ))
      }
    </PaginaDaEmpresa>
  );
}
