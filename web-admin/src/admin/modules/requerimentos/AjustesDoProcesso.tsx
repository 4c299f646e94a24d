import { Text } from '@mantine/core';
import { ESTADOS } from '@/admin/ajustes';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { PageLink, Section, Status } from '@/shared/ui';
import { AjustesPedidosPeloProcesso } from './requerimentos.generated';

export default function AjustesDoProcesso({ processoId: id }: ProcessoAberto) {
  const ajustes = useQuery(AjustesPedidosPeloProcesso, { id }).data?.processo?.ajustes ?? [];
  if (ajustes.length === 0) return null;
  return (
    <Section title="Efeito da decisão">
      {ajustes.map((ajuste) => (
        <Text key={ajuste.id} size="sm">
          <PageLink to={`/ajustes/${ajuste.id}`}>
            {ajuste.nome} nº {ajuste.numero}
          </PageLink>
          , de {money(ajuste.valor)} <Status of={ESTADOS[ajuste.estado]} />
        </Text>
      ))}
    </Section>
  );
}
