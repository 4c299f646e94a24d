import { Badge, Table, Text } from '@mantine/core';
import type { PreviaDaUnificacaoQuery } from './duplicados.generated';

export type Previa = PreviaDaUnificacaoQuery['simularUnificacao'];

function Valores({ valores, descartados = [] }: { valores: string[]; descartados?: string[] }) {
  if (valores.length === 0)
    return (
      <Text inherit c="dimmed">
        Não tem
      </Text>
    );
  return valores.map((valor, index) => (
    <div key={index}>
      {descartados.includes(valor) ? (
        <>
          <Text span inherit td="line-through" c="dimmed" mr={6}>
            {valor}
          </Text>
          <Badge color="red" size="sm">
            Descartado
          </Badge>
        </>
      ) : (
        valor
      )}
    </div>
  ));
}

/** The two records side by side, with what the merge would drop. */
export function Comparacao({ previa: { dados, pertences, impedimento } }: { previa: Previa }) {
  return (
    <Table
      layout="fixed"
      verticalSpacing="xs"
      style={{ overflowWrap: 'anywhere' }}
      aria-label="Os dois cadastros, lado a lado"
    >
      <Table.Thead>
        <Table.Tr>
          <Table.Td w="22%" />
          <Table.Th scope="col">O que fica</Table.Th>
          <Table.Th scope="col">O duplicado</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {dados.map(({ rotulo, doPrincipal, doDuplicado, descartados }) => (
          <Table.Tr key={rotulo}>
            <Table.Th scope="row" fw={400} c="dimmed">
              {rotulo}
            </Table.Th>
            <Table.Td>
              <Valores valores={doPrincipal} />
            </Table.Td>
            <Table.Td>
              <Valores valores={doDuplicado} descartados={impedimento ? [] : descartados} />
            </Table.Td>
          </Table.Tr>
        ))}
        {pertences.map(({ rotulo, doPrincipal, doDuplicado }) => (
          <Table.Tr key={rotulo}>
            <Table.Th scope="row" fw={400} c="dimmed">
              {rotulo}
            </Table.Th>
            <Table.Td>{doPrincipal}</Table.Td>
            <Table.Td>{doDuplicado}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
