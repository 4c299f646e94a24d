import { Alert, Anchor } from '@mantine/core';
import { money } from '../format';
import { DataTable, Section, statusColumn, type Column, type Standing } from '../ui';
import type { MesDoIssFragment } from './mes.generated';
import { SITUACOES_DA_GUIA } from './situacoes';

type Guia = MesDoIssFragment['guias'][number];

const emVigor = ({ situacao }: Guia) => situacao === 'A_VENCER' || situacao === 'AGUARDANDO_BANCO';

const debitosEmComum = (uma: Guia, outra: Guia) =>
  uma.debitos.filter(({ id }) => outra.debitos.some((debito) => debito.id === id)).length;

/** Of guias listed newest first, those to pay, and for each that a newer one contains, which. */
function separar(guias: readonly Guia[]) {
  const [aPagar, substitutaDe] = [new Array<Guia>(), new Map<Guia, Guia>()];
  for (const guia of guias.filter(emVigor)) {
    const substituta = aPagar.find((nova) => debitosEmComum(guia, nova) === guia.debitos.length);
    if (substituta) substitutaDe.set(guia, substituta);
    else aPagar.push(guia);
  }
  return { aPagar, substitutaDe };
}

function QualPagar({ guias }: { guias: readonly Guia[] }) {
  const quais = new Intl.ListFormat('pt-BR').format(
    guias.map(({ numero, valor }) => `a guia nº ${numero} (${money(valor)})`),
  );
  const repetem = guias.some((uma) => guias.some((outra) => outra !== uma && debitosEmComum(uma, outra) > 0));
  return (
    <Alert color={repetem ? 'yellow' : 'blue'} p="xs" role="note">
      {repetem
        ? `Há ISS repetido entre ${quais}. Pague só uma delas, e depois gere a guia do que faltar.`
        : `Pague ${quais}.`}
    </Alert>
  );
}

export function GuiasDoMes({ guias, abrir }: { guias: readonly Guia[]; abrir: (guia: { id: string }) => void }) {
  if (guias.length === 0) return null;
  const { aPagar, substitutaDe } = separar(guias);
  const colunas: Column<Guia>[] = [
    {
      label: 'Guia',
      kind: 'code',
      value: ({ numero }) => numero,
      render: (guia) =>
        substitutaDe.has(guia) ? (
          `Guia nº ${guia.numero}`
        ) : (
          <Anchor component="button" type="button" inherit fw={550} onClick={() => abrir({ id: guia.id })}>
            Guia nº {guia.numero}
          </Anchor>
        ),
    },
    { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
    { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
    statusColumn('Situação', (guia: Guia): Standing =>
      substitutaDe.has(guia) ? ['Substituída', 'gray'] : SITUACOES_DA_GUIA[guia.situacao],
    ),
  ];
  const aviso: Column<Guia> = {
    label: 'Aviso',
    value: (guia) => {
      const substituta = substitutaDe.get(guia);
      return substituta && `Não pague: está incluída na guia nº ${substituta.numero}`;
    },
  };
  return (
    <Section title="Guias">
      {aPagar.length > 0 && guias.length > 1 && <QualPagar guias={aPagar} />}
      <DataTable
        label="Guias do mês"
        rows={guias}
        rowKey={({ id }) => id}
        columns={substitutaDe.size > 0 ? [...colunas, aviso] : colunas}
        empty={null}
      />
    </Section>
  );
}
