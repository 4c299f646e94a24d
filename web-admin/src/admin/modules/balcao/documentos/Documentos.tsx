import { SegmentedControl } from '@mantine/core';
import { IconFiles } from '@tabler/icons-react';
import { useList, type List } from '@/shared/api';
import { COLUNAS_DO_DOCUMENTO, DocumentosEmitidosDoContribuinte } from '@/shared/documentos';
import { date } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Empty, statusColumn, useParam, type Column } from '@/shared/ui';
import { referenciaDe } from '../guia/referencia';
import { SegundaViaDaGuia } from '../guia/SegundaViaDaGuia';
import { SITUACOES } from '../situacoes';
import { doSujeito, useVisiveis, type Sujeito } from '../sujeito';
import * as operacoes from './documentos.generated';
import classes from './documentos.module.css';
import { BotaoDoCarne, SegundaVia } from './segundas-vias';

interface EspecieProps {
  sujeito: Sujeito;
}

interface ListaProps<Linha> {
  nome: string;
  rows: List<Linha>;
  columns: Column<Linha>[];
  vazio: readonly [titulo: string, texto: string];
}

function Lista<Linha extends { id: string }>({ nome, vazio, ...tabela }: ListaProps<Linha>) {
  const empty = (
    <Empty icon={IconFiles} title={vazio[0]}>
      {vazio[1]}
    </Empty>
  );
  return (
    <DataTable
      label={nome}
      exportAs={nome}
      rowKey={({ id }) => id}
      filters={<div className={classes.lugar} />}
      empty={empty}
      {...tabela}
    />
  );
}

function Guias({ sujeito }: EspecieProps) {
  const can = useCan();
  const lista = useList(operacoes.Guias, { ...sujeito, ...useVisiveis() }, (dados) => doSujeito(dados)?.guias);
  const segundaVia = (guia: operacoes.GuiaEmitidaFragment) =>
    can('guias.emitir') &&
    ['A_VENCER', 'VENCIDA', 'BAIXADA'].includes(guia.situacao) && (
      <DialogButton size="compact-sm" dialog={(close) => <SegundaViaDaGuia guia={guia} onClose={close} />}>
        Segunda via
      </DialogButton>
    );
  return (
    <Lista
      nome="guias"
      rows={lista}
      vazio={['Nenhuma guia', 'Para emitir uma, marque os débitos na aba Débitos.']}
      columns={[
        { label: 'Guia', kind: 'code', value: ({ numero }) => numero, link: ({ id }) => `/guias/${id}` },
        { label: 'Referente a', value: (guia) => referenciaDe(guia, sujeito.pessoa) },
        { label: 'Emitida em', kind: 'date', value: ({ emitidaEm }) => emitidaEm },
        { label: 'Vencimento', kind: 'date', value: ({ vencimento }) => vencimento },
        { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
        statusColumn<operacoes.GuiaEmitidaFragment>('Situação', ({ situacao }) => SITUACOES[situacao]),
        { label: '', render: segundaVia },
      ]}
    />
  );
}

function Carnes({ sujeito }: EspecieProps) {
  const lista = useList(operacoes.Carnes, { ...sujeito, ...useVisiveis() }, (dados) => doSujeito(dados)?.lancamentos);
  const botao = (lancamento: operacoes.CarneDoBalcaoFragment) => (
    <BotaoDoCarne size="compact-sm" lancamento={lancamento}>
      {lancamento.carne ? 'Segunda via' : 'Emitir carnê'}
    </BotaoDoCarne>
  );
  return (
    <Lista
      nome="carnês"
      rows={lista}
      vazio={['Nenhum carnê', 'Cada lançamento em vigor pode ter um.']}
      columns={[
        { label: 'Carnê', value: ({ descricao }) => descricao, link: ({ id }) => `/lancamentos/${id}` },
        { label: 'Imóvel', kind: 'code', value: ({ imovel }) => imovel?.inscricao },
        {
          label: 'Emitido em',
          kind: 'date',
          value: ({ carne }) => carne?.emitidoEm,
          render: ({ carne }) => (carne ? date(carne.emitidoEm) : 'Ainda não'),
        },
        { label: 'Lançado', kind: 'money', value: ({ total }) => total },
        { label: '', render: botao },
      ]}
    />
  );
}

function Certidoes({ sujeito }: EspecieProps) {
  const lista = useList(operacoes.Certidoes, sujeito, (dados) => doSujeito(dados)?.certidoes);
  return (
    <Lista
      nome="certidões"
      rows={lista}
      vazio={['Nenhuma certidão', 'As que forem emitidas aqui ou no portal ficam nesta lista.']}
      columns={[
        { label: 'Certidão', kind: 'code', value: ({ numero }) => numero },
        statusColumn<operacoes.CertidaoDoBalcaoFragment>('Resultado', ({ tipo }) => SITUACOES[tipo]),
        { label: 'Finalidade', value: ({ finalidade }) => finalidade },
        { label: 'Emitida em', kind: 'instant', value: ({ emitidaEm }) => emitidaEm },
        { label: 'Válida até', kind: 'date', value: ({ validaAte }) => validaAte },
        { label: '', render: ({ id }) => <SegundaVia documento="CERTIDAO" documentoId={id} /> },
      ]}
    />
  );
}

function Extratos({ sujeito }: EspecieProps) {
  const variaveis = { ...sujeito, ...useVisiveis() };
  const lista = useList(operacoes.Extratos, variaveis, (dados) => doSujeito(dados)?.extratosEmitidos);
  return (
    <Lista
      nome="extratos"
      rows={lista}
      vazio={['Nenhum extrato', 'Os que forem impressos ficam nesta lista.']}
      columns={[
        { label: 'Valores em', kind: 'date', value: ({ em }) => em },
        { label: 'Emitido em', kind: 'instant', value: ({ ato }) => ato?.praticadoEm },
        { label: 'Por', value: ({ ato }) => ato?.autor },
        { label: 'Total', kind: 'money', value: ({ total }) => total },
        { label: '', render: ({ id }) => <SegundaVia documento="EXTRATO" documentoId={id} /> },
      ]}
    />
  );
}

function Outros({ sujeito: { id } }: EspecieProps) {
  return (
    <Lista
      nome="documentos"
      rows={useList(DocumentosEmitidosDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.documentos)}
      columns={COLUNAS_DO_DOCUMENTO}
      vazio={['Nenhum outro documento', 'Aqui ficam as cartas de cobrança, os termos, as CDAs e as petições.']}
    />
  );
}

const ESPECIES = [
  { value: 'guias', label: 'Guias', permission: 'guias.ler', Especie: Guias },
  { value: 'carnes', label: 'Carnês', permission: 'lancamentos.ler', Especie: Carnes },
  { value: 'certidoes', label: 'Certidões', permission: 'certidoes.ler', Especie: Certidoes },
  { value: 'extratos', label: 'Extratos', permission: 'debitos.ler', Especie: Extratos },
  { value: 'outros', label: 'Outros', permission: 'contribuintes.ler', Especie: Outros, soDePessoa: true },
];

export function Documentos({ sujeito }: { sujeito: Sujeito }) {
  const can = useCan();
  const [qual, escolher] = useParam('documentos', 'guias');
  const especies = ESPECIES.filter(({ permission, soDePessoa }) => can(permission) && (sujeito.pessoa || !soDePessoa));
  const { value = 'guias', Especie = Guias } = especies.find((especie) => especie.value === qual) ?? {};
  const data = especies.map((especie) => ({ value: especie.value, label: especie.label }));
  return (
    <div className={classes.documentos}>
      <SegmentedControl aria-label="Espécie de documento" data={data} value={value} onChange={escolher} />
      <Especie sujeito={sujeito} />
    </div>
  );
}
