import { useQuery } from '@/shared/api';
import { DataTable, Empty, Loaded, Page, Section, statusColumn } from '@/shared/ui';
import { ListarModelos } from './modelos.generated';
import { ASSINATURAS, situacaoDoModelo } from './palavras';

export default function Modelos() {
  return (
    <Page
      title="Modelos de documentos"
      subtitle="O texto das certidões de dívida, dos termos, das cartas e das petições"
      help="Cada documento começa com um texto padrão, que o município pode reescrever. A mudança vale para os próximos: o que já foi emitido nunca muda."
    >
      <Section>
        <Loaded query={useQuery(ListarModelos, {})}>
          {({ modelos }) => (
            <DataTable
              label="Modelos de documentos"
              rows={modelos}
              rowKey={({ tipo }) => tipo}
              columns={[
                { label: 'Documento', value: ({ nome }) => nome, link: ({ tipo }) => `/modelos/${tipo}` },
                statusColumn('Texto', situacaoDoModelo),
                { label: 'Assinatura digital', value: ({ assinatura }) => ASSINATURAS[assinatura] },
                { label: 'No portal', value: ({ doContribuinte }) => (doContribuinte ? 'Sim' : 'Não') },
              ]}
              empty={<Empty title="Nenhum documento tem modelo" />}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
