import { Paper, Text } from '@mantine/core';
import { date, money, number } from '@/shared/format';

/** What a guia takes off the fine of an auto's item, if it covers all of that item's debts. */
export interface Reducao {
  readonly origemId: string;
  readonly debitoIds: readonly string[];
  readonly reducao: string;
  readonly percentual: string;
  readonly reducaoAte: string | null;
}

export function AvisoDeReducao({ debitoIds, reducao, percentual, reducaoAte }: Reducao) {
  return (
    <Paper p="sm" w="100%" bg="green.0" bd="1px solid green.3">
      <Text fw={650} c="green.9">
        A multa cai {number(percentual)}% até {reducaoAte ? date(reducaoAte) : 'a inscrição em dívida ativa'}
      </Text>
      <Text size="sm" c="gray.8">
        São {money(reducao)} a menos
        {debitoIds.length > 1 ? ', se você pagar todos estes débitos em uma só guia' : ' na guia'}.
      </Text>
    </Paper>
  );
}
