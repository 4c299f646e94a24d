import { sumMoney } from '../format';
import { DataTable, Section, type Column } from '../ui';
import type { MesDoIssFragment } from './mes.generated';

type Encerramento = MesDoIssFragment['encerramentos'][number];

const AUTORES = {
  CONTRIBUINTE: 'Pela empresa',
  PROCURADOR: 'Pelo contador ou procurador',
  MUNICIPIO: 'Pela prefeitura',
  SISTEMA: 'Automaticamente',
};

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

export function HistoricoDoMes({ encerramentos }: { encerramentos: readonly Encerramento[] }) {
  if (encerramentos.length === 0) return null;
  return (
    <Section title="Encerramentos">
      <DataTable label="Encerramentos do mês" rows={encerramentos} columns={COLUNAS_DE_ENCERRAMENTOS} empty={null} />
    </Section>
  );
}
