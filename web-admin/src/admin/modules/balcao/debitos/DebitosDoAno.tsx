import { Anchor, Group, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { distintos, garantido } from '@core/kernel';
import { count, date, money } from '@/shared/format';
import { Status } from '@/shared/ui';
import { SITUACOES } from '../situacoes';
import { Cifras, Marca, type Marcacao } from './celulas';
import classes from './debitos.module.css';
import { Explicacao } from './Explicacao';
import { nomesDe, situacaoDe, type Debito } from './extrato';

function Parcela({ debito, em, marcacao }: { debito: Debito; em: string; marcacao?: Marcacao }) {
  const [explicando, { open, close }] = useDisclosure();
  const total = debito.situacao === 'VENCIDO' && (
    <Anchor
      component="button"
      type="button"
      aria-label={`${money(debito.total)}: entenda os acréscimos`}
      onClick={open}
    >
      {money(debito.total)}
    </Anchor>
  );
  return (
    <tr data-selected={marcacao?.ids.has(debito.debitoId) || undefined}>
      <Marca marcacao={marcacao} debitos={[debito]} nome={debito.descricao} />
      <td data-first className={classes.parcela}>
        {nomesDe(debito).parcela}
        {explicando && <Explicacao debito={debito} em={em} onClose={close} />}
      </td>
      <td data-kind="date" data-label="Vencimento">
        {date(debito.vencimento)}
      </td>
      <td data-label="Situação">
        <Status of={SITUACOES[situacaoDe(debito)]} />
      </td>
      <Cifras debitos={[debito]} total={total} />
    </tr>
  );
}

interface DebitosDoAnoProps {
  /** The open ones of one lançamento. */
  debitos: readonly Debito[];
  em: string;
  marcacao?: Marcacao;
  aberto: boolean;
  /** Rows that show under the year even while it is closed. */
  children?: ReactNode;
}

export function DebitosDoAno({ debitos, em, marcacao, aberto: noInicio, children }: DebitosDoAnoProps) {
  const [aberto, { toggle }] = useDisclosure(noInicio);
  const primeiro = garantido(debitos[0]);
  const { lancamento } = nomesDe(primeiro);
  return (
    <>
      <tr className={classes.ano}>
        <Marca marcacao={marcacao} debitos={debitos} nome={`todo o ${lancamento}`} />
        <td data-first colSpan={2}>
          <UnstyledButton className={classes.abrir} aria-expanded={aberto} onClick={toggle}>
            <IconChevronRight size={16} aria-hidden />
            {lancamento}{' '}
            <span className={classes.nota}>{count(debitos.length, 'parcela em aberto', 'parcelas em aberto')}</span>
          </UnstyledButton>
        </td>
        <td data-label="Situação">
          {!aberto && (
            <Group gap={4}>
              {distintos(debitos.map(situacaoDe)).map((qual) => (
                <Status key={qual} of={SITUACOES[qual]} />
              ))}
            </Group>
          )}
        </td>
        <Cifras debitos={debitos} />
      </tr>
      {children}
      {aberto && debitos.map((debito) => <Parcela key={debito.debitoId} debito={debito} em={em} marcacao={marcacao} />)}
    </>
  );
}
