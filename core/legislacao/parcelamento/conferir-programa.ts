import { Decimal, entradaInvalida, lerData } from '../../kernel/index.js';
import { chaveEstranha, ehLista, ehObjeto, ehTexto } from '../json.js';
import { FASES } from '../mora/fases.js';
import { ENCARGOS } from '../mora/regra-de-encargo.js';
import type { Programa } from './programa.js';

/** Fifteen years: a boleto cannot fall due much later. */
export const MAXIMO_DE_PRESTACOES = 180;

/** What a value has to be, and whether it is. A plugin may be plain JavaScript, so no type is taken on trust. */
type Exigencia = readonly [esperado: string, serve: (valor: unknown) => boolean];

const texto: Exigencia = ['um texto', ehTexto];
const simOuNao: Exigencia = ['sim ou não', (valor) => typeof valor === 'boolean'];
const data: Exigencia = ['uma data', (valor) => ehTexto(valor) && lerData(valor) !== undefined];
const ouNada = ([esperado, serve]: Exigencia): Exigencia => [esperado, (valor) => valor === null || serve(valor)];

const inteiro = (minimo: number, maximo: number): Exigencia => [
  `um número inteiro de ${minimo} a ${maximo}`,
  (valor) => Number.isInteger(valor) && Number(valor) >= minimo && Number(valor) <= maximo,
];

const numero = (esperado: string, minimo: number, maximo: number, casas: number): Exigencia => [
  `${esperado}, com até ${casas} casas decimais`,
  (valor) => {
    const lido = ehTexto(valor) && Decimal.ler(valor);
    return Boolean(lido && !lido.menorQue(minimo) && !lido.maiorQue(maximo) && lido.arredondar(casas).igualA(lido));
  },
];

const percentual = (maximo: number, porque = '') => numero(`um percentual de 0 a ${maximo}${porque}`, 0, maximo, 4);

const opcao = (...opcoes: readonly unknown[]): Exigencia => [
  `uma destas opções: ${opcoes.join(', ')}`,
  (valor) => opcoes.includes(valor),
];

const ehFaixa = (faixa: unknown): boolean =>
  ehObjeto(faixa) &&
  chaveEstranha(faixa, ['ate', ...ENCARGOS]) === undefined &&
  inteiro(1, MAXIMO_DE_PRESTACOES)[1](faixa.ate) &&
  ENCARGOS.every((encargo) => faixa[encargo] === undefined || percentual(100)[1](faixa[encargo]));

export const CAMPOS_DO_PROGRAMA: Record<keyof Programa, readonly [rotulo: string, Exigencia]> = {
  nome: ['Nome', texto],
  fundamento: ['Lei que o institui', texto],
  inicio: ['Adesão a partir de', data],
  fim: ['Adesão até', ouNada(data)],
  exemplo: ['Programa de exemplo', simOuNao],
  noPortal: ['Oferecido no portal', simOuNao],
  tributos: ['Tributos', ['uma lista de códigos', (valor) => ehLista(valor) && valor.every(ehTexto)]],
  misturaTributos: ['Aceita vários tributos em um acordo', simOuNao],
  fases: [
    'Fases',
    [
      'uma lista com ao menos uma fase da cobrança',
      (valor) => ehLista(valor) && valor.length > 0 && valor.every(opcao(...FASES)[1]),
    ],
  ],
  primeiroExercicio: ['Primeiro exercício', ouNada(inteiro(1900, 2199))],
  ultimoExercicio: ['Último exercício', ouNada(inteiro(1900, 2199))],
  somenteVencidos: ['Só débitos vencidos', simOuNao],
  vencidosAte: ['Vencidos até', ouNada(data)],
  pessoa: ['Tipo de pessoa', ouNada(opcao('fisica', 'juridica'))],
  reparcelamentos: ['Reparcelamentos', inteiro(0, 99)],
  entradaMinima: ['Entrada mínima (%)', percentual(90)],
  entradaNoReparcelamento: ['Entrada no reparcelamento (%)', percentual(90)],
  prestacaoMinima: ['Prestação mínima (R$)', numero('um valor de R$ 1,00 a R$ 1.000.000,00', 1, 1_000_000, 2)],
  minimoDePrestacoes: ['Mínimo de prestações', inteiro(1, MAXIMO_DE_PRESTACOES)],
  maximoDePrestacoes: ['Máximo de prestações', inteiro(1, MAXIMO_DE_PRESTACOES)],
  diasParaOPrimeiroPagamento: ['Dias para o primeiro pagamento', inteiro(0, 60)],
  jurosAoMes: ['Juros ao mês (%)', percentual(5)],
  capitalizados: ['Juros compostos', simOuNao],
  faixas: [
    'Descontos',
    [
      'uma lista de faixas, cada uma com o seu número de prestações e percentuais de 0 a 100',
      (valor) => ehLista(valor) && valor.every(ehFaixa),
    ],
  ],
  imputacao: ['O que cada prestação paga', opcao('mais_antigo', 'proporcional')],
  suspendeDesde: ['Suspende a cobrança', opcao('assinatura', 'primeiro_pagamento')],
  multaPorAtraso: ['Multa por atraso (%)', percentual(20, ' (STF, Tema 816)')],
  jurosPorMesDeAtraso: ['Juros por mês de atraso (%)', percentual(5)],
  prestacoesParaRescindir: ['Prestações em atraso para rescindir', inteiro(1, MAXIMO_DE_PRESTACOES)],
  diasParaRescindir: ['Dias de atraso para rescindir', inteiro(1, 730)],
  diasDeAviso: ['Dias de aviso', inteiro(1, 180)],
};

/** Refuses a programme that could not be applied, naming the field. `tributos` are the codes that the town has. */
export function conferirPrograma(programa: Programa, tributos: readonly string[]): void {
  for (const [campo, [rotulo, [esperado, serve]]] of Object.entries(CAMPOS_DO_PROGRAMA))
    if (!serve(programa[campo as keyof Programa])) throw entradaInvalida(campo, `"${rotulo}" deve ser ${esperado}.`);

  const { inicio, fim, primeiroExercicio, ultimoExercicio, faixas } = programa;
  const estranho = programa.tributos.find((codigo) => !tributos.includes(codigo));
  if (estranho) throw entradaInvalida('tributos', `O município não tem o tributo "${estranho}".`);
  if (fim && fim < inicio) throw entradaInvalida('fim', 'O prazo de adesão termina antes de começar.');
  if ((ultimoExercicio ?? Infinity) < (primeiroExercicio ?? 0))
    throw entradaInvalida('ultimoExercicio', 'O último exercício vem antes do primeiro.');
  if (programa.maximoDePrestacoes < programa.minimoDePrestacoes)
    throw entradaInvalida('maximoDePrestacoes', 'O máximo de prestações é menor que o mínimo.');
  if (faixas.some(({ ate }, indice) => ate <= (faixas[indice - 1]?.ate ?? 0)))
    throw entradaInvalida('faixas', 'Cada faixa de desconto deve ir até mais prestações que a anterior.');
}
