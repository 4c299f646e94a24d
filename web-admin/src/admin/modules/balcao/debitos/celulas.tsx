import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatarDinheiro, indexar } from '@core/kernel';
import { centavos, money, sumMoney } from '@/shared/format';
import { Status } from '@/shared/ui';
import tabela from '@/shared/ui/DataTable.module.css';
import { SITUACOES } from '../situacoes';
import { aceitaGuia, andamentoDoDebito, idsDe, situacaoDe, VALORES, type Componente, type Debito } from './extrato';

export interface Marcacao {
  readonly ids: ReadonlySet<string>;
  readonly onChange: (ids: Set<string>) => void;
  /** Enter on any box, which saves tabbing past the rest of a long list. */
  readonly onEnter: () => void;
}

/** One box for these debts. */
export function Marca({ marcacao, debitos, nome }: { marcacao?: Marcacao; debitos: readonly Debito[]; nome: string }) {
  if (!marcacao) return null;
  const seus = idsDe(debitos.filter(aceitaGuia));
  const marcados = seus.filter((id) => marcacao.ids.has(id)).length;
  const todos = marcados > 0 && marcados === seus.length;
  const [comoPagar] = debitos.flatMap(({ bloqueios }) => bloqueios.flatMap((bloqueio) => bloqueio.comoPagar ?? []));
  const outros = () => [...marcacao.ids].filter((id) => !seus.includes(id));
  return (
    <td className={tabela.tick}>
      <Checkbox
        aria-label={`Marcar ${nome}`}
        checked={todos}
        indeterminate={marcados > 0 && !todos}
        disabled={seus.length === 0}
        title={seus.length === 0 ? comoPagar : undefined}
        onChange={() => marcacao.onChange(new Set(todos ? outros() : [...outros(), ...seus]))}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Or the same key would also send the form that it opens.
          event.preventDefault();
          marcacao.onEnter();
        }}
      />
    </td>
  );
}

/** How these debts stand, how far their collection has gone and what holds them. */
export function Selos({ debitos }: { debitos: readonly Debito[] }) {
  // A later phase already says that the debt is overdue.
  const situacoes = debitos.filter((debito) => debito.fase === 'EXERCICIO' || situacaoDe(debito) !== 'VENCIDO');
  const todos = [...situacoes.map((debito) => SITUACOES[situacaoDe(debito)]), ...debitos.flatMap(andamentoDoDebito)];
  return (
    <Group gap={4}>
      {[...indexar(todos, ([rotulo]) => rotulo)].map(([rotulo, selo]) => (
        <Status key={rotulo} of={selo} />
      ))}
    </Group>
  );
}

/** With these columns the table only fits a desk if it is set tighter, and only its totals have the "R$". */
export const ehLarga = (componentes: readonly Componente[]): boolean =>
  componentes.includes('honorarios') || componentes.includes('custas');

interface CifrasProps {
  debitos: readonly Debito[];
  componentes: readonly Componente[];
  total?: ReactNode;
}

/** The sums of these debts. A charge of zero is left blank, so that those that exist stand out. */
export function Cifras({ debitos, componentes, total }: CifrasProps) {
  return componentes.map((qual) => {
    const soma = sumMoney(debitos.map((debito) => debito[qual]));
    const escrita = qual !== 'total' && ehLarga(componentes) ? formatarDinheiro(centavos(soma)) : money(soma);
    return (
      <td key={qual} data-kind="money" data-label={VALORES[qual]} data-part={qual === 'total' ? undefined : qual}>
        {(qual === 'total' && total) || (soma !== '0.00' ? escrita : null)}
      </td>
    );
  });
}
