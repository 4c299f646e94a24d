import { parametro, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const aliquotaGeralDoIss = parametro.percentual({
  codigo: 'aliquotaGeralDoIss',
  nome: 'Alíquota geral do ISS',
  tributo: 'iss',
  papel: 'aliquota',
  minimo: '2',
  maximo: '5',
  padroes: [valorDeExemplo(DESDE, '3')],
});

export const aliquotasDoIss = parametro.tabela({
  codigo: 'aliquotasDoIss',
  nome: 'Alíquota do ISS por item ou subitem da lista',
  tributo: 'iss',
  papel: 'aliquota',
  porServico: true,
  unidade: '%',
  minimo: '2',
  maximo: '5',
  padroes: [valorDeExemplo(DESDE, { '01': '2', '07.02': '4', '11.04': '2', '15': '5' })],
});

export const diaDoVencimentoDoIss = parametro.inteiro({
  codigo: 'diaDoVencimentoDoIss',
  nome: 'Dia do mês seguinte em que o ISS vence',
  tributo: 'iss',
  papel: 'pagamento',
  minimo: '1',
  maximo: '31',
  padroes: [valorDeExemplo(DESDE, 20)],
});

export const prazoParaCancelarNota = parametro.inteiro({
  codigo: 'prazoParaCancelarNota',
  nome: 'Prazo para cancelar uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 5)],
});

export const prazoParaSubstituirNota = parametro.inteiro({
  codigo: 'prazoParaSubstituirNota',
  nome: 'Prazo para substituir uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 20)],
});

export const prazoParaContestarNota = parametro.inteiro({
  codigo: 'prazoParaContestarNota',
  nome: 'Prazo para o tomador contestar uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 30)],
});

export const estimativaDeMateriais = parametro.percentual({
  codigo: 'estimativaDeMateriais',
  nome: 'Materiais de uma obra por estimativa, sobre o preço',
  tributo: 'iss',
  papel: 'beneficio',
  reduz: true,
  padroes: [valorDeExemplo(DESDE, '40')],
});

export const issFixoPorCategoria = parametro.tabela({
  codigo: 'issFixoPorCategoria',
  nome: 'ISS fixo anual por categoria',
  tributo: 'iss_fixo',
  papel: 'aliquota',
  unidade: 'UFM',
  padroes: [valorDeExemplo(DESDE, { 'Nível superior': '250', 'Nível médio': '120', Demais: '50' })],
});

export const parcelasDoIssFixo = parametro.inteiro({
  codigo: 'parcelasDoIssFixo',
  nome: 'Número máximo de parcelas do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 3)],
});

export const vencimentoDoIssFixo = parametro.diaDoAno({
  codigo: 'vencimentoDoIssFixo',
  nome: 'Primeiro vencimento do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 20, mes: 4 })],
});
