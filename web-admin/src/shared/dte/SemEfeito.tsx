import { Alert } from '@mantine/core';
import { date } from '../format';

export const SemEfeito = ({ desde }: { desde: string }) => (
  <Alert color="gray" role="note" title={`Esta mensagem ficou sem efeito em ${date(desde)}`}>
    Aquilo de que ela trata foi cancelado ou encerrado antes da ciência. Nenhum prazo corre, e não há o que fazer.
  </Alert>
);
