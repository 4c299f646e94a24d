// What is taken off a fine for settling it early.
import { lerCampo, type Data } from '../../kernel/index.js';
import { parametro } from '../parametros/parametro.js';
import type { Regras } from '../regras.js';

export const REDUCOES = {
  pagamentoNoPrazo: 'Pagamento no prazo de defesa',
  parcelamentoNoPrazo: 'Parcelamento no prazo de defesa',
  pagamentoDepois: 'Pagamento antes da dívida ativa',
  parcelamentoDepois: 'Parcelamento antes da dívida ativa',
};

/** Percentages of the fine. */
export type Reducoes = Readonly<Record<keyof typeof REDUCOES, string>>;

/** A guia cannot be for nothing. */
const MAXIMO = '99';

const cadaUma = (valorDe: (chave: keyof Reducoes) => string) =>
  Object.fromEntries(Object.keys(REDUCOES).map((chave) => [chave, valorDe(chave as keyof Reducoes)])) as Reducoes;

export const SEM_REDUCOES = cadaUma(() => '0');

const emTabela = (...valores: string[]) =>
  Object.fromEntries(Object.values(REDUCOES).map((nome, indice) => [nome, valores[indice] ?? '0']));

export const reducoesDaMulta = parametro.tabela({
  codigo: 'reducoesDaMulta',
  nome: 'Redução da multa de um auto de infração',
  papel: 'pagamento',
  unidade: '%',
  maximo: MAXIMO,
  chaves: Object.values(REDUCOES),
  padroes: [
    { inicio: '1994-07-01', fim: '2026-09-03', fundamento: 'Padrão do sistema', exemplo: false, valor: emTabela() },
    {
      inicio: '2026-09-04',
      fundamento: 'CTN, art. 142, § 5º',
      exemplo: false,
      valor: emTabela('50', '40', '30', '20'),
    },
  ],
});

/** Those of a tax fine whose own rule gives none. */
export function reducoesEm(regras: Regras, dia: Data): Reducoes & { fundamento: string } {
  const tabela = regras.valor(reducoesDaMulta, dia);
  const { fundamento } = regras.vigencia(reducoesDaMulta, dia);
  return { ...cadaUma((chave) => tabela.para(REDUCOES[chave]).toString()), fundamento };
}

export const lerReducoes = (declaradas: Partial<Record<keyof Reducoes, string | null>>): Reducoes =>
  cadaUma((chave) => {
    const campo = { nome: `reducoes.${chave}`, rotulo: REDUCOES[chave], minimo: '0', maximo: MAXIMO };
    return lerCampo({ ...campo, tipo: 'decimal' }, declaradas[chave]) ?? '0';
  });
