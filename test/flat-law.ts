import { Decimal, definePlugin, formulaDoIptu, regraDeMora } from 'erario/plugin';

const norma = { inicio: '2020-01-01', fundamento: 'Lei de teste' };

/** R$ 1,00 a square metre, in up to three parcelas from 10 March. Its juros stay under the SELIC of 2025. */
export const flatLaw = definePlugin({
  nome: 'lei-simples',
  versaoDaApi: 1,
  descricao: 'Uma lei que se calcula de cabeça',
  legislacao: {
    municipio: { nome: 'Vila Simples', uf: 'MG', codigoIbge: '0000000', fuso: 'America/Sao_Paulo' },
    parametros: [],
    tributos: [
      {
        codigo: 'iptu',
        nome: 'IPTU',
        fundamento: norma.fundamento,
        receitas: [{ codigo: 'iptu', nome: 'IPTU', especie: 'imposto', natureza: '11125001' }],
        formulas: [
          formulaDoIptu({
            ...norma,
            nome: 'IPTU simples',
            versao: 1,
            calcular: ({ imovel: { areaTerreno }, exercicio }) => ({
              valorVenal: areaTerreno.vezes(100),
              receitas: { iptu: areaTerreno },
              cotaUnica: { descontos: { iptu: areaTerreno.vezes('0.1').arredondar() } },
              parcelas: { maximo: 3, valorMinimo: Decimal.de(20), primeiroVencimento: `${exercicio}-03-10` },
            }),
          }),
        ],
        mora: [
          regraDeMora({
            ...norma,
            nome: 'Mora simples',
            correcao: () => Decimal.ZERO,
            juros: ({ principal, meses }) => principal.vezes('0.005').vezes(meses).arredondar(),
            multa: ({ principal }) => principal.vezes('0.1').arredondar(),
          }),
        ],
      },
    ],
  },
});
