import { List, SimpleGrid, Stack, Title } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { Facts, Loaded, Section } from '@/shared/ui';
import { componentesDe, VALORES } from '../debitos/extrato';
import { EncargosDoDebito } from './debito.generated';

const Frases = ({ titulo, frases }: { titulo: string; frases: readonly string[] }) => (
  <Stack gap={4}>
    <Title order={3}>{titulo}</Title>
    <List size="sm" spacing={4}>
      {frases.map((frase) => (
        <List.Item key={frase}>{frase.replaceAll('R$ ', 'R$\u00a0')}</List.Item>
      ))}
    </List>
  </Stack>
);

/** Asked for apart, so that the rest of the page shows even when the law cannot work these out. */
export function Encargos({ id }: { id: string }) {
  const query = useQuery(EncargosDoDebito, { id });
  const total = query.data?.debito?.atualizado.total;
  return (
    <Section title={`Quanto custa hoje${total ? `: ${money(total)}` : ''}`}>
      <Loaded query={query}>
        {({ debito }) =>
          debito && (
            <>
              <Facts
                items={componentesDe([debito.atualizado])
                  .filter((qual) => qual !== 'total')
                  .map((qual) => ({ label: VALORES[qual], value: money(debito.atualizado[qual]) }))}
              />
              <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
                <Frases titulo="Por quê" frases={debito.explicacao} />
                <Frases titulo="Como cada encargo é calculado" frases={debito.formaDeCalculo} />
              </SimpleGrid>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
