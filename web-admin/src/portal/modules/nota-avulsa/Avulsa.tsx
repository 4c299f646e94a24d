import { useParams } from 'react-router';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { SeForSeu } from '@/portal/SeForSeu';
import { COMO_FUNCIONA } from '@/shared/nota-avulsa/situacao';
import { TelaDaAvulsa, tituloDaAcao } from '@/shared/nota-avulsa/TelaDaAvulsa';
import { useAvulsa } from '@/shared/nota-avulsa/use-avulsa';
import { pedeAvulsas } from './pede-avulsas';

function Pedido({ empresa }: { empresa: EmpresaDoPortal }) {
  const { inicio, pode } = empresa;
  return (
    <SeForSeu query={useAvulsa(useParams().id ?? '')} senao="Este pedido não está neste nome">
      {(pedido) => (
        <TelaDaAvulsa
          pedido={pedido}
          base={`${inicio}/avulsas`}
          notas={`${inicio}/notas`}
          age={pedeAvulsas(empresa)}
          emiteGuias={pode('guias')}
        />
      )}
    </SeForSeu>
  );
}

export default function Avulsa() {
  return (
    <PaginaDaEmpresa title={tituloDaAcao(useParams().acao)} poder="notas" help={COMO_FUNCIONA}>
      {(empresa) => <Pedido empresa={empresa} />}
    </PaginaDaEmpresa>
  );
}
