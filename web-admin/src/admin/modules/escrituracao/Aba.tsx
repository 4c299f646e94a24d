import { Button, Group, Stack } from '@mantine/core';
import { Link } from 'react-router';
import LivroFiscal from '@/shared/escrituracao/LivroFiscal';
import { useCan } from '@/shared/session';
import { Section } from '@/shared/ui';

export default function Aba({ empresaId }: { empresaId: string }) {
  return (
    <Stack>
      <LivroFiscal empresaId={empresaId} />
      {useCan()('declaracoes.escriturar') && (
        <Section
          title="Declarar em nome da empresa"
          description="Um serviço tomado de alguém de fora, ou prestado com nota de outro sistema."
        >
          <Group gap="xs">
            {['tomado', 'prestado'].map((lado) => (
              <Button
                key={lado}
                component={Link}
                to={`/empresas/${empresaId}/declarados/novo?servico=${lado}`}
                variant="default"
              >
                Declarar serviço {lado}
              </Button>
            ))}
          </Group>
        </Section>
      )}
    </Stack>
  );
}
