import { Box, Checkbox, Stack, Text } from '@mantine/core';
import { agrupar } from '@core/kernel';
import { missingFor } from '@/shared/permissions';
import { useCan } from '@/shared/session';
import type { Permissao } from './permissoes';

interface Props {
  permissoes: readonly Permissao[];
  value: readonly string[];
  onChange: (codigos: string[]) => void;
}

/** Boxes by subject. Nobody hands out what they do not hold, so those boxes are locked. */
export function EscolhaDePermissoes({ permissoes, value, onChange }: Props) {
  const can = useCan();
  const groups = [...agrupar(permissoes, ({ assunto }) => assunto)].sort(([a], [b]) => a.localeCompare(b, 'pt-BR'));

  function lacking(codigo: string) {
    const missing = value.includes(codigo) ? missingFor(codigo, value) : [];
    const names = permissoes.filter((one) => missing.includes(one.codigo)).map(({ descricao }) => `“${descricao}”`);
    return names.length > 0 && `Nas telas, só funciona junto com ${names.join(', ')}.`;
  }

  return (
    <Box style={{ columns: '19rem', columnGap: 'var(--mantine-spacing-xl)' }}>
      {groups.map(([assunto, doAssunto]) => (
        <Box key={assunto} component="fieldset" m={0} p={0} pb="lg" bd={0} style={{ breakInside: 'avoid' }}>
          <Text component="legend" size="sm" fw={650} p={0} mb={6}>
            {assunto}
          </Text>
          <Stack gap={6}>
            {doAssunto.map(({ codigo, descricao }) => (
              <Checkbox
                key={codigo}
                label={descricao}
                description={lacking(codigo)}
                checked={value.includes(codigo)}
                disabled={!can(codigo)}
                onChange={({ currentTarget }) =>
                  onChange(currentTarget.checked ? [...value, codigo] : value.filter((other) => other !== codigo))
                }
              />
            ))}
          </Stack>
        </Box>
      ))}
    </Box>
  );
}
