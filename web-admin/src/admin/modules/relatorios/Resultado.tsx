import { Alert, Text } from '@mantine/core';
import { useMutation, useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { DataTable, Empty, Loaded, Section } from '@/shared/ui';
import { BotaoDeArquivo } from '../tarefas/BotaoDeArquivo';
import { GerarRelatorio, ResultadoNaTela, type ResultadoNaTelaQuery } from './relatorios.generated';

const BOTOES = { PDF: 'Baixar o PDF', CSV: 'Baixar a planilha' };

/** The server writes `1.234,50`, and a column sorts by `1234.50`. */
const comoNumero = (celula = '') => (/^-?[\d.,]+$/.test(celula) ? celula.replaceAll('.', '').replace(',', '.') : null);

function Tabela({ resultadoDoRelatorio: { colunas, linhas, totais, haMais } }: ResultadoNaTelaQuery) {
  return (
    <>
      {haMais && (
        <Alert color="blue">
          A tela mostra as primeiras {number(linhas.length)} linhas. Os totais e os arquivos contam todas.
        </Alert>
      )}
      <DataTable
        label="Resultado do relatório"
        rows={linhas}
        empty={<Empty title="Nada a mostrar com esses filtros" />}
        columns={colunas.map(({ rotulo, numerica }, indice) => ({
          label: rotulo,
          kind: numerica ? 'number' : 'text',
          value: (linha: string[]) => (numerica ? comoNumero(linha[indice]) : linha[indice]),
          render: (linha: string[]) => linha[indice],
          footer: totais?.[indice],
        }))}
      />
    </>
  );
}

interface ResultadoProps {
  /** Rises when the same filters are asked for again. */
  leitura: number;
  codigo: string;
  formatos: readonly (keyof typeof BOTOES)[];
  filtros: { nome: string; valor: string }[];
}

export function Resultado({ leitura, codigo, formatos, filtros }: ResultadoProps) {
  const gerar = useMutation(GerarRelatorio);
  const query = useQuery(ResultadoNaTela, { codigo, filtros }, { once: true, edition: leitura });
  const { linhas = [], paragrafos = [], exemplo } = query.data?.resultadoDoRelatorio ?? {};
  const botoes = formatos.map((formato) => (
    <BotaoDeArquivo
      key={formato}
      pedir={async () => (await gerar({ input: { codigo, formato, filtros } })).gerarRelatorio.tarefa.id}
    >
      {BOTOES[formato]}
    </BotaoDeArquivo>
  ));

  return (
    <Section
      title="Resultado"
      description={exemplo && 'Com valores de exemplo.'}
      actions={linhas.length + paragrafos.length > 0 && botoes}
    >
      <Loaded query={query}>
        {(lido) =>
          paragrafos.length > 0 ? (
            paragrafos.map((paragrafo, indice) => (
              <Text key={indice} maw="75ch">
                {paragrafo}
              </Text>
            ))
          ) : (
            <Tabela {...lido} />
          )
        }
      </Loaded>
    </Section>
  );
}
