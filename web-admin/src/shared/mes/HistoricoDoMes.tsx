import { Anchor } from '@mantine/core';
import { sumMoney } from '../format';
import { DataTable, Section, statusColumn, type Column } from '../ui';
import type { MesDoIssFragment } from './mes.generated';
import { SITUACOES_DA_GUIA } from './situacoes';

type Guia = MesDoIssFragment['guias'][number];
type Encerramento = MesDoIssFragment['encerramentos'][number];

const AUTORES = { CONTRIBUINTE: 'Pela empresa', MUNICIPIO: 'Pela prefeitura', SISTEMA: 'Automaticamente' };

const COLUNAS_DE_ENCERRAMENTOS: Column<Encerramento>[] = [
  {
    label: 'Declaração',
    value: ({ retificacao, semMovimento }) =>
      (retificacao > 0 ? `Retificação nº ${retificacao}` : 'Original') + (semMovimento ? ', sem movimento' : ''),
  },
  { label: 'Quando', kind: 'instant', value: ({ encerradoEm }) => encerradoEm },
  { label: 'Encerrada', value: ({ autor }) => AUTORES[autor] },
  { label: 'Motivo', value: ({ motivo }) => motivo },
  { label: 'Prestados', kind: 'money', value: ({ valorPrestado }) => valorPrestado },
  { label: 'ISS', kind: 'money', value: (um) => sumMoney([um.issProprio, um.issRetido, um.issEstimado]) },
];

export function HistoricoDoMes({
  mes: { guias, encerramentos },
  abrir,
}: {
  mes: MesDoIssFragment;
  abrir: (guia: { id: string }) => void;
}) {
  const colunasDeGuias: Column<Guia>[] = [
    {
      label: 'Guia',
      kind: 'code',
      value: ({ numero }) => numero,
      render: ({ id, numero }) => (
        <Anchor component="button" type="button" inherit fw={550} onClick={() => abrir({ id })}>
          Guia nº {numero}
        </Anchor>
      ),
    },
    { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
    { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
    statusColumn('Situação', ({ situacao }: Guia) => SITUACOES_DA_GUIA[situacao]),
  ];
  return (
    <>
      {guias.length > 0 && (
        <Section title="Guias">
          <DataTable label="Guias do mês" rows={guias} rowKey={({ id }) => id} columns={colunasDeGuias} empty={null} />
        </Section>
      )}
      {encerramentos.length > 0 && (
        <Section title="Encerramentos">
          <DataTable
            label="Encerramentos do mês"
            rows={encerramentos}
            columns={COLUNAS_DE_ENCERRAMENTOS}
            empty={null}
          />
        </Section>
      )}
    </>
  );
}
