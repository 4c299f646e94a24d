import { IconFileDescription, IconNews } from '@tabler/icons-react';
import { Atalhos } from '@/portal/Atalhos';
import { instant } from '@/shared/format';
import type { ChamadaDaNoticiaFragment } from './publicadas.generated';

export function Chamadas({ noticias }: { noticias: readonly ChamadaDaNoticiaFragment[] }) {
  const itens = noticias.map(({ id, especie, titulo, resumo, publicadaEm }) => ({
    to: `/noticias/${id}`,
    icon: especie === 'EDITAL' ? IconFileDescription : IconNews,
    titulo,
    texto: `${especie === 'EDITAL' ? 'Edital de ' : ''}${instant(publicadaEm).slice(0, 10)} · ${resumo}`,
  }));
  return <Atalhos itens={itens} />;
}
