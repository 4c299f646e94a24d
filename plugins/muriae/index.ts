import { definePlugin } from 'erario/plugin';
import { iptu } from './iptu.js';
import { issFixo } from './iss-fixo.js';
import { iss } from './iss.js';
import { mora } from './mora.js';
import * as doIss from './parametros-do-iss.js';
import * as parametros from './parametros.js';

export default definePlugin({
  nome: 'muriae',
  versaoDaApi: 1,
  descricao:
    'Muriaé (MG), com valores de exemplo: IPTU progressivo por faixas, com aumento limitado; mora pela SELIC; materiais do ISS por NCM.',
  legislacao: {
    municipio: { nome: 'Muriaé', uf: 'MG', codigoIbge: '3143906', fuso: 'America/Sao_Paulo' },
    tributos: [
      {
        codigo: 'iptu',
        nome: 'Imposto sobre a Propriedade Predial e Territorial Urbana',
        sigla: 'IPTU',
        fundamento: 'Constituição Federal, art. 156, I; Código Tributário Nacional, arts. 32 a 34',
        receitas: [
          { codigo: 'iptu', nome: 'IPTU', especie: 'imposto', natureza: '11125001' },
          { codigo: 'coleta_de_lixo', nome: 'Taxa de coleta de lixo', especie: 'taxa', natureza: '11220101' },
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
      {
        codigo: 'iss_fixo',
        nome: 'Imposto sobre Serviços, em valor fixo',
        sigla: 'ISS fixo',
        fundamento: 'Decreto-Lei 406/1968, art. 9º, §§ 1º e 3º',
        receitas: [{ codigo: 'iss_fixo', nome: 'ISS fixo', especie: 'imposto', natureza: '11145111' }],
        formulas: [issFixo],
        mora: [mora],
      },
    ],
    parametros: [...Object.values(parametros), ...Object.values(doIss)],
  },
  relatorios: [
    {
      codigo: 'arrecadacao-mensal',
      titulo: 'Arrecadação mensal por receita',
      descricao: 'O que os bancos receberam em cada mês. A linha sem receita traz os créditos e o não identificado.',
      conjunto: 'arrecadacao',
      dimensoes: ['mes', 'natureza', 'receita'],
      medidas: ['principal', 'acrescimos', 'descontos', 'credito', 'naoIdentificado', 'total'],
      filtros: ['ano', 'banco'],
    },
    {
      codigo: 'iss-retido-por-tomador',
      titulo: 'Serviços tomados e ISS retido, por tomador',
      descricao: 'O que cada empresa ou órgão inscrito comprou no mês, e quanto reteve.',
      conjunto: 'notas',
      dimensoes: ['mes', 'tomador'],
      medidas: ['notas', 'valorServicos', 'issRetido'],
      filtros: ['ano', 'mes', 'origem'],
    },
  ],
});
