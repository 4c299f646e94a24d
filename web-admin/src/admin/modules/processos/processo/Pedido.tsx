import { DataTable, Facts, Section, type Column } from '@/shared/ui';
import type { ProcessoDoGabineteFragment } from './processo.generated';
import classes from './processo.module.css';

const COLUNAS: Column<ProcessoDoGabineteFragment['debitos'][number]>[] = [
  { label: 'Débito', value: ({ descricao }) => descricao, link: ({ id }) => `/debitos/${id}` },
  { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
  { label: 'Saldo', kind: 'money', value: ({ saldo }) => saldo },
];

const TEXTO_LONGO = 40;

/** The form as it was filled in, and the debts that it names. */
export function Pedido({ processo: { respostas, debitos } }: { processo: ProcessoDoGabineteFragment }) {
  const fatos = respostas.map(({ rotulo, texto }) => ({
    label: rotulo,
    value: <span className={classes.texto}>{texto}</span>,
    wide: texto.length > TEXTO_LONGO,
  }));
  return (
    <>
      {fatos.length > 0 && (
        <Section title="Formulário">
          <Facts items={fatos} />
        </Section>
      )}
      {debitos.length > 0 && (
        <Section title="Débitos de que trata">
          <DataTable label="Débitos de que trata" rows={debitos} columns={COLUNAS} empty={null} />
        </Section>
      )}
    </>
  );
}
