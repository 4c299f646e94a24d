import { honorariosDeExemplo, regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

export const mora = regraDeMora({
  nome: 'Mora de Extrema',
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, art. 161. Regra de exemplo, não conferida com a lei municipal.',
  correcao({ principal, vencimento, pagamento, valor }) {
    const ufmDoVencimento = valor(lei.ufm, vencimento);
    const aumento = valor(lei.ufm, pagamento).menos(ufmDoVencimento);
    return principal.vezes(aumento).divididoPor(ufmDoVencimento, 2);
  },
  juros({ corrigido, dias, valor }) {
    const periodos = Math.floor(dias / 30);
    return corrigido.vezes(valor(lei.jurosPorPeriodo).porCento()).vezes(periodos).arredondar();
  },
  multa: ({ corrigido, valor }) => corrigido.vezes(valor(lei.multaDeMora).porCento()).arredondar(),
  porExtenso: (valor) => ({
    correcao: 'pela variação da Unidade Fiscal do Município (UFM) entre o vencimento e o pagamento',
    juros: `de ${valor(lei.jurosPorPeriodo)} a cada 30 dias completos, sem capitalização, sobre o valor corrigido`,
    multa: `de ${valor(lei.multaDeMora)} sobre o valor corrigido, uma só vez`,
  }),
});

export const encargos = [
  honorariosDeExemplo('2020-01-01', 'divida_ativa', '10'),
  honorariosDeExemplo('2020-01-01', 'execucao', '15'),
];
