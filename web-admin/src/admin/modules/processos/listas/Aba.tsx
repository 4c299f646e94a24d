import { IconFolders } from '@tabler/icons-react';
import { useCan } from '@/shared/session';
import { Empty, NewButton } from '@/shared/ui';
import { TabelaDeProcessos } from './TabelaDeProcessos';

type Cadastro = { contribuinteId: string } | { imovelId: string } | { empresaId: string };

export default function Aba(cadastro: Cadastro) {
  const novo = useCan()('processos.tramitar') && (
    <NewButton variant="default" to={`/processos/novo?${String(new URLSearchParams(cadastro))}`}>
      Novo processo
    </NewButton>
  );
  return (
    <TabelaDeProcessos
      filtro={cadastro}
      filters={novo}
      empty={
        <Empty icon={IconFolders} title="Nenhum processo que você possa ver">
          Os sigilosos só aparecem para os setores por que passaram.
        </Empty>
      }
    />
  );
}
