import { IconGavel } from '@tabler/icons-react';
import { TabelaDeAjustes } from '@/admin/ajustes';
import { Empty } from '@/shared/ui';

export default function Aba(props: { contribuinteId: string } | { imovelId: string }) {
  return (
    <TabelaDeAjustes
      filtro={'imovelId' in props ? { alvoId: props.imovelId } : { contribuinteId: props.contribuinteId }}
      empty={
        <Empty icon={IconGavel} title="Nenhum ajuste">
          Remissões, anistias, suspensões e outros atos começam na aba Débitos.
        </Empty>
      }
    />
  );
}
