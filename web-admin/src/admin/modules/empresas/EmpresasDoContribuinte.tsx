import { Stack, Title } from '@mantine/core';
import { IconBuildingStore } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty } from '@/shared/ui';
import { ClientesDoContador, InscricoesDoContribuinte, SociedadesDoContribuinte } from './cadastro.generated';
import { COLUNAS_DE_EMPRESAS } from './colunas';
import { COLUNAS_DA_QUOTA } from './Socios';

export default function EmpresasDoContribuinte({ contribuinteId: id }: { contribuinteId: string }) {
  const inscricoes = useList(InscricoesDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.empresas);
  const sociedades = useList(SociedadesDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.sociedades);
  const clientes = useList(ClientesDoContador, { id }, ({ contribuinte }) => contribuinte?.clientesDeContabilidade);
  return (
    <Stack>
      <DataTable
        label="Inscrições municipais"
        rows={inscricoes}
        columns={COLUNAS_DE_EMPRESAS}
        empty={<Empty icon={IconBuildingStore} title="Não tem inscrição no cadastro econômico" />}
      />
      {sociedades.rows.length > 0 && (
        <>
          <Title order={2}>É ou foi sócio de</Title>
          <DataTable
            label="Sociedades"
            rows={sociedades}
            columns={[
              {
                label: 'Empresa',
                value: ({ empresa }) => empresa.contribuinte.nome,
                link: ({ empresa }) => `/empresas/${empresa.id}`,
              },
              ...COLUNAS_DA_QUOTA,
            ]}
            empty={null}
          />
        </>
      )}
      {clientes.rows.length > 0 && (
        <>
          <Title order={2}>É o contador de</Title>
          <DataTable label="Clientes" rows={clientes} columns={COLUNAS_DE_EMPRESAS} empty={null} />
        </>
      )}
    </Stack>
  );
}
