import { formatarLinhaDoCodigo } from '../../formats/boleto/index.js';
import { escreverCsv } from '../../formats/planilha/index.js';
import { dinheiroParaPlanilha, normalizar, garantido } from '../../kernel/index.js';
import type { Origem } from '../debitos/index.js';
import type { CarnePronto } from './preparar-impressos.js';

const COLUNAS_DAS_GUIAS = ['inscricao', 'parcela', 'vencimento', 'valor', 'codigo_barras', 'pix'];
const COLUNAS_DA_GRAFICA = [
  ...COLUNAS_DAS_GUIAS,
  ...[
    'linha_digitavel',
    'guia',
    'titulo',
    'destinatario',
    'endereco',
    'bairro',
    'cep_e_cidade',
    'local',
    'volume',
    'ordem',
  ],
];

/** The guias' own columns come first, so one stored row serves both files. */
export const ARQUIVOS_DE_DADOS = { 'guias.csv': COLUNAS_DAS_GUIAS, 'grafica.csv': COLUNAS_DA_GRAFICA };

export const nomeDoVolume = (volume: number): string => `carnes-${String(volume).padStart(4, '0')}.pdf`;

/** Sorts as a postman walks: by city, CEP, bairro, street and number, with 9 before 10. */
export function ordemDeEntrega({ entrega, referencia }: Pick<Origem, 'entrega' | 'referencia'>): string {
  const { uf, cidade, cep, bairro, logradouro, numero, complemento } = garantido(entrega, 'the address');
  return [uf, cidade, cep, bairro, logradouro, numero, complemento, referencia.valor]
    .map((parte) =>
      normalizar(parte ?? '')
        .replace(/\d+/g, (digitos) => digitos.padStart(8, '0'))
        .slice(0, 120),
    )
    .join('\t');
}

export function linhasDaGrafica(carnes: readonly CarnePronto[], volume: number): string[][] {
  return carnes.flatMap(({ referencia, destinatario, guias, titulo, local }, indice) => {
    const [rua = '', ...resto] = destinatario.endereco;
    const [cidade = '', bairro = ''] = resto.reverse();
    const doCarne = [titulo, destinatario.nome ?? '', rua, bairro, cidade, local, String(volume), String(indice + 1)];
    return guias.map(({ parcela, vencimento, valor, codigoBarras, pix, numero }) => [
      ...[referencia.valor, String(parcela), vencimento, dinheiroParaPlanilha(valor), codigoBarras, pix ?? ''],
      ...[formatarLinhaDoCodigo(codigoBarras), numero, ...doCarne],
    ]);
  });
}

export function escreverDados(colunas: readonly string[], volumes: AsyncIterable<string[][]>): AsyncIterable<string> {
  async function* linhas() {
    for await (const volume of volumes) for (const linha of volume) yield linha.slice(0, colunas.length);
  }
  return escreverCsv(colunas, linhas());
}
