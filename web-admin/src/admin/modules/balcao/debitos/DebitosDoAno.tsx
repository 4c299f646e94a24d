import { Anchor, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { garantido } from '@core/kernel';
import { count, date, money } from '@/shared/format';
import { PageLink } from '@/shared/ui';
import { Cifras, Marca, Selos, type Marcacao } from './celulas';
import classes from './debitos.module.css';
import { Explicacao } from './Explicacao';
import { nomesDe, type Componente, type Debito } from './extrato';

interface LinhaProps {
  em: string;
  componentes: readonly Componente[];
  marcacao?: Marcacao;
}

function Parcela({ debito, em, componentes, marcacao }: LinhaProps & { debito: Debito }) {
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
        <PageLink to={`/debitos/${debito.debitoId}`} underline="hover">
          {nomesDe(debito).parcela}
        </PageLink>
        {explicando && <Explicacao debito={debito} em={em} onClose={close} />}
      </td>
      <td data-kind="date" data-label="Vencimento">
        {date(debito.vencimento)}
      </td>
      <td data-label="Situação">
        <Selos debitos={[debito]} />
      </td>
      <Cifras componentes={componentes} debitos={[debito]} total={total} />
    </tr>
  );
}

interface DebitosDoAnoProps extends LinhaProps {
  /** The open ones of one lançamento. */
  debitos: readonly Debito[];
  aberto: boolean;
  /** Rows that show under the year even while it is closed. */
  children?: ReactNode;
}

export function DebitosDoAno({ debitos, aberto: noInicio, children, ...linha }: DebitosDoAnoProps) {
  const { componentes, marcacao } = linha;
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
        <td data-label="Situação">{!aberto && <Selos debitos={debitos} />}</td>
        <Cifras componentes={componentes} debitos={debitos} />
      </tr>
      {children}
      {aberto && debitos.map((debito) => <Parcela key={debito.debitoId} debito={debito} {...linha} />)}
    </>
  );
}
