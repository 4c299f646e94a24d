import { Button } from '@mantine/core';
import { IconCamera, IconMapPinSearch } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { DialogButton } from '@/shared/ui';
import { FiscalizacaoUrbanaDoProcesso } from './processo-urbano.generated';
import { RegistrarVistoria } from './RegistrarVistoria';

/** What an inspector does first: on an inspection, record the visit; on a complaint, open one. */
export default function Acoes({ processoId, emCurso, emMaos }: ProcessoAberto) {
  const processo = useQuery(FiscalizacaoUrbanaDoProcesso, { id: processoId }, { enabled: emCurso }).data?.processo;
  const fiscalizacao = processo?.fiscalizacaoUrbana;
  if (emCurso && processo?.categoria === 'OUVIDORIA')
    return (
      <Button
        component={Link}
        to={`/fiscalizacao-urbana/nova?denuncia=${processoId}`}
        variant="default"
        leftSection={<IconMapPinSearch size={18} stroke={1.6} aria-hidden />}
      >
        Fiscalizar o local
      </Button>
    );
  if (!emCurso || !emMaos || !fiscalizacao) return null;
  return (
    <DialogButton
      variant="filled"
      icon={IconCamera}
      dialog={(close) => <RegistrarVistoria fiscalizacao={fiscalizacao} onClose={close} />}
    >
      Registrar vistoria
    </DialogButton>
  );
}
