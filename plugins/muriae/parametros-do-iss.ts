import { parametro, parametrosDoIss, parametrosDoIssFixo, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const doIss = {
  ...parametrosDoIss({
    aliquotaGeralDoIss: [valorDeExemplo(DESDE, '3')],
    aliquotasDoIss: [valorDeExemplo(DESDE, { '01': '2', '04': '2', '15': '5', '21.01': '5' })],
    diaDoVencimentoDoIss: [valorDeExemplo(DESDE, 15)],
    prazoParaCancelarNota: [valorDeExemplo(DESDE, 15)],
    prazoParaSubstituirNota: [valorDeExemplo(DESDE, 30)],
    prazoParaContestarNota: [valorDeExemplo(DESDE, 30)],
  }),
  materiaisDedutiveis: parametro.tabela({
    codigo: 'materiaisDedutiveis',
    nome: 'Parte dedutível dos materiais, pelos quatro primeiros dígitos da NCM',
    tributo: 'iss',
    papel: 'beneficio',
    reduz: true,
    unidade: '%',
    padroes: [valorDeExemplo(DESDE, { 2505: '100', 2517: '100', 2523: '100', 6904: '100', 7214: '100' })],
  }),
};

export const doIssFixo = {
  ...parametrosDoIssFixo({
    periodo: 'mensal',
    unidade: 'R$',
    issFixoPorCategoria: [valorDeExemplo(DESDE, { 'Nível superior': '90', 'Nível médio': '45', Demais: '20' })],
    parcelasDoIssFixo: [valorDeExemplo(DESDE, 12)],
    vencimentoDoIssFixo: [valorDeExemplo(DESDE, { dia: 15, mes: 1 })],
  }),
  acrescimoDaSociedade: parametro.faixas({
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
  }),
};
