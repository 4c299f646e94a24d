import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { ConviteAParcelar } from './meus-parcelamentos.generated';

interface Props {
  contribuinteId: string;
  inicio: string;
  debitoIds: readonly string[];
}

export default function Convite({ contribuinteId: id, inicio, debitoIds }: Props) {
  const { data } = useQuery(ConviteAParcelar, { id });
  const haPrograma = data?.programasDeParcelamento.some(({ aberto }) => aberto);
  const temAcordo = Boolean(data?.contribuinte?.parcelamentos.totalCount);
  if (!haPrograma && !temAcordo) return null;
  return (
    <Group gap="xs">
      {haPrograma && (
        <Button component={Link} to={`${inicio}/parcelar`} state={{ debitoIds }} variant="default" flex="1 0 auto">
          Parcelar os débitos
        </Button>
      )}
      {temAcordo && (
        <Button component={Link} to={`${inicio}/parcelamentos`} variant="default" flex="1 0 auto">
          Pagar o que já parcelei
        </Button>
      )}
    </Group>
  );
}
