// Where an amount goes in the town's accounts. Pure.
import { garantido } from '../../kernel/index.js';
import { MULTA_POR_INFRACAO } from '../../legislacao/index.js';
import type { Componente } from '../debitos/index.js';
import type { Soma } from './somas-do-razao.js';

/** The last digit of a natureza de receita. */
export const TIPOS_DE_NATUREZA: Readonly<Record<string, string>> = {
  1: 'Principal',
  2: 'Multas e juros',
  3: 'Dívida ativa',
  4: 'Multas e juros da dívida ativa',
  5: 'Multas',
  6: 'Juros',
  7: 'Multas da dívida ativa',
  8: 'Juros da dívida ativa',
};

/** Lines that have no natureza, as they are not a receita's own money. A receita's code never has parentheses. */
export const OUTRAS_RUBRICAS = {
  honorarios: 'Honorários',
  custas: 'Custas',
  credito: 'Créditos de contribuintes',
  nao_identificado: 'Não identificado',
  tarifa: 'Tarifas bancárias',
};
type OutraRubrica = keyof typeof OUTRAS_RUBRICAS;

/** The digit with fines and interest joined, and split. In dívida ativa it is two more. */
const DIGITOS: Record<Exclude<Componente, OutraRubrica>, readonly [juntos: number, separados: number]> = {
  principal: [1, 1],
  correcao: [1, 1],
  desconto: [1, 1],
  multa: [2, 5],
  juros: [2, 6],
};

export interface ReceitaAtual {
  readonly nome: string;
  readonly especie: string;
  readonly natureza: string | null;
}

export interface Classificacao extends ReceitaAtual {
  /** The receita's code, or one of the other lines, as `(credito)`. */
  readonly rubrica: string;
}

export interface Criterios {
  readonly receitas: ReadonlyMap<string, ReceitaAtual>;
  readonly multaEJurosSeparados: boolean;
}

const outra = (especie: OutraRubrica): Classificacao => ({
  rubrica: `(${especie})`,
  nome: OUTRAS_RUBRICAS[especie],
  especie,
  natureza: null,
});

export function classificar(
  soma: Pick<Soma, 'destino' | 'receita' | 'componente' | 'dividaAtiva'>,
  { receitas, multaEJurosSeparados }: Criterios,
): Classificacao {
  if (soma.destino !== 'receita') return outra(soma.destino);
  const [rubrica, componente] = [garantido(soma.receita), garantido(soma.componente)];
  if (componente === 'honorarios' || componente === 'custas') return outra(componente);
  const { nome, especie, natureza } = receitas.get(rubrica) ?? { nome: rubrica, especie: 'outra', natureza: null };
  // All of an auto's fine but its juros is a fine of the tax, and none is the tax's principal.
  const tipo = rubrica === MULTA_POR_INFRACAO && componente !== 'juros' ? 'multa' : componente;
  const digito = DIGITOS[tipo][multaEJurosSeparados ? 1 : 0] + (soma.dividaAtiva ? 2 : 0);
  return { rubrica, nome, especie, natureza: natureza && `${natureza.slice(0, 7)}${digito}` };
}

/** What the PCASP mapping knows a line by. */
export const chaveDe = ({ natureza, rubrica }: Classificacao): string => natureza ?? rubrica;

export const formatarNatureza = (natureza: string): string =>
  natureza.replace(/^(\d)(\d)(\d)(\d)(\d\d)(\d)(\d)$/, '$1.$2.$3.$4.$5.$6.$7');

export const tipoDe = (natureza: string | null): string => TIPOS_DE_NATUREZA[natureza?.at(-1) ?? ''] ?? '';

export const descreverClassificacao = ({ nome, natureza }: Classificacao): string =>
  natureza ? `${nome}, ${tipoDe(natureza).toLowerCase()} (${formatarNatureza(natureza)})` : nome;
