import { Stack, Text } from '@mantine/core';
import type { Fact } from '../ui/Facts';
import type { EstabelecimentoFragment } from './empresas.generated';

const lista = (linhas: readonly (readonly [codigo: string, descricao: string])[]) =>
  linhas.length > 0 && (
    <Stack component="ul" gap={4} m={0} p={0}>
      {linhas.map(([codigo, descricao]) => (
        <Text component="li" display="block" key={codigo} size="sm">
          <b>{codigo}</b> {descricao}
        </Text>
      ))}
    </Stack>
  );

/** For `Facts`. */
export const fatosDasAtividades = ({
  servicos,
  atividades,
}: Pick<EstabelecimentoFragment, 'servicos' | 'atividades'>): Fact[] => [
  { label: 'Serviços', wide: true, value: lista(servicos.map(({ item, descricao }) => [item, descricao])) },
  { label: 'CNAE', wide: true, value: lista(atividades.map(({ comMascara, descricao }) => [comMascara, descricao])) },
];
