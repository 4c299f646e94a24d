import { Anchor, Badge, Checkbox, Paper, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date, money } from '@/shared/format';
import type { Escolha } from './escolha';
import type { DebitoDaConsultaFragment as Debito } from './pagar.generated';
import classes from './pagar.module.css';

function Linha({ debito, escolha }: { debito: Debito; escolha?: Escolha }) {
  const { descricao, vencimento, acrescimos, total, vencido, suspenso, pagavel } = debito;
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
            {acrescimos !== '0.00' && <span>Inclui {money(acrescimos)} pelo atraso</span>}
            {suspenso && <Badge color="blue">Cobrança suspensa</Badge>}
            {!pagavel && <Badge color="gray">Só no atendimento</Badge>}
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
