import { Button } from '@mantine/core';
import { useNavigate } from 'react-router';

export default function BotaoParcelar({
  debitoIds,
  contribuinteId,
}: {
  debitoIds: readonly string[];
  contribuinteId?: string;
}) {
  const navigate = useNavigate();
  const destino = `/parcelamentos/novo${contribuinteId ? `?contribuinte=${contribuinteId}` : ''}`;
  return (
    <Button
      variant="default"
      disabled={debitoIds.length === 0}
      onClick={() => void navigate(destino, { state: { debitoIds } })}
    >
      Parcelar
    </Button>
  );
}
