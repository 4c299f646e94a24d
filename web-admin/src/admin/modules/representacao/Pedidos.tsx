import { Button, NativeSelect } from '@mantine/core';
import { IconUserCheck } from '@tabler/icons-react';
import { useState } from 'react';
import { useList } from '@/shared/api';
import { QUALIDADES, SITUACOES } from '@/shared/representacao/palavras';
import { DataTable, Empty, Page, SearchInput, Section, statusColumn, useParam, type Column } from '@/shared/ui';
import { Analise } from './Analise';
import { colunaDaConta } from './coluna-da-conta';
import { PedidosDeAcesso, type PedidoFragment } from './vinculos.generated';

const AJUDA = [
  'Quem cria uma conta no portal só vê os dados de um contribuinte depois de provar quem é. Nome e CPF qualquer um pode saber: aprove só o que um documento, ou a presença da pessoa, comprovar.',
  'Para ligar uma conta no balcão, encerrar um acesso ou registrar uma procuração em papel, use a aba Portal da página do contribuinte.',
];

const FILTROS = [
  ...(['PENDENTE', 'ATIVO', 'RECUSADO', 'ENCERRADO'] as const).map((value) => ({ value, label: SITUACOES[value][0] })),
  { value: 'TODOS', label: 'Todos' },
];

const COLUNAS: Column<PedidoFragment>[] = [
  colunaDaConta('Quem pede'),
  { label: 'Diz ser', value: ({ qualidade }) => QUALIDADES[qualidade] },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ cpfCnpj }) => cpfCnpj },
  {
    label: 'No cadastro',
    value: ({ contribuinte }) => contribuinte?.nome ?? 'Não consta',
    link: ({ contribuinte }) => contribuinte && `/contribuintes/${contribuinte.id}`,
  },
  { label: 'Pedido em', kind: 'instant', value: ({ criadoEm }) => criadoEm },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
];

export default function Pedidos() {
  const [situacao, setSituacao] = useParam<PedidoFragment['situacao'] | 'TODOS'>('situacao', 'PENDENTE', (dada) =>
    FILTROS.some(({ value }) => value === dada),
  );
  const [busca, setBusca] = useParam('busca', '');
  const [aberto, setAberto] = useState<PedidoFragment>();
  const filtro = { situacao: situacao === 'TODOS' ? undefined : situacao, busca: busca || undefined };
  const analisar = (pedido: PedidoFragment) =>
    pedido.situacao === 'PENDENTE' && (
      <Button size="xs" variant="light" onClick={() => setAberto(pedido)}>
        Analisar
      </Button>
    );

  return (
    <Page title="Pedidos de acesso" subtitle="Contas do portal que querem ver os dados de um contribuinte" help={AJUDA}>
      <Section>
        <DataTable
          label="Pedidos de acesso"
          rows={useList(PedidosDeAcesso, { filtro }, ({ vinculos }) => vinculos)}
          rowKey={({ id }) => id}
          columns={[...COLUNAS, { label: '', render: analisar }]}
          filters={
            <>
              <SearchInput label="Nome, e-mail, CPF ou CNPJ" value={busca} onChange={setBusca} />
              <NativeSelect
                aria-label="Situação"
                data={FILTROS}
                value={situacao}
                onChange={({ currentTarget }) => setSituacao(currentTarget.value)}
              />
            </>
          }
          empty={
            <Empty
              icon={IconUserCheck}
              title={
                situacao === 'PENDENTE' && !busca ? 'Nenhum pedido espera resposta' : 'Nenhum pedido com esses filtros'
              }
            />
          }
          exportAs="pedidos-de-acesso"
        />
      </Section>
      {aberto && <Analise pedido={aberto} onClose={() => setAberto(undefined)} />}
    </Page>
  );
}
