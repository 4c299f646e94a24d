import { parametro, parametrosDoIss, parametrosDoIssFixo, valorDeExemplo } from 'erario/plugin';

// Every figure here is an invented example. The town's staff enter the real ones, with no change of code.
const DESDE = '2020-01-01';

export const doIss = parametrosDoIss({
  aliquotaGeralDoIss: [valorDeExemplo(DESDE, '5')],
  aliquotasDoIss: [valorDeExemplo(DESDE, { '01': '2', '04': '3', '08': '3', '16.01': '2' })],
  diaDoVencimentoDoIss: [valorDeExemplo(DESDE, 10)],
  prazoParaCancelarNota: [valorDeExemplo(DESDE, 10)],
  prazoParaSubstituirNota: [valorDeExemplo(DESDE, 30)],
  prazoParaContestarNota: [valorDeExemplo(DESDE, 30)],
});

export const doIssFixo = {
  ...parametrosDoIssFixo({
    periodo: 'anual',
    unidade: 'R$',
    issFixoPorCategoria: [valorDeExemplo(DESDE, { 'Nível superior': '1200', 'Nível médio': '600', Demais: '240' })],
    parcelasDoIssFixo: [valorDeExemplo(DESDE, 4)],
    vencimentoDoIssFixo: [valorDeExemplo(DESDE, { dia: 31, mes: 3 })],
  }),
  descontoDoIssFixo: parametro.percentual({
    codigo: 'descontoDoIssFixo',
    nome: 'Desconto da cota única do ISS fixo',
    tributo: 'iss_fixo',
    papel: 'pagamento',
    maximo: '50',
    padroes: [valorDeExemplo(DESDE, '10')],
  }),
};
