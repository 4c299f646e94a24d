import { IconChartHistogram } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { Empty, Loaded, Page, Section } from '@/shared/ui';
import { useRefreshTask } from '@/shared/use-refresh-task';
import { ApurarEstoque, VerApuracaoDoEstoque, type UltimaApuracaoFragment } from './estoque.generated';

export type Apuracao = UltimaApuracaoFragment;

const APURACAO =
  'Os valores são apurados duas vezes por dia, ou quando você pede. Os do mês em curso são provisórios. Um mês que acabou é fechado sozinho, e não muda mais.';

interface PaginaDoEstoqueProps {
  title: string;
  help: readonly string[];
  children: (apuracao: Apuracao) => ReactNode;
}

/** Frames a screen that reads the stock as it was last worked out. */
export function PaginaDoEstoque({ title, help, children }: PaginaDoEstoqueProps) {
  const query = useQuery(VerApuracaoDoEstoque, {});
  const apurar = useMutation(ApurarEstoque);
  const [botao, andamento] = useRefreshTask(
    'Apurando o estoque',
    async () => (await apurar({})).apurarEstoque.tarefa.id,
  );
  const dia = query.data?.posicaoDoEstoque?.dia;
  return (
    <Page title={title} subtitle={dia && `Apurado até ${date(dia)}`} help={[...help, APURACAO]} actions={botao}>
      {andamento}
      <Loaded query={query}>
        {({ posicaoDoEstoque }) =>
          posicaoDoEstoque ? (
            children(posicaoDoEstoque)
          ) : (
            <Section>
              <Empty icon={IconChartHistogram} title="Ainda não há dívida ativa apurada">
                Os valores aparecem na primeira apuração depois da primeira inscrição. Se ela já foi feita, apure agora.
              </Empty>
            </Section>
          )
        }
      </Loaded>
    </Page>
  );
}
