import { CONSERVACOES, PADROES, parametro, plantaDeValores, SITUACOES, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const { precoPorFace, precoPorBairro, precoPorZona } = plantaDeValores({
  unidade: 'UFM/m²',
  porZona: [valorDeExemplo(DESDE, { 1: '140', 2: '75', 3: '30' })],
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
  unidade: 'UFM/m²',
  chaves: PADROES,
  padroes: [valorDeExemplo(DESDE, { simples: '210', medio: '360', superior: '590' })],
});

export const fatorDeConservacao = parametro.tabela({
  codigo: 'fatorDeConservacao',
  nome: 'Fator de conservação',
  papel: 'base_do_iptu',
  chaves: CONSERVACOES,
  padroes: [valorDeExemplo(DESDE, { bom: '1', regular: '0.85', ruim: '0.60' })],
});

export const ufm = parametro.numero({
  codigo: 'ufm',
  nome: 'Unidade Fiscal do Município (UFM)',
  papel: 'unidade_fiscal',
  unidade: 'R$',
  minimo: '0.0001',
  padroes: [
    valorDeExemplo('2020-01-01', '3.10'),
    valorDeExemplo('2021-01-01', '3.27'),
    valorDeExemplo('2022-01-01', '3.60'),
    valorDeExemplo('2023-01-01', '3.81'),
    valorDeExemplo('2024-01-01', '3.96'),
    valorDeExemplo('2025-01-01', '4.15'),
    valorDeExemplo('2026-01-01', '4.37'),
    valorDeExemplo('2027-01-01', '4.56'),
  ],
});

export const aliquotaPredial = parametro.faixas({
  codigo: 'aliquotaPredial',
  nome: 'Alíquota do imóvel edificado, pelo valor venal',
  papel: 'aliquota',
  unidade: '%',
  unidadeDosLimites: 'UFM',
  padroes: [
    valorDeExemplo(DESDE, [
      { ate: '30000', valor: '0.3' },
      { ate: '100000', valor: '0.5' },
      { ate: null, valor: '0.7' },
    ]),
  ],
});

export const aliquotaTerritorial = parametro.percentual({
  codigo: 'aliquotaTerritorial',
  nome: 'Alíquota do terreno vago',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '1.2')],
});

export const cosipDoTerreno = parametro.numero({
  codigo: 'cosipDoTerreno',
  nome: 'COSIP do terreno vago',
  papel: 'taxa',
  unidade: 'UFM',
  padroes: [valorDeExemplo(DESDE, '20')],
});

export const descontoDaCotaUnica = parametro.percentual({
  codigo: 'descontoDaCotaUnica',
  nome: 'Desconto da cota única, sobre o imposto',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '8')],
});

export const maximoDeParcelas = parametro.inteiro({
  codigo: 'maximoDeParcelas',
  nome: 'Número máximo de parcelas',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 6)],
});

export const parcelaMinima = parametro.numero({
  codigo: 'parcelaMinima',
  nome: 'Valor mínimo da parcela',
  papel: 'pagamento',
  unidade: 'UFM',
  padroes: [valorDeExemplo(DESDE, '10')],
});

export const primeiroVencimento = parametro.diaDoAno({
  codigo: 'primeiroVencimento',
  nome: 'Vencimento da cota única e da primeira parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 20, mes: 3 })],
});

export const jurosPorPeriodo = parametro.percentual({
  codigo: 'jurosPorPeriodo',
  nome: 'Juros de mora a cada 30 dias completos',
  papel: 'mora',
  padroes: [valorDeExemplo(DESDE, '1')],
});

export const multaDeMora = parametro.percentual({
  codigo: 'multaDeMora',
  nome: 'Multa de mora',
  papel: 'mora',
  maximo: '20',
  padroes: [valorDeExemplo(DESDE, '10')],
});
