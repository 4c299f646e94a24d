import { Button, Group, Stack } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import { ehMes, MesDaEmpresa, MesesDaEmpresa } from '@/shared/mes';
import { useCan } from '@/shared/session';
import { useParam } from '@/shared/ui';
import { enderecoDoMes } from './colunas';

export default function IssDaEmpresa({ empresaId }: { empresaId: string }) {
  const can = useCan();
  const [mes, setMes] = useParam('mes', '', ehMes);
  const pode = { encerrar: can('declaracoes.encerrar'), emitirGuia: can('guias.emitir'), verNotas: can('nfse.ler') };
  if (!mes)
    return (
      <MesesDaEmpresa
        empresaId={empresaId}
        emitirGuia={pode.emitirGuia}
        enderecoDo={(um) => enderecoDoMes(empresaId, um)}
      />
    );
  return (
    <Stack gap="sm">
      <Group>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<IconChevronLeft size={16} aria-hidden />}
          onClick={() => setMes(null)}
        >
          Todos os meses
        </Button>
      </Group>
      <MesDaEmpresa empresaId={empresaId} mes={mes} pode={pode} />
    </Stack>
  );
}
