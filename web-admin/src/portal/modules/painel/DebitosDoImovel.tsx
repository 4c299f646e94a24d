import { Badge, Button, Checkbox, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { escreverDinheiro } from '@core/kernel';
import { centavos, date, money, sumMoney } from '@/shared/format';
import { ActionButton, Section } from '@/shared/ui';
import type { DebitosDoClienteQuery } from './cliente.generated';
import classes from './painel.module.css';

type Dados = NonNullable<DebitosDoClienteQuery['contribuinte']>;
export type Debito = Dados['extrato']['debitos'][number];
export type Lancamento = Dados['lancamentos']['nodes'][number];

export const pagavel = ({ bloqueios }: Debito): boolean => !bloqueios.some(({ impede }) => impede.includes('GUIA'));

function Linha({ debito, children }: { debito: Debito; children: ReactNode }) {
  const { descricao, vencimento, situacao, suspenso, principal, correcao, juros, multa, total } = debito;
  const vencido = situacao === 'VENCIDO';
  return (
    <li>
      <label>
        {children}
        <Text component="span" flex={1} size="sm">
          <Text component="span" display="block" inherit fw={550}>
            {descricao}
          </Text>
          <Text component="span" display="block" inherit c={vencido && !suspenso ? 'red.7' : 'dimmed'}>
            {vencido ? 'Venceu' : 'Vence'} em {date(vencimento)}
          </Text>
          {total !== principal && (
            <Text component="span" display="block" size="xs" c="dimmed">
              Com {money(sumMoney([correcao, juros, multa]))} de acréscimos
            </Text>
          )}
          {suspenso && (
            <Badge component="span" color="blue" size="sm">
              Cobrança suspensa
            </Badge>
          )}
        </Text>
        <span className={classes.valor}>{money(total)}</span>
      </label>
    </li>
  );
}

function CotaUnica({ lancamento, onPagar }: { lancamento: Lancamento; onPagar?: (id: string) => Promise<void> }) {
  const { id, exercicio, total, cotaUnica, cotaUnicaAte } = lancamento;
  if (!cotaUnica || !cotaUnicaAte) return null;
  return (
    <Paper p="sm" bg="green.0" withBorder={false}>
      <Group justify="space-between" gap="xs">
        <div>
          <Text fw={600} c="green.9">
            Cota única de {exercicio}: {money(cotaUnica)}
          </Text>
          <Text size="sm">
            Economize {money(escreverDinheiro(centavos(total) - centavos(cotaUnica)))} pagando até {date(cotaUnicaAte)}.
          </Text>
        </div>
        {onPagar && (
          <ActionButton color="green" size="sm" action={() => onPagar(id)}>
            Pagar a cota única
          </ActionButton>
        )}
      </Group>
    </Paper>
  );
}

interface Props {
  debitos: readonly Debito[];
  lancamentos: readonly Lancamento[];
  /** Absent for whoever may look but not issue. */
  escolha?: {
    marcados: ReadonlySet<string>;
    marcar: (ids: readonly string[], sim: boolean) => void;
    pagarCotaUnica: (lancamentoId: string) => Promise<void>;
  };
}

export function DebitosDoImovel({ debitos, lancamentos, escolha }: Props) {
  const ids = debitos.filter(pagavel).map(({ debitoId }) => debitoId);
  const todos = ids.every((id) => escolha?.marcados.has(id));
  const seus = lancamentos.filter(({ id }) => debitos.some(({ lancamentoId }) => lancamentoId === id));
  return (
    <Section title={debitos[0]?.endereco} description={`Inscrição ${debitos[0]?.inscricao ?? ''}`}>
      {seus.map((lancamento) => (
        <CotaUnica key={lancamento.id} lancamento={lancamento} onPagar={escolha?.pagarCotaUnica} />
      ))}
      <div>
        {escolha && ids.length > 1 && (
          <Button variant="subtle" size="compact-sm" ml={-8} mb="xs" onClick={() => escolha.marcar(ids, !todos)}>
            {todos ? 'Desmarcar todas' : 'Marcar todas'}
          </Button>
        )}
        <ul className={classes.debitos}>
          {debitos.map((debito) => (
            <Linha key={debito.debitoId} debito={debito}>
              {escolha && (
                <Checkbox
                  disabled={!pagavel(debito)}
                  checked={escolha.marcados.has(debito.debitoId)}
                  onChange={({ currentTarget }) => escolha.marcar([debito.debitoId], currentTarget.checked)}
                />
              )}
            </Linha>
          ))}
        </ul>
      </div>
    </Section>
  );
}
