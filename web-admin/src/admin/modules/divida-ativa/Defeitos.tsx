import { Alert, List } from '@mantine/core';
import { distintos } from '@core/kernel';

/** What the legality check finds today. */
export function Defeitos({ defeitos }: { defeitos: readonly string[] }) {
  if (defeitos.length === 0) return null;
  return (
    <Alert color="yellow" title="O controle de legalidade achou o que rever">
      <List size="sm">
        {distintos(defeitos).map((defeito) => (
          <List.Item key={defeito}>{defeito}</List.Item>
        ))}
      </List>
    </Alert>
  );
}
