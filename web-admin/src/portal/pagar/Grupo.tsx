import { Anchor, Checkbox, Group, Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { andamentoDe } from '@/shared/fases';
import { date, money } from '@/shared/format';
import { Status } from '@/shared/ui';
import type { Escolha } from './escolha';
import type { DebitoDaConsultaFragment as Debito } from './pagar.generated';
import classes from './pagar.module.css';

function acrescimosDe({ acrescimos, honorarios, custas }: Debito): string {
  const partes = Object.entries({ honorários: honorarios, custas })
    .filter(([, valor]) => valor !== '0.00')
    .map(([nome, valor]) => `${money(valor)} de ${nome}`);
  return `Inclui ${money(acrescimos)} pelo atraso${partes.length > 0 ? `, sendo ${partes.join(' e ')}` : ''}`;
}

function Linha({ debito, escolha }: { debito: Debito; escolha?: Escolha }) {
  const { descricao, vencimento, acrescimos, total, vencido, suspenso, pagavel, comoPagar } = debito;
  const selos = andamentoDe(debito.fase, debito.impedimentos);
  if (suspenso && pagavel) selos.push(['Cobrança suspensa', 'blue']);
  return (
    <li>
      <label className={classes.debito}>
        {escolha && (
          <Checkbox
            checked={escolha.marcados.includes(debito)}
            disabled={!pagavel}
            onChange={({ currentTarget }) => escolha.marcar([debito], currentTarget.checked)}
          />
        )}
        <span className={classes.linha}>
          <span>{descricao}</span>
          <span className={classes.valor}>{money(total)}</span>
          <span className={classes.detalhe}>
            <Text span inherit c={vencido && !suspenso ? 'red.8' : undefined}>
              {vencido ? 'Venceu' : 'Vence'} em {date(vencimento)}
            </Text>
            {acrescimos !== '0.00' && <span>{acrescimosDe(debito)}</span>}
            {selos.length > 0 && (
              <Group component="span" gap={4} w="100%" my={2}>
                {selos.map((selo) => (
                  <Status key={selo[0]} of={selo} />
                ))}
              </Group>
            )}
            {comoPagar && <span>{comoPagar}</span>}
          </span>
        </span>
      </label>
    </li>
  );
}

interface Props {
  titulo: string;
  nota?: string;
  debitos: readonly Debito[];
  /** Absent for whoever may look but not issue. */
  escolha?: Escolha;
  children?: ReactNode;
}

/** A card of debts to tick. */
export function Grupo({ titulo, nota, debitos, escolha, children }: Props) {
  if (debitos.length === 0) return null;
  const pagaveis = debitos.filter(({ pagavel }) => pagavel);
  const todos = pagaveis.every((debito) => escolha?.marcados.includes(debito));
  return (
    <Paper component="section" className={classes.grupo}>
      <header>
        <div>
          <Title order={2}>{titulo}</Title>
          {nota && (
            <Text size="sm" c="dimmed">
              {nota}
            </Text>
          )}
        </div>
        {escolha && pagaveis.length > 1 && (
          <Anchor component="button" type="button" fz="sm" py={2} onClick={() => escolha.marcar(pagaveis, !todos)}>
            {todos ? 'Desmarcar todos' : 'Marcar todos'}
          </Anchor>
        )}
        {children}
      </header>
      <ul>
        {debitos.map((debito) => (
          <Linha key={debito.id} debito={debito} escolha={escolha} />
        ))}
      </ul>
    </Paper>
  );
}
