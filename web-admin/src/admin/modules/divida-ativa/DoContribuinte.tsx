import { Stack } from '@mantine/core';
import { IconCertificate } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty, Section } from '@/shared/ui';
import { ListarCdas } from './cdas/cdas.generated';
import { colunasDaCda, colunasDaInscricao } from './colunas';
import { useTributos } from './filtros';
import { ListarInscricoesEmDivida } from './inscricoes/inscricoes.generated';

export default function DoContribuinte({ contribuinteId }: { contribuinteId: string }) {
  const [filtro, tributos] = [{ contribuinteId }, useTributos()];
  const inscricoes = useList(ListarInscricoesEmDivida, { filtro }, (dados) => dados.inscricoesEmDivida);
  const cdas = useList(ListarCdas, { filtro }, (dados) => dados.cdas);
  return (
    <Stack gap="md">
      <Section title="Inscrições">
        <DataTable
          label="Inscrições em dívida ativa"
          rows={inscricoes}
          rowKey={({ id }) => id}
          columns={colunasDaInscricao(false)}
          empty={<Empty icon={IconCertificate} title="Nada inscrito em dívida ativa" />}
        />
      </Section>
      {cdas.rows.length > 0 && (
        <Section title="CDAs">
          <DataTable
            label="CDAs"
            rows={cdas}
            rowKey={({ id }) => id}
            columns={colunasDaCda(tributos, false)}
            empty={null}
          />
        </Section>
      )}
    </Stack>
  );
}
