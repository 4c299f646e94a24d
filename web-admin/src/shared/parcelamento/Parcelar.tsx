import { Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { useQuery } from '../api';
import { isId, Loaded, useParam } from '../ui';
import { EscolhaDosDebitos } from './EscolhaDosDebitos';
import { DebitosAParcelar } from './parcelamento.generated';
import classes from './parcelamento.module.css';
import { Simulacao, type Adesao } from './Simulacao';

interface Props extends Adesao {
  /** More buttons for the debts that are ticked. */
  acoes?: (debitoIds: readonly string[]) => ReactNode;
}

/**
 * From a person's open debts to an agreement. Those in the navigation's `state.debitoIds` come ticked, and `?substitui=`
 * names the agreement to re-parcel.
 */
export function Parcelar({ acoes, ...adesao }: Props) {
  const { contribuinteId: id } = adesao;
  const trazidos = (useLocation().state as { debitoIds?: string[] } | null)?.debitoIds;
  const substituiId = useParam('substitui', '', isId)[0] || undefined;
  const [marcados, setMarcados] = useState(trazidos?.length ? trazidos : undefined);
  const [simulados, setSimulados] = useState<readonly string[]>();
  const variaveis = { id, substituiId, reparcela: substituiId !== undefined, acordoId: substituiId ?? id };
  const query = useQuery(DebitosAParcelar, variaveis, { enabled: !simulados });

  function simular(debitoIds?: readonly string[]) {
    setSimulados(debitoIds);
    scrollTo(0, 0);
  }

  return (
    <Stack gap="md" className={classes.imprimivel}>
      {simulados ? (
        <Simulacao {...adesao} debitoIds={simulados} substituiId={substituiId} onVoltar={() => simular()} />
      ) : (
        <Loaded query={query}>
          {({ contribuinte, parcelamento }) => (
            <EscolhaDosDebitos
              debitos={contribuinte?.debitosAParcelar ?? []}
              substituido={parcelamento}
              marcados={marcados}
              onChange={setMarcados}
              onSimular={simular}
              acoes={acoes}
            />
          )}
        </Loaded>
      )}
    </Stack>
  );
}
