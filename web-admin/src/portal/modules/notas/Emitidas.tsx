import { IconFileInvoice } from '@tabler/icons-react';
import { PaginaDaEmpresa } from '@/portal/empresa';
import { Empty } from '@/shared/ui';
import { ListaDeNotas } from '@/portal/ListaDeNotas';
import { BotaoDeEmitir } from './SePodeEmitir';

export default function Emitidas() {
  return (
    <PaginaDaEmpresa
      title="Notas emitidas"
      poder="notas"
      help="São as notas dos serviços que a empresa prestou, emitidas no portal, pelo sistema dela ou no emissor nacional. Abra uma para imprimir, copiar, cancelar ou substituir."
    >
      {(empresa) => (
        <>
          <BotaoDeEmitir empresa={empresa} />
          <ListaDeNotas
            de={{ empresaId: empresa.id }}
            base={`${empresa.inicio}/notas`}
            vazia={<Empty icon={IconFileInvoice} title="Nenhuma nota ainda" />}
          />
        </>
      )}
    </PaginaDaEmpresa>
  );
}
