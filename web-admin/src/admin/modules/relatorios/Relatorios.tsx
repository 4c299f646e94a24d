import { IconFileText, IconReportAnalytics } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { Empty, Loaded, Page, Section } from '@/shared/ui';
import { Atalhos } from '../inicio/Atalhos';
import { ListarRelatorios } from './relatorios.generated';

const AJUDA =
  'Os relatórios e documentos vêm dos plugins do município, e leem os mesmos dados do balcão. Só aparecem os dos assuntos que o seu papel permite ver. Os arquivos já gerados ficam em Tarefas.';

export default function Relatorios() {
  return (
    <Page title="Relatórios" subtitle="Para ver na tela, imprimir ou abrir no Excel" help={AJUDA}>
      <Loaded query={useQuery(ListarRelatorios, {})}>
        {({ relatorios }) =>
          relatorios.length > 0 ? (
            <Atalhos
              atalhos={relatorios.map(({ codigo, titulo, descricao, formatos }) => ({
                to: `/relatorios/${codigo}`,
                titulo,
                descricao,
                icon: formatos.includes('CSV') ? IconReportAnalytics : IconFileText,
              }))}
            />
          ) : (
            <Section>
              <Empty icon={IconReportAnalytics} title="Nenhum relatório disponível">
                Os plugins do município não trazem relatórios dos assuntos que você pode ver.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}
