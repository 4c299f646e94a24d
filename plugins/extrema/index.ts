import { definePlugin, TRIBUTOS } from 'erario/plugin';
import { infracoes } from './infracoes.js';
import { iptu } from './iptu.js';
import { issFixo } from './iss-fixo.js';
import { iss } from './iss.js';
import { encargos, mora } from './mora.js';
import { doIss, doIssFixo } from './parametros-do-iss.js';
import * as parametros from './parametros.js';
import { parcelamento } from './parcelamento.js';

export default definePlugin({
  nome: 'extrema',
  versaoDaApi: 1,
  descricao:
    'Extrema (MG), com valores de exemplo: IPTU, COSIP e correção monetária em UFM; materiais do ISS por estimativa.',
  legislacao: {
    municipio: { nome: 'Extrema', uf: 'MG', codigoIbge: '3125101', fuso: 'America/Sao_Paulo' },
    parcelamento,
    tributos: [
      {
        ...TRIBUTOS.iptu,
        receitas: [
          ...TRIBUTOS.iptu.receitas,
          {
            codigo: 'cosip',
            nome: 'Contribuição de iluminação pública (COSIP)',
            especie: 'contribuicao',
            natureza: '12415001',
            fundamento: 'Constituição Federal, art. 149-A. Contribuição de exemplo, não conferida com a lei municipal.',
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
  dte: { bloqueiaPortal: true },
  infracoes,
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
