import { IconBook2, IconFilePencil } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';

export default function AtalhosDaEscrituracao({ empresa: { inicio, pode } }: { empresa: EmpresaDoPortal }) {
  if (!pode('declaracoes') || !pode('notas')) return null;
  const itens = [
    {
      to: `${inicio}/declarados`,
      icon: IconFilePencil,
      titulo: 'Serviços declarados',
      texto: 'Notas emitidas fora deste portal',
    },
    { to: `${inicio}/livro`, icon: IconBook2, titulo: 'Livro fiscal', texto: 'Do mês ou do ano, em PDF ou planilha' },
  ];
  return <Atalhos itens={itens} />;
}
