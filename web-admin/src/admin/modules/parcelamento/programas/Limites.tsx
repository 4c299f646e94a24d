import { Alert } from '@mantine/core';
import type { ProgramasDeParcelamentoQuery } from './programas.generated';

export function Limites({ limites }: { limites: ProgramasDeParcelamentoQuery['limitesDoParcelamento'] }) {
  if (!limites) return null;
  return (
    <Alert color="blue" role="note" title="Limites que nenhum programa afasta">
      {limites.regras.join(' ')} Fundamento: {limites.fundamento}
    </Alert>
  );
}
