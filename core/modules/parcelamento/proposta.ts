// What a programme offers for some debts. Pure: a simulation and an agreement both come through here.
import {
  Decimal,
  entradaInvalida,
  formatarData,
  formatarReais,
  somar,
  somarDias,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import type { Programa } from '../../legislacao/index.js';
import { avisosDasReducoes, porCentoDe, totalDe, type Linha, type Reducao } from '../debitos/index.js';
import { cronogramaDe, valorDe, type PrestacaoPrevista } from './cronograma.js';
import { abatimentoDe, comOsDescontos, type LinhaDoAcordo } from './plano.js';
import { termosDe, type Termos } from './termos.js';

export interface Pretensao {
  readonly prestacoes: number;
  /** With none, the least that the programme takes. */
  readonly entrada?: Centavos | null;
  /** With none, the latest. */
  readonly primeiroVencimento?: Data | null;
}

export interface Divida {
  readonly linhas: readonly Linha[];
  readonly reducao?: Reducao;
  readonly acordosAnteriores: number;
}

export interface Proposta {
  readonly termos: Termos;
  /** Each debt's lines, after the discounts. */
  readonly debitos: readonly (readonly LinhaDoAcordo[])[];
  readonly cronograma: readonly PrestacaoPrevista[];
  readonly entrada: Centavos;
  readonly consolidado: Centavos;
  readonly desconto: Centavos;
  readonly juros: Centavos;
  readonly total: Centavos;
}

const maior = (...valores: Centavos[]): Centavos => valores.reduce((um, outro) => (um > outro ? um : outro));

const prestacaoMinimaDe = ({ prestacaoMinima }: Programa): Centavos => Decimal.de(prestacaoMinima).emCentavos();

function entradaDe(programa: Programa, liquido: Centavos, reparcela: boolean, pedida?: Centavos | null): Centavos {
  const percentuais = [programa.entradaMinima, ...(reparcela ? [programa.entradaNoReparcelamento] : [])];
  const exigida = maior(...percentuais.map((percentual) => porCentoDe(liquido, Decimal.de(percentual))));
  if (exigida === 0n && !pedida) return 0n;
  const minima = maior(exigida, prestacaoMinimaDe(programa));
  if (typeof pedida !== 'bigint') return minima;
  if (pedida < minima) throw entradaInvalida('entrada', `A entrada deve ser de ao menos ${formatarReais(minima)}.`);
  if (pedida >= liquido)
    throw entradaInvalida('entrada', `A entrada deve ser menor que a dívida, de ${formatarReais(liquido)}.`);
  return pedida;
}

function primeiroVencimentoDe(programa: Programa, hoje: Data, pedido?: Data | null): Data {
  const limite = somarDias(hoje, programa.diasParaOPrimeiroPagamento);
  if (!pedido || (hoje <= pedido && pedido <= limite)) return pedido ?? limite;
  throw entradaInvalida('primeiroVencimento', `O primeiro pagamento deve vencer entre hoje e ${formatarData(limite)}.`);
}

/** `dividas` come oldest first. One instalment is payment at once: it has no down payment, no interest and no minimum. */
export function propor(programa: Programa, dividas: readonly Divida[], pretensao: Pretensao, hoje: Data): Proposta {
  const { prestacoes } = pretensao;
  const { minimoDePrestacoes: minimo, maximoDePrestacoes: maximo } = programa;
  if (prestacoes < minimo || prestacoes > maximo) {
    const aceita = maximo === 1 ? 'só aceita o pagamento à vista' : `aceita de ${minimo} a ${maximo} prestações`;
    throw entradaInvalida('prestacoes', `Este programa ${aceita}.`);
  }
  const reducoes = avisosDasReducoes(dividas.map(({ reducao }) => reducao));
  const termos = { ...termosDe(programa, prestacoes), ...(reducoes.length > 0 && { reducoes }) };
  const debitos = dividas.map(({ linhas, reducao }) => comOsDescontos(linhas, termos, reducao));
  const [liquido, desconto] = [totalDe(debitos.flat()), abatimentoDe(debitos.flat())];
  const reparcela = dividas.some(({ acordosAnteriores }) => acordosAnteriores > 0);
  const entrada = prestacoes === 1 ? 0n : entradaDe(programa, liquido, reparcela, pretensao.entrada);
  const primeiroVencimento = primeiroVencimentoDe(programa, hoje, pretensao.primeiroVencimento);

  const minima = prestacoes === 1 ? 1n : prestacaoMinimaDe(programa);
  const cronograma =
    entrada < liquido ? cronogramaDe(liquido, { entrada, prestacoes, primeiroVencimento }, termos) : [];
  if (cronograma.length === 0 || cronograma.some((uma) => valorDe(uma) < minima || uma.amortizacao === 0n)) {
    const abaixo = `Em ${prestacoes} vezes, a prestação fica abaixo do mínimo de ${formatarReais(minima)}.`;
    throw entradaInvalida('prestacoes', abaixo);
  }
  const juros = somar(cronograma, (prestacao) => prestacao.juros);
  return {
    termos,
    debitos,
    cronograma,
    entrada,
    desconto,
    juros,
    consolidado: liquido + desconto,
    total: liquido + juros,
  };
}
