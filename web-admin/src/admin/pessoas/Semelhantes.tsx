import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconUsers } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { citar, type Pessoa } from './pessoa';
import { PessoasSemelhantes } from './pessoas.generated';

interface SemelhantesProps {
  nome: string;
  cpfCnpj: string;
  /** The button beside each one. */
  action: string;
  onChoose: (pessoa: Pessoa) => void;
}

/** Warns, while a new person is being typed, of those who may be the same. It never stands in the way. */
export function Semelhantes({ nome: typed, cpfCnpj, action, onChoose }: SemelhantesProps) {
  const [nome] = useDebouncedValue(typed.trim(), 400);
  const enabled = nome.includes(' ') || cpfCnpj !== '';
  const { data } = useQuery(PessoasSemelhantes, { nome, cpfCnpj }, { enabled, keep: true });
  if (!enabled || !data?.contribuintesSemelhantes.length) return null;

  return (
    <Alert color="yellow" icon={<IconUsers aria-hidden />} title="Esta pessoa pode já ter cadastro">
      <Stack component="ul" gap="xs" m={0} p={0}>
        {data.contribuintesSemelhantes.map(({ contribuinte, indicios }) => (
          <Group component="li" key={contribuinte.id} gap="xs" justify="space-between">
            <Stack gap={0} flex="1 1 14rem">
              <Text size="sm" fw={600}>
                {citar(contribuinte)}
              </Text>
              <Text size="xs">{indicios.map(({ texto }) => `${texto}.`).join(' ')}</Text>
            </Stack>
            <Button size="xs" variant="default" onClick={() => onChoose(contribuinte)}>
              {action}
            </Button>
          </Group>
        ))}
      </Stack>
    </Alert>
  );
}
