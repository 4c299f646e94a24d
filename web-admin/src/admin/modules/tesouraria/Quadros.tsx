import { Alert } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { date, money, signedMoney, sumMoney } from '@/shared/format';
import { DataTable, Empty, Figures, PageLink, Section, type Column } from '@/shared/ui';
import { BotaoDeArquivo } from '../tarefas/BotaoDeArquivo';
import {
  ExportarTesouraria,
  type ExportarTesourariaInput,
  type TotalDoCaixaFragment,
  type VerResumoDaTesourariaQuery,
} from './tesouraria.generated';

export type Resumo = VerResumoDaTesourariaQuery['resumoDaTesouraria'];

const DO_BANCO = { bruto: 'Bruto', estornos: 'Estornos', tarifas: 'Tarifas', liquido: 'Líquido' };
const DO_EXTRATO = { creditado: 'Creditado', diferenca: 'Diferença' };
export const DO_MOVIMENTO = { bruto: 'Bruto', estornos: 'Estornos', remanejado: 'Remanejado', total: 'Total' };
export const DA_COMPOSICAO = {
  principal: 'Principal',
  acrescimos: 'Acréscimos',
  descontos: 'Descontos',
  total: 'Total',
};

function emDinheiro<Row>(rotulos: Partial<Record<keyof Row, string>>, linhas: readonly Row[]): Column<Row>[] {
  return Object.entries(rotulos).map(([campo, label]) => {
    const value = (linha: Row) => linha[campo as keyof Row] as string | null;
    const valores = linhas.flatMap((linha) => value(linha) ?? []);
    const completa = linhas.length > 1 && valores.length === linhas.length;
    return { label: String(label), kind: 'money', value, footer: completa && money(sumMoney(valores)) };
  });
}

export function Totais({ resumo: { total } }: { resumo: Resumo }) {
  const { diferenca } = total;
  const doBanco = Object.entries(DO_BANCO).map(([campo, label]) => ({
    label,
    value: money(total[campo as keyof typeof DO_BANCO]),
  }));
  const difere = diferenca && diferenca !== '0.00';
  const doExtrato = difere
    ? [{ label: 'Diferença no extrato', value: signedMoney(diferenca), color: 'red' as const }]
    : [];
  return <Figures items={[...doBanco, ...doExtrato]} />;
}

interface TabelaDeTotaisProps {
  titulo: string;
  rotulo: string;
  linhas: readonly TotalDoCaixaFragment[];
  link?: (linha: TotalDoCaixaFragment) => string;
}

export const TabelaDeTotais = ({ titulo, rotulo, linhas, link }: TabelaDeTotaisProps) => (
  <Section title={titulo}>
    <DataTable
      label={titulo}
      rows={linhas}
      columns={[
        {
          label: rotulo,
          value: ({ chave }) => chave,
          render: ({ nome }) => nome,
          link,
          footer: linhas.length > 1 && 'Total',
        },
        ...emDinheiro({ ...DO_BANCO, ...DO_EXTRATO }, linhas),
      ]}
      empty={<Empty title="Nenhum dinheiro entrou ou saiu" />}
    />
  </Section>
);

export function PorReceita({
  resumo,
  colunas,
}: {
  resumo: Resumo;
  colunas: typeof DO_MOVIMENTO | typeof DA_COMPOSICAO;
}) {
  const { receitas, foraDoBanco } = resumo;
  return (
    <>
      <Section title="Por receita" description="Antes das tarifas, que não são de nenhuma receita.">
        <DataTable
          label="Por receita"
          rows={receitas}
          columns={[
            { label: 'Receita', value: ({ nome }) => nome, footer: receitas.length > 1 && 'Total' },
            { label: 'Natureza', value: ({ natureza }) => natureza },
            ...emDinheiro(colunas, receitas),
          ]}
          empty={<Empty title="Nenhuma receita" />}
        />
      </Section>
      {foraDoBanco.length > 0 && (
        <Section title="Restituições e renúncias" description="Não fazem parte do que os bancos creditam.">
          <DataTable
            label="Restituições e renúncias"
            rows={foraDoBanco}
            columns={[
              { label: 'Operação', value: ({ operacao }) => operacao },
              { label: 'Receita', value: ({ nome }) => nome },
              { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
            ]}
            empty={null}
          />
        </Section>
      )}
    </>
  );
}

export const Diferencas = ({ resumo }: { resumo: Resumo }) =>
  resumo.conferencias
    .filter(({ motivo }) => motivo)
    .map(({ dia, nome, motivo, diferenca }) => (
      <Alert key={dia + nome} color="yellow" title={`${nome}, em ${date(dia)}: ${signedMoney(diferenca ?? '0.00')}`}>
        {motivo}
      </Alert>
    ));

export const SemConta = ({ resumo: { semConta } }: { resumo: Resumo }) =>
  semConta.length > 0 && (
    <Alert color="blue" title="Vai para a contabilidade sem conta do PCASP">
      {semConta.join('; ')}. O <PageLink to="/plano-de-contas">plano de contas</PageLink> só vale para os dias abertos.
    </Alert>
  );

export function Baixar({ children, ...input }: ExportarTesourariaInput & { children: string }) {
  const exportar = useMutation(ExportarTesouraria);
  const pedir = async () => (await exportar({ input })).exportarTesouraria.tarefa.id;
  return <BotaoDeArquivo pedir={pedir}>{children}</BotaoDeArquivo>;
}
