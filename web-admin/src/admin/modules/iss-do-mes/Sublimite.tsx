import { IconTrendingUp } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { date } from '@/shared/format';
import { EscolhaDoMes, useMesEscolhido } from '@/shared/mes';
import { DataTable, Empty, Page, Section } from '@/shared/ui';
import { QUANTO_DEVE, QUEM_E } from './colunas';
import { AcimaDoSublimite } from './declaracoes.generated';

const AJUDA = [
  'Quem está no Simples Nacional e passa do sublimite paga o ISS ao município, por guia. Aqui estão as empresas que o cadastro marca assim, e aquelas cuja receita dos doze meses anteriores passou dele.',
  'A receita de cada mês é a maior entre a declarada e a soma das notas. Se uma empresa aparece com serviços prestados e sem ISS, confira o seu enquadramento.',
];

export default function Sublimite() {
  const [mes, setMes] = useMesEscolhido();
  const list = useList(AcimaDoSublimite, { mes }, ({ empresasDoMes }) => empresasDoMes);
  return (
    <Page title="Acima do sublimite" subtitle="Empresas do Simples que pagam o ISS ao município" help={AJUDA}>
      <Section>
        <DataTable
          label="Empresas acima do sublimite"
          rows={list}
          rowKey={({ id }) => id}
          columns={[
            ...QUEM_E,
            { label: 'Receita em 12 meses', kind: 'money', value: ({ declaracao }) => declaracao.receitaEmDozeMeses },
            ...QUANTO_DEVE,
          ]}
          exportAs={`acima-do-sublimite-${mes}`}
          filters={<EscolhaDoMes value={mes} onChange={setMes} />}
          empty={<Empty icon={IconTrendingUp} title={`Nenhuma empresa passou do sublimite em ${date(mes)}`} />}
        />
      </Section>
    </Page>
  );
}
