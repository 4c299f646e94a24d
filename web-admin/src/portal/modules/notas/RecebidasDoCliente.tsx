import { PaginaDoCliente } from '../painel/PaginaDoCliente';
import { Recebidas, useMolduraDasRecebidas } from './recebidas';

export default function RecebidasDoCliente() {
  return (
    <PaginaDoCliente {...useMolduraDasRecebidas('notas')}>
      {(cliente) => <Recebidas {...cliente} contribuinteId={cliente.id} base={`${cliente.inicio}/notas`} />}
    </PaginaDoCliente>
  );
}
