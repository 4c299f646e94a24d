import { IconStack2 } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import type { EmpresaDoPortal } from '@/portal/empresa';

export default function Atalho({ empresa: { inicio, pode, autorizadaDesde } }: { empresa: EmpresaDoPortal }) {
  if (!pode('notas') || !autorizadaDesde) return null;
  const texto = 'Envie o arquivo do seu sistema, ou acompanhe os que ele mandou';
  return <Atalhos itens={[{ to: `${inicio}/lotes`, icon: IconStack2, titulo: 'Lotes de RPS', texto }]} />;
}
