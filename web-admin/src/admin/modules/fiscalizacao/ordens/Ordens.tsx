import { useList, useQuery } from '@/shared/api';
import { SITUACOES_DA_ORDEM } from '@/shared/fiscalizacao';
import { useToday } from '@/shared/session';
import { DataTable, Empty, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { OpcoesDaFiscalizacao } from '../fiscalizacao.generated';
import { colunasDasOrdens } from './colunas';
import { NovaOrdem } from './NovaOrdem';
import { OrdensDeServico } from './ordens.generated';

const AJUDA = [
  'A ordem de serviço diz quem fiscaliza que tributos de um contribuinte, em que período e até quando. Abra uma para emitir o termo de início, preencher a planilha e lavrar o auto.',
  'Aqui estão as ordens dos processos que você pode ver. O contribuinte só sabe de uma depois da ciência do termo de início.',
];

type Situacao = keyof typeof SITUACOES_DA_ORDEM;
const SITUACOES = Object.fromEntries(Object.entries(SITUACOES_DA_ORDEM).map(([valor, [rotulo]]) => [valor, rotulo]));

const porId = (itens: readonly { id: string; nome: string }[] = []) =>
  Object.fromEntries(itens.map(({ id, nome }) => [id, nome]));

export default function Ordens() {
  const opcoes = useQuery(OpcoesDaFiscalizacao, {}).data;
  const [busca, setBusca] = useParam('busca', '');
  const [ordem, setOrdem] = useParam<'RECENTES' | 'PRAZO'>('ordem', 'RECENTES', (dada) => dada === 'PRAZO');
  const [situacao, porSituacao] = useChoice<Situacao>('situacao', 'Situação', SITUACOES, 'Todas');
  const [tipoId, porTipo] = useChoice('tipo', 'Tipo', porId(opcoes?.tiposDeFiscalizacao));
  const [auditorId, porAuditor] = useChoice('auditor', 'Auditor', porId(opcoes?.servidores));
  const [periodo, porEmissao] = usePeriod('Emitidas de');
  const filtro = { busca: busca || undefined, situacao, tipoId, auditorId, ...periodo };
  const ordens = useList(OrdensDeServico, { filtro, ordem }, ({ ordensServico }) => ordensServico);
  return (
    <Page title="Ordens de serviço" help={AJUDA} actions={<NovaOrdem />}>
      <Section>
        <DataTable
          label="Ordens de serviço"
          rows={ordens}
          columns={colunasDasOrdens(useToday())}
          rowKey={({ id }) => id}
          order={{ value: ordem, onChange: setOrdem }}
          exportAs="ordens-de-servico"
          filters={
            <>
              <SearchInput label="Número, nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porSituacao}
              {porTipo}
              {porAuditor}
              {porEmissao}
            </>
          }
          empty={
            Object.values(filtro).some(Boolean) ? (
              <Empty title="Nenhuma ordem com esses filtros" />
            ) : (
              <Empty title="Nenhuma ordem de serviço">
                Emita uma, ou escolha quem fiscalizar em Seleção de contribuintes.
              </Empty>
            )
          }
        />
      </Section>
    </Page>
  );
}
