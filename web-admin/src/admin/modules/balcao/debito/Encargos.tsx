import { List, Spoiler, Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { Facts, Loaded, Section } from '@/shared/ui';
import { componentesDe, VALORES } from '../debitos/extrato';
import { EncargosDoDebito } from './debito.generated';

/** Asked for apart, so that the rest of the page shows even when the law cannot work these out. */
export function Encargos({ id }: { id: string }) {
  return (
    <Section title="Quanto custa hoje">
      <Loaded query={useQuery(EncargosDoDebito, { id })}>
        {({ debito }) =>
          debito && (
            <>
              <Facts
                items={componentesDe([debito.atualizado]).map((qual) => ({
                  label: VALORES[qual],
                  value: money(debito.atualizado[qual]),
                }))}
              />
              <Text size="sm" maw="90ch">
                {debito.explicacao.join(' ').replaceAll('R$ ', 'R$\u00a0')}
              </Text>
              <Spoiler maxHeight={0} showLabel="Como cada encargo é calculado" hideLabel="Ocultar o cálculo" fz="sm">
                <List size="sm" spacing={4} maw="90ch">
                  {debito.formaDeCalculo.map((frase) => (
                    <List.Item key={frase}>{frase}</List.Item>
                  ))}
                </List>
              </Spoiler>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
