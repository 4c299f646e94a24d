import { type Decimal, entradaInvalida } from '../../kernel/index.js';

export const USOS = ['residencial', 'nao_residencial'] as const;
export const PADROES = ['simples', 'medio', 'superior'] as const;
export const CONSERVACOES = ['bom', 'regular', 'ruim'] as const;
export const SITUACOES = ['meio', 'esquina', 'encravado'] as const;

export type Uso = (typeof USOS)[number];
export type Padrao = (typeof PADROES)[number];
export type Conservacao = (typeof CONSERVACOES)[number];
export type Situacao = (typeof SITUACOES)[number];

const NOMES = new Map([
  ['nao_residencial', 'não residencial'],
  ['medio', 'médio'],
  ['meio', 'meio de quadra'],
]);

/** An option of the lists above, as people write it. */
export const nomeDaOpcao = (opcao: string): string => NOMES.get(opcao) ?? opcao;

/** What the IPTU needs to know of a property. It is vacant when `areaConstruida` is zero. */
export interface ImovelTributavel {
  readonly inscricao: string;
  readonly bairro: string | null;
  readonly zona: string;
  readonly faceDeQuadra: string | null;
  readonly areaTerreno: Decimal;
  readonly fracaoIdeal: Decimal;
  readonly areaConstruida: Decimal;
  readonly anoConstrucao: number | null;
  readonly uso: Uso | null;
  readonly padrao: Padrao | null;
  readonly conservacao: Conservacao | null;
  readonly situacao: Situacao;
  /** The plugin's extra fields, in their stored text. */
  readonly campos: Readonly<Record<string, string>>;
}

export interface Edificacao {
  readonly area: Decimal;
  readonly uso: Uso;
  readonly padrao: Padrao;
  readonly conservacao: Conservacao;
  /** The exercício less the year built, never below zero. Only a law that asks for it needs that year on record. */
  readonly idade: () => number;
}

export function edificacaoDe(imovel: ImovelTributavel, exercicio: number): Edificacao | null {
  if (imovel.areaConstruida.ehZero()) return null;
  const falta = (campo: string, oQue: string): never => {
    throw entradaInvalida(
      campo,
      `O imóvel ${imovel.inscricao} tem área construída, mas falta ${oQue}. Complete o cadastro.`,
    );
  };
  return {
    area: imovel.areaConstruida,
    uso: imovel.uso ?? falta('uso', 'o uso'),
    padrao: imovel.padrao ?? falta('padrao', 'o padrão'),
    conservacao: imovel.conservacao ?? falta('conservacao', 'a conservação'),
    idade: () => Math.max(0, exercicio - (imovel.anoConstrucao ?? falta('anoConstrucao', 'o ano de construção'))),
  };
}
