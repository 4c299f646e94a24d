import { type Centavos, type Data, Decimal, somar } from '../../kernel/index.js';
import { CamposLidos } from '../campos-extras.js';
import { Anotador, type Memoria } from '../memoria.js';
import { defeitoDe, executar } from '../norma.js';
import { dividirEmParcelas, type Parcela } from '../parcelas.js';
import { inicioDoExercicio } from '../periodos.js';
import type { Regras } from '../regras.js';
import { type Beneficio, conferirApuracao, type ReceitaApurada } from './conferir-apuracao.js';
import { anotarEntradasDoIptu, type EntradaDoIptu } from './entradas.js';
import type { CalculoDoIptu } from './formula.js';
import { edificacaoDe } from './imovel.js';

export interface CotaUnica {
  readonly vencimento: Data;
  /** What is paid: the total less the discount. */
  readonly valor: Centavos;
  readonly desconto: Centavos;
}

export interface IptuCalculado {
  readonly valorVenal: Centavos;
  readonly imposto: Centavos;
  /** All that is billed with the imposto, contribuições included. */
  readonly taxas: Centavos;
  readonly total: Centavos;
  /** Those above zero, in the order in which the tributo declares them. */
  readonly receitas: ReceitaApurada[];
  /** Empty when nothing is owed. */
  readonly parcelas: Parcela[];
  readonly cotaUnica: CotaUnica | null;
  readonly beneficio: Beneficio | null;
  /** An example value took part. */
  readonly exemplo: boolean;
  readonly memoria: Memoria;
}

export const fatoGeradorDoIptu = inicioDoExercicio;

function calculoDe(
  { imovel, exercicio, anterior }: EntradaDoIptu,
  anotador: Anotador,
  campos: CamposLidos,
): CalculoDoIptu {
  return {
    exercicio,
    imovel,
    edificacao: edificacaoDe(imovel, exercicio),
    anterior: anterior ? { ...anterior, imposto: Decimal.deCentavos(anterior.imposto) } : null,
    valor: anotador.valor,
    fundamento: anotador.fundamento,
    passo: anotador.passo,
    campo: campos.campo,
  };
}

/** One property's IPTU and what is billed with it, under the rules of 1 January of the exercício. */
export function calcularIptu(regras: Regras, entrada: EntradaDoIptu): IptuCalculado {
  const data = fatoGeradorDoIptu(entrada.exercicio);
  const tributo = regras.tributo('iptu');
  const formula = regras.formula('iptu', data);
  const anotador = new Anotador(regras, data);
  const campos = new CamposLidos(entrada.imovel.campos);
  const calculo = calculoDe(entrada, anotador, campos);
  const apuracao = executar(formula, () => formula.calcular(calculo));
  const { valorVenal, receitas, beneficio, temCotaUnica, plano } = conferirApuracao(formula, tributo, apuracao);

  const ehImposto = (receita: string) => tributo.receitas.some((r) => r.codigo === receita && r.especie === 'imposto');
  const imposto = somar(receitas, ({ receita, valor }) => (ehImposto(receita) ? valor : 0n));
  const total = somar(receitas, ({ valor }) => valor);
  const desconto = somar(receitas, ({ descontoCotaUnica }) => descontoCotaUnica);
  if (total > 0n && desconto === total) throw defeitoDe(formula, 'o desconto da cota única não deixa nada a pagar.');
  const vencimento = entrada.primeiroVencimento ?? plano.primeiroVencimento;

  return {
    valorVenal,
    imposto,
    taxas: total - imposto,
    total,
    receitas,
    parcelas: dividirEmParcelas(receitas, { ...plano, primeiroVencimento: vencimento }),
    cotaUnica: temCotaUnica && total > 0n ? { vencimento, valor: total - desconto, desconto } : null,
    beneficio,
    exemplo: anotador.exemplo,
    memoria: {
      formula: [formula.tipo, formula.nome, formula.versao],
      entradas: anotarEntradasDoIptu(entrada),
      ...(campos.lidos && { campos: campos.lidos }),
      valores: anotador.valoresUsados(),
      passos: anotador.passos,
    },
  };
}
