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
  padroes: [valorDeExemplo(DESDE, '5')],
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
  padroes: [valorDeExemplo(DESDE, { '01': '2', '04': '3', '08': '3', '16.01': '2' })],
});

export const diaDoVencimentoDoIss = parametro.inteiro({
  codigo: 'diaDoVencimentoDoIss',
  nome: 'Dia do mês seguinte em que o ISS vence',
  tributo: 'iss',
  papel: 'pagamento',
  minimo: '1',
  maximo: '31',
  padroes: [valorDeExemplo(DESDE, 10)],
});

export const prazoParaCancelarNota = parametro.inteiro({
  codigo: 'prazoParaCancelarNota',
  nome: 'Prazo para cancelar uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 10)],
});

export const prazoParaSubstituirNota = parametro.inteiro({
  codigo: 'prazoParaSubstituirNota',
  nome: 'Prazo para substituir uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 30)],
});

export const prazoParaContestarNota = parametro.inteiro({
  codigo: 'prazoParaContestarNota',
  nome: 'Prazo para o tomador contestar uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 30)],
});

export const issFixoPorCategoria = parametro.tabela({
  codigo: 'issFixoPorCategoria',
  nome: 'ISS fixo anual por categoria',
  tributo: 'iss_fixo',
  papel: 'aliquota',
  unidade: 'R$',
  padroes: [valorDeExemplo(DESDE, { 'Nível superior': '1200', 'Nível médio': '600', Demais: '240' })],
});

export const parcelasDoIssFixo = parametro.inteiro({
  codigo: 'parcelasDoIssFixo',
  nome: 'Número máximo de parcelas do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 4)],
});

export const vencimentoDoIssFixo = parametro.diaDoAno({
  codigo: 'vencimentoDoIssFixo',
  nome: 'Primeiro vencimento do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 31, mes: 3 })],
});

export const descontoDoIssFixo = parametro.percentual({
  codigo: 'descontoDoIssFixo',
  nome: 'Desconto da cota única do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  maximo: '50',
  padroes: [valorDeExemplo(DESDE, '10')],
});
