import { Coluna } from '@/portal/Coluna';
import { PaginaDaEmpresa, type EmpresaDoPortal } from '@/portal/empresa';
import { useQuery } from '@/shared/api';
import { FormularioDaAvulsa } from '@/shared/nota-avulsa/FormularioDaAvulsa';
import { ServicosDoAvulso } from '@/shared/nota-avulsa/nota-avulsa.generated';
import { COMO_FUNCIONA } from '@/shared/nota-avulsa/situacao';
import { useRascunho } from '@/shared/nota-avulsa/use-avulsa';
import { Loaded } from '@/shared/ui';

function Formulario({ id, inicio }: EmpresaDoPortal) {
  const { pedir } = useRascunho(`${inicio}/avulsas`);
  return (
    <Loaded query={useQuery(ServicosDoAvulso, { id })}>
      {({ empresa }) => {
        const item = empresa?.servicos.length === 1 ? empresa.servicos[0]?.item : '';
        return <FormularioDaAvulsa inicial={{ item }} salvar={pedir({ empresaId: id })} />;
      }}
    </Loaded>
  );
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
