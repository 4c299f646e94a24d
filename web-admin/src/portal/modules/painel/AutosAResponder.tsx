import { Alert, Anchor } from '@mantine/core';
import { Link } from 'react-router';
import { useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { Loaded } from '@/shared/ui';
import { AutosNoPrazo } from './cliente.generated';

/** The statement counts these debts as suspended, which says nothing of the period that is running. */
export function AutosAResponder({ contribuinteId }: { contribuinteId: string }) {
  return (
    <Loaded query={useQuery(AutosNoPrazo, { id: contribuinteId })}>
      {({ contribuinte }) =>
        contribuinte?.autosDeInfracao.nodes
          .filter(({ itens }) => itens.some(({ situacao }) => situacao === 'NO_PRAZO'))
          .map(({ id, numero, prazoAte, processo }) => (
            <Alert key={id} color="yellow" role="note" title={`Auto de infração nº ${numero}`}>
              {prazoAte && `Pague ou impugne até ${date(prazoAte)}. `}
              <Anchor component={Link} to={`/processos/${processo.id}`} inherit>
                Ver o auto
              </Anchor>
            </Alert>
          ))
      }
    </Loaded>
  );
}
