import { definePlugin, TRIBUTOS } from 'erario/plugin';
import { infracoes } from './infracoes.js';
import { iptu } from './iptu.js';
import { issFixo } from './iss-fixo.js';
import { iss } from './iss.js';
import { encargos, mora } from './mora.js';
import { doIss, doIssFixo } from './parametros-do-iss.js';
import * as parametros from './parametros.js';
import { parcelamento } from './parcelamento.js';
import { produtividade } from './produtividade.js';

export default definePlugin({
  nome: 'muriae',
  versaoDaApi: 1,
  descricao:
    'Muriaé (MG), com valores de exemplo: IPTU progressivo por faixas, com aumento limitado; mora pela SELIC; materiais do ISS por NCM.',
  legislacao: {
    municipio: { nome: 'Muriaé', uf: 'MG', codigoIbge: '3143906', fuso: 'America/Sao_Paulo' },
    parcelamento,
    tributos: [
      {
        ...TRIBUTOS.iptu,
        receitas: [
          ...TRIBUTOS.iptu.receitas,
          {
            codigo: 'coleta_de_lixo',
            nome: 'Taxa de coleta de lixo',
            especie: 'taxa',
            natureza: '11220101',
            fundamento: 'STF, Súmulas Vinculantes 19 e 29. Taxa de exemplo, não conferida com a lei municipal.',
          },
        ],
        formulas: [iptu],
        mora: [mora],
      },
      { ...TRIBUTOS.iss, formulas: [iss], mora: [mora] },
      { ...TRIBUTOS.issFixo, formulas: [issFixo], mora: [mora] },
    ],
    encargos,
    parametros: [...Object.values(parametros), ...Object.values(doIss), ...Object.values(doIssFixo)],
  },
  infracoes,
  dte: { defesa: { dias: 30, contagem: 'corridos' } },
  produtividade,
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
