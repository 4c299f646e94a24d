import { parametro, parametrosDoIss, parametrosDoIssFixo, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const doIss = {
  ...parametrosDoIss({
    aliquotaGeralDoIss: [valorDeExemplo(DESDE, '3')],
    aliquotasDoIss: [valorDeExemplo(DESDE, { '01': '2', '07.02': '4', '11.04': '2', '15': '5' })],
    diaDoVencimentoDoIss: [valorDeExemplo(DESDE, 20)],
    prazoParaCancelarNota: [valorDeExemplo(DESDE, 5)],
    prazoParaSubstituirNota: [valorDeExemplo(DESDE, 20)],
    prazoParaContestarNota: [valorDeExemplo(DESDE, 30)],
  }),
  estimativaDeMateriais: parametro.percentual({
    codigo: 'estimativaDeMateriais',
    nome: 'Materiais de uma obra por estimativa, sobre o preço',
    tributo: 'iss',
    papel: 'beneficio',
    reduz: true,
    padroes: [valorDeExemplo(DESDE, '40')],
  }),
};

export const doIssFixo = parametrosDoIssFixo({
  periodo: 'anual',
  unidade: 'UFM',
  issFixoPorCategoria: [valorDeExemplo(DESDE, { 'Nível superior': '250', 'Nível médio': '120', Demais: '50' })],
  parcelasDoIssFixo: [valorDeExemplo(DESDE, 3)],
  vencimentoDoIssFixo: [valorDeExemplo(DESDE, { dia: 20, mes: 4 })],
});
