import { IconChecklist } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';

const ATALHO = {
  to: '/encerrar-o-mes',
  icon: IconChecklist,
  titulo: 'Encerrar o mês de todas',
  texto: 'O ISS e a guia de cada empresa, em uma página',
};

export default function AtalhoDosClientes({ empresas }: { empresas: readonly EmpresaDoPortal[] }) {
  return empresas.filter(({ pode }) => pode('declaracoes')).length > 1 && <Atalhos itens={[ATALHO]} />;
}
