import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha } from '../../kernel/index.js';
import type { Linha } from './linhas.js';
import { TOTAL_DA_OPERACAO } from './operacoes.js';
import { semConta } from './plano-de-contas.js';

function observacaoDe(linha: Linha): string {
  const notas = {
    'sem conta do PCASP': semConta(linha),
    'contas de exemplo': linha.contasDeExemplo,
    'valores de exemplo': linha.exemplo,
  };
  return Object.entries(notas)
    .flatMap(([nota, vale]) => (vale ? nota : []))
    .join(', ');
}

/** Other programs read these: a column may be added at the end, and never renamed or moved. */
const COLUNAS: Record<string, (linha: Linha) => string | null> = {
  dia: ({ dia }) => dia,
  grupo: ({ operacao }) => TOTAL_DA_OPERACAO[operacao],
  operacao: ({ operacao }) => operacao,
  banco: ({ banco }) => banco,
  convenio: ({ convenio }) => convenio,
  especie: ({ especie }) => especie,
  receita: ({ receita }) => receita,
  nome: ({ nome }) => nome,
  natureza: ({ natureza }) => natureza,
  componente: ({ componente }) => componente,
  divida_ativa: ({ dividaAtiva }) => (dividaAtiva ? 'S' : 'N'),
  conta_patrimonial: ({ contaPatrimonial }) => contaPatrimonial,
  conta_de_resultado: ({ contaDeResultado }) => contaDeResultado,
  valor: ({ valor }) => dinheiroParaPlanilha(valor),
  observacao: observacaoDe,
};

export function arquivoContabil(partes: AsyncIterable<readonly Linha[]>): AsyncIterable<string> {
  async function* celulas() {
    for await (const linhas of partes)
      yield* linhas.map((linha) => Object.values(COLUNAS).map((coluna) => coluna(linha) ?? ''));
  }
  return escreverCsv(Object.keys(COLUNAS), celulas());
}
