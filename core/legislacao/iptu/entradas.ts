import { type Centavos, type Data, Decimal, escreverDinheiro, formatarReais, garantido } from '../../kernel/index.js';
import { formatarComUnidade, type Unidade } from '../unidades.js';
import { type ImovelTributavel, nomeDaOpcao } from './imovel.js';

export interface EntradaDoIptu {
  readonly imovel: ImovelTributavel;
  readonly exercicio: number;
  /** The year before, as billed. */
  readonly anterior?: { readonly imposto: Centavos; readonly areaTerreno: Decimal; readonly areaConstruida: Decimal };
  /** Takes the place of the law's first due date. */
  readonly primeiroVencimento?: Data;
}

type Entrada = readonly [
  rotulo: string,
  ler: (entrada: EntradaDoIptu) => Decimal | string | number | null | undefined,
  explicar?: (texto: string) => string,
];

const em = (unidade: Unidade) => (texto: string) => formatarComUnidade(Decimal.de(texto), unidade);

/** Stored memórias hold these by position: add to the end, and never reorder. */
const ENTRADAS: readonly Entrada[] = [
  ['Exercício', ({ exercicio }) => exercicio],
  ['Zona', ({ imovel }) => imovel.zona],
  ['Bairro', ({ imovel }) => imovel.bairro],
  ['Face de quadra', ({ imovel }) => imovel.faceDeQuadra],
  ['Área do terreno', ({ imovel }) => imovel.areaTerreno, em('m²')],
  ['Fração ideal', ({ imovel }) => imovel.fracaoIdeal, em('')],
  ['Situação', ({ imovel }) => imovel.situacao, nomeDaOpcao],
  ['Área construída', ({ imovel }) => imovel.areaConstruida, em('m²')],
  ['Ano de construção', ({ imovel }) => imovel.anoConstrucao],
  ['Uso', ({ imovel }) => imovel.uso, nomeDaOpcao],
  ['Padrão', ({ imovel }) => imovel.padrao, nomeDaOpcao],
  ['Conservação', ({ imovel }) => imovel.conservacao],
  ['Imposto do exercício anterior', ({ anterior }) => anterior && escreverDinheiro(anterior.imposto), em('R$')],
  ['Área do terreno no exercício anterior', ({ anterior }) => anterior?.areaTerreno, em('m²')],
  ['Área construída no exercício anterior', ({ anterior }) => anterior?.areaConstruida, em('m²')],
];

export function anotarEntradasDoIptu(entrada: EntradaDoIptu): (string | null)[] {
  const textos = ENTRADAS.map(([, ler]) => ler(entrada)?.toString() ?? null);
  while (textos.at(-1) === null) textos.pop();
  return textos;
}

export function explicarEntradasDoIptu(textos: readonly (string | null)[]): { rotulo: string; valor: string }[] {
  return ENTRADAS.flatMap(([rotulo, , explicar], posicao) => {
    const texto = textos[posicao];
    return texto ? [{ rotulo, valor: explicar?.(texto) ?? texto }] : [];
  });
}

function entradaAnotada(textos: readonly (string | null)[], rotulo: string): string {
  return garantido(textos[ENTRADAS.findIndex(([seu]) => seu === rotulo)], rotulo);
}

/** A stored assessment, as the next year's formula sees it. */
export function comoAnterior(imposto: Centavos, textos: readonly (string | null)[]): EntradaDoIptu['anterior'] {
  return {
    imposto,
    areaTerreno: Decimal.de(entradaAnotada(textos, 'Área do terreno')),
    areaConstruida: Decimal.de(entradaAnotada(textos, 'Área construída')),
  };
}

/** What a carnê's cover shows of an assessment. It has its own place for the year and the address. */
export function resumirEntradasDoIptu(textos: readonly (string | null)[], valorVenal: Centavos) {
  const doImovel = explicarEntradasDoIptu(textos).filter(({ rotulo }) => !/^Bairro|exercício/i.test(rotulo));
  return [...doImovel, { rotulo: 'Valor venal', valor: formatarReais(valorVenal) }];
}
