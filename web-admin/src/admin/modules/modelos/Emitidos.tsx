import { useList } from '@/shared/api';
import { COLUNAS_DO_DOCUMENTO } from '@/shared/documentos';
import { DataTable, Empty, SearchInput, Section, useParam } from '@/shared/ui';
import { ListarDocumentosDoModelo } from './modelos.generated';

export function Emitidos({ tipo }: { tipo: string }) {
  const [busca, setBusca] = useParam('busca', '');
  return (
    <Section>
      <DataTable
        label="Documentos emitidos"
        rows={useList(ListarDocumentosDoModelo, { tipo, busca }, ({ documentos }) => documentos)}
        rowKey={({ id }) => id}
        filters={<SearchInput label="Título ou código de verificação" value={busca} onChange={setBusca} />}
        columns={[
          ...COLUNAS_DO_DOCUMENTO,
          { label: 'Texto', value: ({ versaoDoModelo }) => (versaoDoModelo ? `Versão ${versaoDoModelo}` : 'Padrão') },
        ]}
        empty={
          <Empty title="Nenhum documento">Aqui aparecem os deste tipo, para quem tem a permissão de lê-los.</Empty>
        }
        exportAs="documentos"
      />
    </Section>
  );
}
