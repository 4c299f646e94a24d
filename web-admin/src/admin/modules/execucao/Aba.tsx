import { IconScale } from '@tabler/icons-react';
import { Empty } from '@/shared/ui';
import { TabelaDeExecucoes } from './TabelaDeExecucoes';

export default function Aba({ contribuinteId }: { contribuinteId: string }) {
  return (
    <TabelaDeExecucoes
      filtro={{ contribuinteId }}
      empty={<Empty icon={IconScale} title="Nenhuma execução fiscal contra este contribuinte" />}
    />
  );
}
