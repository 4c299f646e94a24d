import { PaginaDaEmpresa } from '@/portal/empresa';
import { Recebidas, useMolduraDasRecebidas } from './recebidas';

export default function RecebidasDaEmpresa() {
  return (
    <PaginaDaEmpresa {...useMolduraDasRecebidas('recebidas')}>
      {(empresa) => <Recebidas {...empresa} base={`${empresa.inicio}/recebidas`} />}
    </PaginaDaEmpresa>
  );
}
