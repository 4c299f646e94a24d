import { formatarCpfCnpj, formatarData, formatarDinheiro, somar } from '../../../kernel/index.js';
import {
  A4_LANDSCAPE,
  contentWidth,
  fieldRow,
  gap,
  paragraph,
  section,
  table,
  type Block,
  type Coluna,
} from '../../../platform/documents/index.js';
import { enderecoEmLinha } from '../devedores.js';
import type { Fundamentacao } from '../inscricoes/fundamentacao.js';
import type { InscricaoEmDivida } from '../inscricoes/inscricao.js';
import { NATUREZAS } from '../natureza.js';
import type { LivroDaDivida } from './livro.js';
import type { InscritoPorTributo } from './resumo.js';

const LARGURA = contentWidth(A4_LANDSCAPE);
const TEXTO = { size: 8.5 };

const VALORES = { principal: 'Principal', correcao: 'Correção', juros: 'Juros', multa: 'Multa', valor: 'Total (R$)' };
const COMPONENTES = Object.keys(VALORES) as (keyof typeof VALORES)[];
type Valores = Pick<InscricaoEmDivida, keyof typeof VALORES>;

const colunasDe = (...rotulos: string[]): Coluna[] => [
  ...rotulos.map((rotulo) => ({ rotulo, alinhamento: 'esquerda' as const })),
  ...Object.values(VALORES).map((rotulo) => ({ rotulo, alinhamento: 'direita' as const })),
];

const somasDe = (linhas: readonly Valores[]) =>
  COMPONENTES.map((um) => formatarDinheiro(somar(linhas, (linha) => linha[um])));

export const tituloDoLivro = ({ numero, natureza, ano }: LivroDaDivida): string =>
  `Livro nº ${numero} da dívida ativa ${NATUREZAS[natureza]} de ${ano}`;

export interface Capa {
  readonly livro: LivroDaDivida;
  /** The check codes of its two terms. */
  readonly abertura: string;
  readonly encerramento: string | undefined;
  readonly resumo: readonly InscritoPorTributo[];
}

export function capaDoLivro({ livro, abertura, encerramento, resumo }: Capa): Block[] {
  const encerrado = livro.encerradoEm && `${formatarData(livro.encerradoEm)}, código de verificação ${encerramento}`;
  const termos = String(resumo.reduce((total, linha) => total + linha.termos, 0));
  return [
    ...paragraph(tituloDoLivro(livro), { size: 14, bold: true }, LARGURA),
    gap(3),
    fieldRow(
      [
        { rotulo: 'Termo de abertura', valor: `${formatarData(livro.abertoEm)}, código de verificação ${abertura}` },
        { rotulo: 'Termo de encerramento', valor: encerrado ?? 'O livro ainda está aberto' },
      ],
      LARGURA,
    ),
    section('Resumo por tributo, sem os estornos', LARGURA),
    ...table(
      {
        colunas: colunasDe('Tributo', 'Termos'),
        linhas: resumo.map((linha) => [linha.tributo, String(linha.termos), ...somasDe([linha])]),
        totais: ['Total', termos, ...somasDe(resumo)],
      },
      LARGURA,
    ),
  ];
}

export interface TermoDoLivro extends InscricaoEmDivida {
  readonly nomeDoTributo: string;
  /** `1, 2, 3`. */
  readonly parcelas: string;
  /** Its number among the livro's fundamentações. */
  readonly nota: number;
}

export function folhaDoLivro(termos: readonly TermoDoLivro[]): Block[] {
  const linhas = termos.map((termo) => {
    const { numero, inscritaEm, estornadaEm, teor, nomeDoTributo, exercicio, parcelas, nota } = termo;
    const devedores = teor.devedores.map(
      (um) => `${um.nome}, ${formatarCpfCnpj(um.cpfCnpj)}, ${enderecoEmLinha(um.endereco)}`,
    );
    const credito = [
      `${nomeDoTributo} ${exercicio}, parcelas ${parcelas}`,
      teor.origem,
      teor.processo && `Processo ${teor.processo}`,
    ];
    return [
      String(numero),
      formatarData(inscritaEm) + (estornadaEm ? ` ESTORNADO em ${formatarData(estornadaEm)}` : ''),
      devedores.join('; '),
      [...credito, `Fundamentação nº ${nota}`].filter(Boolean).join('. '),
      ...somasDe([termo]),
    ];
  });
  const totais = [
    '',
    '',
    'Total da folha, sem os estornos',
    '',
    ...somasDe(termos.filter(({ estornadaEm }) => !estornadaEm)),
  ];
  return table(
    { colunas: colunasDe('Termo', 'Data', 'Devedor e corresponsáveis', 'Crédito'), linhas, totais },
    LARGURA,
  );
}

export const fundamentacoesDoLivro = (fundamentacoes: readonly Fundamentacao[]): Block[] =>
  fundamentacoes.flatMap(({ tributo, fundamento, encargos }, indice) => [
    section(`Fundamentação nº ${indice + 1}: ${tributo}`, LARGURA),
    ...[fundamento, ...encargos].flatMap((frase) => paragraph(frase, TEXTO, LARGURA)),
  ]);
