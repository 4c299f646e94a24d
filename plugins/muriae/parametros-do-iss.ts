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
  padroes: [valorDeExemplo(DESDE, { '01': '2', '04': '2', '15': '5', '21.01': '5' })],
});

export const diaDoVencimentoDoIss = parametro.inteiro({
  codigo: 'diaDoVencimentoDoIss',
  nome: 'Dia do mês seguinte em que o ISS vence',
  tributo: 'iss',
  papel: 'pagamento',
  minimo: '1',
  maximo: '31',
  padroes: [valorDeExemplo(DESDE, 15)],
});

export const prazoParaCancelarNota = parametro.inteiro({
  codigo: 'prazoParaCancelarNota',
  nome: 'Prazo para cancelar uma NFS-e',
  tributo: 'iss',
  papel: 'pagamento',
  unidade: 'dias',
  padroes: [valorDeExemplo(DESDE, 15)],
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

export const materiaisDedutiveis = parametro.tabela({
  codigo: 'materiaisDedutiveis',
  nome: 'Parte dedutível dos materiais, pelos quatro primeiros dígitos da NCM',
  tributo: 'iss',
  papel: 'beneficio',
  reduz: true,
  unidade: '%',
  padroes: [valorDeExemplo(DESDE, { 2505: '100', 2517: '100', 2523: '100', 6904: '100', 7214: '100' })],
});

export const issFixoPorCategoria = parametro.tabela({
  codigo: 'issFixoPorCategoria',
  nome: 'ISS fixo mensal por categoria',
  tributo: 'iss_fixo',
  papel: 'aliquota',
  unidade: 'R$',
  padroes: [valorDeExemplo(DESDE, { 'Nível superior': '90', 'Nível médio': '45', Demais: '20' })],
});

export const parcelasDoIssFixo = parametro.inteiro({
  codigo: 'parcelasDoIssFixo',
  nome: 'Número máximo de parcelas do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 12)],
});

export const vencimentoDoIssFixo = parametro.diaDoAno({
  codigo: 'vencimentoDoIssFixo',
  nome: 'Primeiro vencimento do ISS fixo',
  tributo: 'iss_fixo',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 15, mes: 1 })],
});

export const acrescimoDaSociedade = parametro.faixas({
  codigo: 'acrescimoDaSociedade',
  nome: 'Acréscimo ao ISS fixo pelo número de profissionais',
  tributo: 'iss_fixo',
  papel: 'aliquota',
  unidade: '%',
  unidadeDosLimites: 'profissionais',
  padroes: [
    valorDeExemplo(DESDE, [
      { ate: 3, valor: '0' },
      { ate: 10, valor: '25' },
      { ate: null, valor: '50' },
    ]),
  ],
});
