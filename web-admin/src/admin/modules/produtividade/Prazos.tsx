import { IconCalendarCheck } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DataTable, Empty, Section, statusColumn } from '@/shared/ui';
import { PrazosDoPainel, type PrazosDoPainelQuery } from './painel.generated';

type Processo = PrazosDoPainelQuery['painelDeGestao']['prazos']['nodes'][number];

const prazoDe = ({ prazoDaEtapa, prazoFinal }: Processo) => [prazoDaEtapa, prazoFinal].filter(Boolean).sort()[0] ?? '';

export function Prazos() {
  const hoje = useToday();
  const lista = useList(PrazosDoPainel, { hoje }, ({ painelDeGestao }) => painelDeGestao.prazos);
  return (
    <Section title="Prazos vencidos e a vencer">
      <DataTable
        label="Prazos vencidos e a vencer"
        rows={lista}
        rowKey={({ id }) => id}
        exportAs={`prazos-${hoje}`}
        empty={<Empty icon={IconCalendarCheck} title="Nenhum prazo vencido ou para os próximos sete dias" />}
        columns={[
          { label: 'Processo', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/processos/${id}` },
          { label: 'Tipo', value: ({ nomeDoTipo }) => nomeDoTipo },
          { label: 'Etapa', value: ({ nomeDaEtapa }) => nomeDaEtapa },
          { label: 'Com', value: ({ responsavel, setor }) => responsavel?.nome ?? setor?.nome },
          { label: 'Prazo', kind: 'date', value: prazoDe },
          statusColumn<Processo>('Situação', (um) =>
            prazoDe(um) < hoje ? ['Vencido', 'red'] : ['A vencer', 'yellow'],
          ),
        ]}
      />
    </Section>
  );
}
