import { CONSERVACOES, PADROES, parametro, plantaDeValores, SITUACOES, USOS, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const { precoPorFace, precoPorBairro, precoPorZona } = plantaDeValores({
  unidade: 'R$/m²',
  porZona: [valorDeExemplo(DESDE, { 1: '510', 2: '260', 3: '120' })],
});

export const fatorDeSituacao = parametro.tabela({
  codigo: 'fatorDeSituacao',
  nome: 'Fator de situação do terreno',
  papel: 'base_do_iptu',
  chaves: SITUACOES,
  padroes: [valorDeExemplo(DESDE, { meio: '1', esquina: '1.10', encravado: '0.60' })],
});

export const precoDaEdificacao = parametro.tabela({
  codigo: 'precoDaEdificacao',
  nome: 'Preço da edificação por padrão',
  papel: 'base_do_iptu',
  unidade: 'R$/m²',
  chaves: PADROES,
  padroes: [valorDeExemplo(DESDE, { simples: '850', medio: '1480', superior: '2400' })],
});

export const fatorDeConservacao = parametro.tabela({
  codigo: 'fatorDeConservacao',
  nome: 'Fator de conservação',
  papel: 'base_do_iptu',
  chaves: CONSERVACOES,
  padroes: [valorDeExemplo(DESDE, { bom: '1', regular: '0.85', ruim: '0.60' })],
});

export const areaComputada = parametro.faixas({
  codigo: 'areaComputada',
  nome: 'Parte computada de cada faixa de área do terreno',
  papel: 'base_do_iptu',
  unidade: '%',
  unidadeDosLimites: 'm²',
  padroes: [
    valorDeExemplo(DESDE, [
      { ate: '1000', valor: '100' },
      { ate: null, valor: '60' },
    ]),
  ],
});

export const aliquotaPredial = parametro.faixas({
  codigo: 'aliquotaPredial',
  nome: 'Alíquota de cada faixa do valor venal do imóvel edificado',
  papel: 'aliquota',
  unidade: '%',
  unidadeDosLimites: 'R$',
  padroes: [
    valorDeExemplo(DESDE, [
      { ate: '100000', valor: '0.4' },
      { ate: '300000', valor: '0.6' },
      { ate: null, valor: '0.8' },
    ]),
  ],
});

export const acrescimoPorUso = parametro.tabela({
  codigo: 'acrescimoPorUso',
  nome: 'Acréscimo à alíquota de cada faixa, por uso',
  papel: 'aliquota',
  unidade: '%',
  chaves: USOS,
  padroes: [valorDeExemplo(DESDE, { residencial: '0', nao_residencial: '0.2' })],
});

export const aliquotaTerritorial = parametro.percentual({
  codigo: 'aliquotaTerritorial',
  nome: 'Alíquota do terreno vago',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '2')],
});

export const limiteSobreOAnterior = parametro.percentual({
  codigo: 'limiteSobreOAnterior',
  nome: 'Limite do imposto sobre o do exercício anterior',
  papel: 'beneficio',
  minimo: '100',
  maximo: '10000',
  padroes: [valorDeExemplo(DESDE, '120')],
});

export const coletaPorUso = parametro.tabela({
  codigo: 'coletaPorUso',
  nome: 'Coleta de lixo por uso',
  papel: 'taxa',
  unidade: 'R$',
  chaves: USOS,
  padroes: [valorDeExemplo(DESDE, { residencial: '96', nao_residencial: '192' })],
});

export const descontoDaCotaUnica = parametro.percentual({
  codigo: 'descontoDaCotaUnica',
  nome: 'Desconto da cota única, sobre o imposto',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '10')],
});

export const maximoDeParcelas = parametro.inteiro({
  codigo: 'maximoDeParcelas',
  nome: 'Número máximo de parcelas',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 10)],
});

export const parcelaMinima = parametro.dinheiro({
  codigo: 'parcelaMinima',
  nome: 'Valor mínimo da parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '30')],
});

export const primeiroVencimento = parametro.diaDoAno({
  codigo: 'primeiroVencimento',
  nome: 'Vencimento da cota única e da primeira parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 15, mes: 3 })],
});

export const multaPorAtraso = parametro.faixas({
  codigo: 'multaPorAtraso',
  nome: 'Multa de mora por dias de atraso',
  papel: 'mora',
  unidade: '%',
  maximo: '20',
  unidadeDosLimites: 'dias',
  padroes: [
    valorDeExemplo(DESDE, [
      { ate: 30, valor: '2' },
      { ate: 60, valor: '5' },
      { ate: null, valor: '10' },
    ]),
  ],
});
