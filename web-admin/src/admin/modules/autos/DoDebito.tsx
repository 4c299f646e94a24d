import { Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { SITUACOES_DO_ITEM } from '@/shared/autos';
import { Loaded, PageLink, Section, Status } from '@/shared/ui';
import { AutoDoDebito } from './autos.generated';

export default function DoDebito({ debitoId: id }: { debitoId: string }) {
  return (
    <Loaded query={useQuery(AutoDoDebito, { id })}>
      {({ debito }) => {
        if (!debito?.itemDoAuto) return null;
        const { numero, nomeDaInfracao, situacao, auto } = debito.itemDoAuto;
        return (
          <Section title="Auto de infração">
            <Text size="sm">
              <PageLink to={`/autos/${auto.id}`}>
                Auto nº {auto.numero}, item {numero}
              </PageLink>
              : {nomeDaInfracao}. <Status of={SITUACOES_DO_ITEM[situacao]} />
            </Text>
          </Section>
        );
      }}
    </Loaded>
  );
}
