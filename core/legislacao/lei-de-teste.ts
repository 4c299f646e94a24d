// Fixtures for the tests of this folder and of the test kit.
import { type CodigoDeErro, Decimal, type Numero, Recusa } from '../kernel/index.js';
import { type Apuracao, type Campo, formulaDoIptu, type FormulaDoIptu, regraDeMora, type RegraDeMora } from './api.js';
import {
  type DadosDoMunicipio,
  type Legislacao,
  type Parametro,
  Regras,
  type Tributo,
  vigenciasPadrao,
} from './index.js';

export const reais = (valor: Numero): Decimal => Decimal.de(valor);

/** A matcher for `toThrow`. */
export const recusa = (codigo: CodigoDeErro, trecho: string) => ({
  asymmetricMatch: (erro: unknown) => erro instanceof Recusa && erro.codigo === codigo && erro.message.includes(trecho),
});

/** What a sound formula returns, but for what a test changes. */
export const apuracao = (mudancas: Partial<Apuracao> = {}): Apuracao => ({
  valorVenal: reais(10_000),
  receitas: { iptu: reais(100), lixo: reais(20) },
  cotaUnica: { descontos: { iptu: reais(10) } },
  parcelas: { maximo: 3, valorMinimo: reais(10), primeiroVencimento: '2027-01-31' },
  ...mudancas,
});

interface Partes {
  readonly calcular?: FormulaDoIptu['calcular'];
  readonly mora?: Partial<RegraDeMora>;
  readonly parametros?: Parametro[];
  readonly camposDoImovel?: Campo[];
}

/** The smallest valid law, with the parts that a test gives it. */
export function leiDeTeste({
  calcular = () => apuracao(),
  mora,
  parametros = [],
  camposDoImovel,
}: Partes = {}): Legislacao {
  const norma = { inicio: '2020-01-01', fundamento: 'Lei de teste' } as const;
  const zero = () => Decimal.ZERO;
  const iptu: Tributo = {
    codigo: 'iptu',
    nome: 'IPTU',
    fundamento: 'Lei de teste',
    receitas: [
      { codigo: 'iptu', nome: 'IPTU', especie: 'imposto', natureza: '11125001' },
      { codigo: 'lixo', nome: 'Coleta de lixo', especie: 'taxa', natureza: '11220101' },
    ],
    formulas: [formulaDoIptu({ ...norma, nome: 'IPTU de teste', versao: 1, calcular })],
    mora: [regraDeMora({ ...norma, nome: 'Mora de teste', correcao: zero, juros: zero, multa: zero, ...mora })],
  };
  const municipio = { nome: 'Teste', uf: 'MG', codigoIbge: '0000000', fuso: 'America/Sao_Paulo' };
  return { municipio, tributos: [iptu], parametros, camposDoImovel };
}

/** A law's defaults, and after them whatever its staff entered. */
export function regrasDeTeste(lei: Legislacao, dados: Partial<DadosDoMunicipio> = {}): Regras {
  const { vigencias = [], indices = [], feriados = [], ...resto } = dados;
  const todas = [...vigenciasPadrao(lei), ...vigencias].map((vigencia, n) => ({ id: `v${n}`, ...vigencia }));
  return new Regras(lei, { vigencias: todas, indices, feriados, ...resto });
}
