import { Group, List, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date, instant } from '../format';
import { Status } from '../ui';
import { SITUACOES } from './palavras';
import type { ProcuracaoFragment } from './representacao.generated';

const ENCERRAMENTOS = {
  OUTORGANTE: 'Revogada pelo contribuinte',
  PROCURADOR: 'Recusada ou devolvida pelo procurador',
  MUNICIPIO: 'Revogada pela prefeitura',
  SUBSTITUICAO: 'Substituída por outra',
  FIM_DO_VINCULO: 'Encerrada com o acesso de quem a deu',
};

function prazoDe({ situacao, validaAte, encerradaEm, encerradaPor }: ProcuracaoFragment): string {
  if (encerradaEm && encerradaPor) return `${ENCERRAMENTOS[encerradaPor]} em ${instant(encerradaEm)}.`;
  return `${situacao === 'VENCIDA' ? 'Valeu' : 'Vale'} até ${date(validaAte)}.`;
}

interface Props {
  procuracao: ProcuracaoFragment;
  /** Seen by the proxy, so it is headed by the client's name. */
  recebida?: boolean;
  actions?: ReactNode;
}

export function CartaoDeProcuracao({ procuracao, recebida, actions }: Props) {
  const { outorgante, cpfCnpjDoOutorgante, procurador, email, situacao, poderes, instrumento } = procuracao;
  const [titulo, detalhe] = recebida ? [outorgante, cpfCnpjDoOutorgante] : [procurador ?? email, procurador && email];
  return (
    <Paper component="section" p="md" style={{ overflowWrap: 'anywhere' }}>
      <Stack gap="xs">
        <Group justify="space-between" align="flex-start" wrap="nowrap" gap="xs">
          <div>
            <Title order={2}>{titulo}</Title>
            <Text size="sm" c="dimmed">
              {detalhe}
            </Text>
          </div>
          <Status of={SITUACOES[situacao]} />
        </Group>
        <List size="sm">
          {poderes.map(({ descricao }) => (
            <List.Item key={descricao}>{descricao}</List.Item>
          ))}
        </List>
        <Text size="sm" c="dimmed">
          {prazoDe(procuracao)} {instrumento && `Em papel: ${instrumento}.`}
        </Text>
        {actions && <Group gap="xs">{actions}</Group>}
      </Stack>
    </Paper>
  );
}
