import { Group, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { ACAO_FISCAL, comoEstaODocumento, nomesDe, periodoDe } from '@/shared/fiscalizacao';
import { date } from '@/shared/format';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { Facts, Failure, Section, Status } from '@/shared/ui';
import { MinhaFiscalizacao } from './fiscalizacao.generated';

export default function Fiscalizacao({ processoId, tipo }: ProcessoAberto) {
  const { data, error } = useQuery(MinhaFiscalizacao, { id: processoId }, { enabled: tipo === ACAO_FISCAL });
  if (error) return <Failure error={error} />;
  const ordem = data?.processo?.ordemServico;
  if (!ordem) return null;
  return (
    <Section title={`Ordem de serviço nº ${ordem.numero}`}>
      <Facts
        items={[
          { label: 'Tributos', value: nomesDe(ordem.tributos) },
          { label: 'Período', value: periodoDe(ordem) },
          { label: 'Começou em', value: ordem.iniciadaEm && date(ordem.iniciadaEm) },
          {
            label: ordem.encerradaEm ? 'Terminou em' : 'Deve terminar até',
            value: date(ordem.encerradaEm ?? ordem.prazoAte),
          },
          { label: 'Auditores', value: ordem.auditores.join(', '), wide: true },
        ]}
      />
      {ordem.documentos.length > 0 && (
        <Stack gap="xs">
          <Title order={3}>Documentos</Title>
          {ordem.documentos.map((documento) => (
            <Group key={documento.id} justify="space-between" gap={4}>
              <Text size="sm">{documento.nome}</Text>
              <Status of={comoEstaODocumento(documento)} />
            </Group>
          ))}
        </Stack>
      )}
    </Section>
  );
}
