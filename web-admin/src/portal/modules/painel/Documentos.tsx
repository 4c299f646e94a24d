import { Anchor, Group, Tabs, Text } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useList, useMutation } from '@/shared/api';
import { COLUNAS_DO_DOCUMENTO, DocumentosEmitidosDoContribuinte } from '@/shared/documentos';
import { ActionButton, DataTable, Empty, Section, useParam } from '@/shared/ui';
import { Certidoes } from './Certidoes';
import { CarnesDoCliente, ExtratoPeloPainel, GuiasDoCliente } from './cliente.generated';
import { COLUNA_DO_IMOVEL } from './coluna-do-imovel';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

const SITUACOES = {
  A_VENCER: 'A vencer',
  AGUARDANDO_BANCO: 'Aguarda o banco',
  RECUSADA: 'Recusada pelo banco',
  EM_DEBITO: 'Em débito automático',
  BAIXADA: 'Baixada',
  VENCIDA: 'Vencida',
  PAGA: 'Paga',
  SEM_EFEITO: 'Sem efeito',
};

function nomeDaGuia({ tipo, numero, parcela }: { tipo: string; numero: string; parcela?: number | null }): string {
  if (tipo === 'COTA_UNICA') return `Guia nº ${numero}, cota única`;
  if (tipo === 'PARCELAMENTO') return `Guia nº ${numero}, de parcelamento`;
  return parcela ? `Guia nº ${numero}, parcela ${parcela}` : `Guia nº ${numero}`;
}

function Guias({ id, inicio }: Cliente) {
  return (
    <Section>
      <DataTable
        label="Guias"
        rows={useList(GuiasDoCliente, { id }, ({ contribuinte }) => contribuinte?.guias, 10)}
        columns={[
          { label: 'Guia', value: nomeDaGuia, link: (guia) => `${inicio}/guias/${guia.id}` },
          COLUNA_DO_IMOVEL,
          { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
          { label: 'Situação', value: ({ situacao }) => SITUACOES[situacao] },
          { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
        ]}
        empty={<Empty title="Nenhuma guia neste nome">Para gerar uma, marque as parcelas em Débitos.</Empty>}
        exportAs="guias"
      />
    </Section>
  );
}

function Carnes({ id, inicio }: Cliente) {
  return (
    <Section>
      <DataTable
        label="Carnês"
        rows={useList(CarnesDoCliente, { id }, ({ contribuinte }) => contribuinte?.lancamentos, 10)}
        columns={[
          { label: 'Tributo', value: ({ descricao }) => descricao },
          COLUNA_DO_IMOVEL,
          { label: 'Total', kind: 'money', value: ({ total }) => total },
          {
            label: '',
            render: ({ carne }) =>
              carne?.pdf ? (
                <AbrirPdf href={carne.pdf} size="sm">
                  Abrir o carnê
                </AbrirPdf>
              ) : (
                <Text size="sm" c="dimmed">
                  {carne ? 'O carnê não está disponível agora.' : 'Sem carnê neste nome.'}{' '}
                  <Anchor component={Link} to={`${inicio}/debitos`} inherit>
                    Ver os débitos
                  </Anchor>
                </Text>
              ),
          },
        ]}
        empty={<Empty title="Nenhum tributo lançado neste nome" />}
      />
    </Section>
  );
}

function Extrato({ id }: Cliente) {
  const emitir = useMutation(ExtratoPeloPainel);
  const [pdf, setPdf] = useState<string>();
  const gerar = async () => setPdf((await emitir({ input: { contribuinteId: id } })).emitirExtrato.extrato.pdf);
  return (
    <Section
      title="Extrato de débitos"
      description="Todos os débitos em aberto, com o valor de hoje. Não substitui a certidão."
    >
      <Group role="status">
        {pdf ? (
          <AbrirPdf href={pdf}>Abrir o extrato</AbrirPdf>
        ) : (
          <ActionButton action={gerar}>Gerar extrato</ActionButton>
        )}
      </Group>
    </Section>
  );
}

function CartasETermos({ id }: Cliente) {
  return (
    <Section>
      <DataTable
        label="Cartas e termos"
        rows={useList(DocumentosEmitidosDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.documentos, 10)}
        columns={COLUNAS_DO_DOCUMENTO}
        empty={<Empty title="Nenhuma carta ou termo">Aqui ficam as notificações e os termos de parcelamento.</Empty>}
      />
    </Section>
  );
}

const ABAS = [
  { aba: 'certidoes', rotulo: 'Certidões', poder: 'certidoes', Conteudo: Certidoes },
  { aba: 'guias', rotulo: 'Guias', poder: 'debitos', Conteudo: Guias },
  { aba: 'carnes', rotulo: 'Carnês', poder: 'debitos', Conteudo: Carnes },
  { aba: 'extrato', rotulo: 'Extrato', poder: 'debitos', Conteudo: Extrato },
  { aba: 'termos', rotulo: 'Cartas e termos', poder: 'debitos', Conteudo: CartasETermos },
];

function Abas(cliente: Cliente) {
  const abas = ABAS.filter(({ poder }) => cliente.pode(poder));
  const [pedida, escolher] = useParam('aba', '');
  const atual = abas.find(({ aba }) => aba === pedida) ?? abas[0];
  if (!atual) return <Empty title="A procuração não inclui documentos" />;
  return (
    <Tabs value={atual.aba} onChange={escolher}>
      <Tabs.List mb="md">
        {abas.map(({ aba, rotulo }) => (
          <Tabs.Tab key={aba} value={aba}>
            {rotulo}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {abas.map(({ aba, Conteudo }) => (
        <Tabs.Panel key={aba} value={aba}>
          <Conteudo {...cliente} />
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

export default function Documentos() {
  return (
    <PaginaDoCliente
      title="Documentos"
      help="A certidão sai na hora, conforme os débitos de hoje. De um imóvel com vários donos, o carnê sai em nome do primeiro; os outros pagam por Débitos, em seu próprio nome."
    >
      {(cliente) => <Abas {...cliente} />}
    </PaginaDoCliente>
  );
}
