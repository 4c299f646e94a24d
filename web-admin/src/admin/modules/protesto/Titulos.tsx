import { IconRubberStamp } from '@tabler/icons-react';
import { Button } from '@mantine/core';
import { useList } from '@/shared/api';
import { DataTable, Empty, isId, SearchInput, statusColumn, useChoice, useParam, type Column } from '@/shared/ui';
import { SITUACOES } from './palavras';
import { ListarProtestos, type TituloAProtestoFragment as Titulo } from './protestos.generated';

export const COLUNAS: Column<Titulo>[] = [
  { label: 'CDA', kind: 'code', value: ({ numeroDoTitulo }) => numeroDoTitulo, link: ({ id }) => `/protestos/${id}` },
  { label: 'Devedor', value: ({ devedor }) => devedor },
  { label: 'Comarca', value: ({ nomeDaComarca }) => nomeDaComarca },
  { label: 'Enviado em', kind: 'date', value: ({ enviadoEm }) => enviadoEm },
  { label: 'Protocolo', kind: 'code', value: ({ protocolo }) => protocolo },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
];

const ESCOLHAS = {
  SEM_RESPOSTA: 'Sem resposta',
  ...Object.fromEntries(Object.entries(SITUACOES).map(([situacao, [rotulo]]) => [situacao, rotulo])),
};

export function Titulos() {
  const [busca, setBusca] = useParam('busca', '');
  const [escolha, campo] = useChoice<Titulo['situacao'] | 'SEM_RESPOSTA'>('situacao', 'Situação', ESCOLHAS, 'Todas');
  const [loteId, setLote] = useParam('lote', '', isId);
  const filtro = {
    busca: busca || undefined,
    loteId: loteId || undefined,
    ...(escolha === 'SEM_RESPOSTA' ? { semResposta: true } : { situacoes: escolha && [escolha] }),
  };
  return (
    <DataTable
      label="Títulos"
      rows={useList(ListarProtestos, { filtro }, ({ protestos }) => protestos)}
      rowKey={({ id }) => id}
      columns={COLUNAS}
      exportAs="protestos"
      filters={
        <>
          <SearchInput label="Buscar por devedor, CDA ou protocolo" value={busca} onChange={setBusca} />
          {campo}
          {loteId && (
            <Button variant="light" onClick={() => setLote('')}>
              Ver todos os lotes
            </Button>
          )}
        </>
      }
      empty={
        busca || escolha ? (
          <Empty title="Nenhum título com esses filtros" />
        ) : (
          <Empty icon={IconRubberStamp} title="Nenhuma CDA foi levada a protesto">
            Marque as CDAs na lista e escolha “Protestar”, ou deixe que a régua de cobrança as envie.
          </Empty>
        )
      }
    />
  );
}
