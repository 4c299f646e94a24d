import { definePlugin } from 'erario/plugin';
import { iptu } from './iptu.js';
import { iss } from './iss.js';
import { mora } from './mora.js';
import * as parametros from './parametros.js';

export default definePlugin({
  nome: 'extrema',
  versaoDaApi: 1,
  descricao: 'Extrema (MG), com valores de exemplo: IPTU, COSIP e correção monetária em UFM.',
  legislacao: {
    municipio: { nome: 'Extrema', uf: 'MG', codigoIbge: '3125101', fuso: 'America/Sao_Paulo' },
    tributos: [
      {
        codigo: 'iptu',
        nome: 'Imposto sobre a Propriedade Predial e Territorial Urbana',
        sigla: 'IPTU',
        fundamento: 'Constituição Federal, art. 156, I; Código Tributário Nacional, arts. 32 a 34',
        receitas: [
          { codigo: 'iptu', nome: 'IPTU', especie: 'imposto', natureza: '11125001' },
          {
            codigo: 'cosip',
            nome: 'Contribuição de iluminação pública (COSIP)',
            especie: 'contribuicao',
            natureza: '12415001',
          },
        ],
        formulas: [iptu],
        mora: [mora],
      },
      {
        codigo: 'iss',
        nome: 'Imposto sobre Serviços de Qualquer Natureza',
        sigla: 'ISS',
        fundamento: 'Constituição Federal, art. 156, III; Lei Complementar 116/2003',
        receitas: [
          { codigo: 'iss', nome: 'ISS próprio', especie: 'imposto', natureza: '11145111' },
          { codigo: 'iss_retido', nome: 'ISS retido', especie: 'imposto', natureza: '11145111' },
        ],
        formulas: [iss],
        mora: [mora],
      },
    ],
    parametros: Object.values(parametros),
  },
  relatorios: [
    {
      codigo: 'iptu-por-bairro',
      titulo: 'IPTU pago e em aberto por bairro',
      descricao: 'Quanto de cada exercício já entrou, e quanto falta, bairro a bairro.',
      conjunto: 'iptu',
      dimensoes: ['exercicio', 'bairro'],
      medidas: ['imoveis', 'total', 'pago', 'saldo'],
      filtros: ['exercicio', 'bairro'],
    },
  ],
});
