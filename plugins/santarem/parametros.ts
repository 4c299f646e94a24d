import { CONSERVACOES, PADROES, parametro, plantaDeValores, SITUACOES, USOS, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const { precoPorFace, precoPorBairro, precoPorZona } = plantaDeValores({
  unidade: 'R$/m²',
  porZona: [valorDeExemplo(DESDE, { 1: '420', 2: '210', 3: '85' })],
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
  padroes: [valorDeExemplo(DESDE, { simples: '780', medio: '1350', superior: '2240' })],
});

export const fatorDeConservacao = parametro.tabela({
  codigo: 'fatorDeConservacao',
  nome: 'Fator de conservação',
  papel: 'base_do_iptu',
  chaves: CONSERVACOES,
  padroes: [valorDeExemplo(DESDE, { bom: '1', regular: '0.85', ruim: '0.60' })],
});

export const depreciacaoAnual = parametro.percentual({
  codigo: 'depreciacaoAnual',
  nome: 'Depreciação da edificação por ano de idade',
  papel: 'base_do_iptu',
  reduz: true,
  padroes: [valorDeExemplo(DESDE, '1')],
});

export const fatorDeIdadeMinimo = parametro.numero({
  codigo: 'fatorDeIdadeMinimo',
  nome: 'Menor fator de idade',
  papel: 'base_do_iptu',
  maximo: '1',
  padroes: [valorDeExemplo(DESDE, '0.60')],
});

export const aliquotaPredial = parametro.tabela({
  codigo: 'aliquotaPredial',
  nome: 'Alíquota do imóvel edificado',
  papel: 'aliquota',
  unidade: '%',
  chaves: USOS,
  padroes: [valorDeExemplo(DESDE, { residencial: '0.5', nao_residencial: '0.8' })],
});

export const aliquotaTerritorial = parametro.percentual({
  codigo: 'aliquotaTerritorial',
  nome: 'Alíquota do terreno vago',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '1.5')],
});

export const reducaoPorZona = parametro.tabela({
  codigo: 'reducaoPorZona',
  nome: 'Redução do imposto por zona',
  papel: 'beneficio',
  reduz: true,
  por: 'zona',
  unidade: '%',
  padroes: [valorDeExemplo(DESDE, { 1: '0', 2: '10', 3: '20' })],
});

export const limiteDaIsencao = parametro.dinheiro({
  codigo: 'limiteDaIsencao',
  nome: 'Maior valor venal da residência isenta',
  papel: 'beneficio',
  reduz: true,
  padroes: [valorDeExemplo(DESDE, '25000')],
});

export const coletaPorMetro = parametro.numero({
  codigo: 'coletaPorMetro',
  nome: 'Coleta de lixo por área construída',
  papel: 'taxa',
  unidade: 'R$/m²',
  padroes: [valorDeExemplo(DESDE, '0.60')],
});

export const coletaMaxima = parametro.dinheiro({
  codigo: 'coletaMaxima',
  nome: 'Maior valor da coleta de lixo',
  papel: 'taxa',
  padroes: [valorDeExemplo(DESDE, '480')],
});

export const descontoDaCotaUnica = parametro.percentual({
  codigo: 'descontoDaCotaUnica',
  nome: 'Desconto da cota única, sobre o imposto',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '15')],
});

export const maximoDeParcelas = parametro.inteiro({
  codigo: 'maximoDeParcelas',
  nome: 'Número máximo de parcelas',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 8)],
});

export const parcelaMinima = parametro.dinheiro({
  codigo: 'parcelaMinima',
  nome: 'Valor mínimo da parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '40')],
});

export const primeiroVencimento = parametro.diaDoAno({
  codigo: 'primeiroVencimento',
  nome: 'Vencimento da cota única e da primeira parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 10, mes: 4 })],
});

export const jurosAoMes = parametro.percentual({
  codigo: 'jurosAoMes',
  nome: 'Juros de mora ao mês',
  papel: 'mora',
  padroes: [valorDeExemplo(DESDE, '1')],
});

export const multaAoDia = parametro.percentual({
  codigo: 'multaAoDia',
  nome: 'Multa de mora ao dia',
  papel: 'mora',
  padroes: [valorDeExemplo(DESDE, '0.33')],
});

export const multaMaxima = parametro.percentual({
  codigo: 'multaMaxima',
  nome: 'Maior multa de mora',
  papel: 'mora',
  maximo: '20',
  padroes: [valorDeExemplo(DESDE, '20')],
});
