import { Coluna } from '@/portal/Coluna';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { FormularioDaAvulsa } from '@/shared/nota-avulsa/FormularioDaAvulsa';
import { COMO_FUNCIONA } from '@/shared/nota-avulsa/situacao';
import { useRascunho } from '@/shared/nota-avulsa/use-avulsa';

function Formulario({ id, inicio }: EmpresaDoPortal) {
  const { pedir } = useRascunho(`${inicio}/avulsas`);
  return <FormularioDaAvulsa salvar={pedir({ empresaId: id })} />;
}

export default function NovaAvulsa() {
  return (
    <Coluna>
      <PaginaDaEmpresa title="Pedir nota avulsa" poder="emitir_notas" help={COMO_FUNCIONA}>
        {(empresa) => <Formulario {...empresa} />}
      </PaginaDaEmpresa>
    </Coluna>
  );
}
