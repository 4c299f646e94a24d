import { Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty, Page, Section, type Column } from '@/shared/ui';
import { AcoesDoNaoIdentificado } from '../atos/botoes';
import { ListarNaoIdentificados, type ListarNaoIdentificadosQuery } from './filas.generated';

type Linha = ListarNaoIdentificadosQuery['pagamentos']['nodes'][number];

const AJUDA = [
  'Este dinheiro entrou, mas o código pago não é de nenhuma guia, ou falta uma regra para calcular os acréscimos. Quem pagou continua devendo até alguém decidir.',
  'Identifique a guia, e ela é quitada desde o dia do pagamento. Se o dinheiro é do município mas não de uma guia, diga de que receita é. Se não é do município, restitua-o.',
];

const oQuePagou = ({ guia, referencia }: Linha) => (guia ? `Guia ${guia.numero}: falta regra ou índice` : referencia);

const COLUNAS: Column<Linha>[] = [
  { label: 'Pago em', kind: 'date', value: ({ pagoEm }) => pagoEm, link: ({ id }) => `/pagamentos/${id}` },
  { label: 'Valor', kind: 'money', value: ({ disponivel }) => disponivel },
  { label: 'Onde', value: ({ convenio, canal }) => [convenio?.nome, canal].filter(Boolean).join(' · ') },
  {
    label: 'Código pago',
    kind: 'code',
    value: oQuePagou,
    render: (linha) => (
      <Text size="xs" maw={170} style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
        {oQuePagou(linha)}
      </Text>
    ),
  },
  { label: '', render: (linha) => <AcoesDoNaoIdentificado pagamento={linha} naLinha /> },
];

export default function NaoIdentificados() {
  const lista = useList(ListarNaoIdentificados, {}, ({ pagamentos }) => pagamentos);
  return (
    <Page
      title="Não identificados"
      subtitle="Dinheiro que entrou e não se sabe de quem é, do mais antigo ao mais novo"
      help={AJUDA}
    >
      <Section>
        <DataTable
          label="Pagamentos não identificados"
          rows={lista}
          rowKey={({ id }) => id}
          columns={COLUNAS}
          exportAs="nao-identificados"
          empty={<Empty icon={IconCircleCheck} title="Todo o dinheiro está identificado" />}
        />
      </Section>
    </Page>
  );
}
