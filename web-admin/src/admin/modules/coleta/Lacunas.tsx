import { Alert, Group } from '@mantine/core';
import { IconFileUnknown } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { JustificarLacuna, ListarLacunas } from './coleta.generated';

export function Lacunas({ every }: { every?: number }) {
  const lacunas = useQuery(ListarLacunas, {}, { every }).data?.lacunasDeRetornos ?? [];
  const justificar = useMutation(JustificarLacuna);
  return lacunas.map(({ retornoId, descricao }) => (
    <Alert key={retornoId} color="red" icon={<IconFileUnknown aria-hidden />} title={descricao}>
      <Group justify="space-between">
        Quem pagou nesses dias continua devendo. Peça os arquivos ao banco.
        <Confirm
          label="Não virão"
          title="Retornos que não virão"
          variant="default"
          reason="O que o banco disse. Fica na auditoria."
          done="Lacuna justificada."
          action={(motivo) => justificar({ input: { retornoId, motivo } })}
        >
          {descricao} Este aviso sai daqui. Se os arquivos chegarem depois, serão baixados normalmente.
        </Confirm>
      </Group>
    </Alert>
  ));
}
