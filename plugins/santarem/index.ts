import { campoExtra, definePlugin } from 'erario/plugin';
import { iptu } from './iptu.js';
import { issFixo } from './iss-fixo.js';
import { iss } from './iss.js';
import { mora } from './mora.js';
import * as doIss from './parametros-do-iss.js';
import * as parametros from './parametros.js';

export default definePlugin({
  nome: 'santarem',
  versaoDaApi: 1,
  descricao:
    'Santarém (PA), com valores de exemplo: IPTU com redução por zona e isenção social; mora pelo IPCA; ISS fixo proporcional.',
  legislacao: {
    municipio: { nome: 'Santarém', uf: 'PA', codigoIbge: '1506807', fuso: 'America/Santarem' },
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
    camposDoImovel: [campoExtra({ nome: 'testada', rotulo: 'Testada (m)', tipo: 'decimal', minimo: '0' })],
  },
  relatorios: [
    {
      codigo: 'iptu-por-zona',
      titulo: 'IPTU lançado por zona fiscal',
      descricao: 'O que foi lançado em cada zona, e aquilo de que a isenção abriu mão.',
      conjunto: 'iptu',
      dimensoes: ['exercicio', 'zona', 'uso'],
      medidas: ['imoveis', 'valorVenal', 'imposto', 'taxas', 'renuncia'],
      filtros: ['exercicio', 'zona'],
    },
  ],
  documentos: [
    {
      codigo: 'declaracao-de-valor-venal',
      titulo: 'Declaração de valor venal',
      descricao: 'O valor venal com que um imóvel foi lançado em um exercício.',
      conjunto: 'iptu',
      filtros: ['inscricao', 'exercicio'],
      paragrafos: (valor) => [
        `O imóvel de inscrição ${valor('inscricao')}, situado em ${valor('endereco')}, teve o IPTU de ${valor('exercicio')} ` +
          `lançado sobre o valor venal de R$ ${valor('valorVenal')}.`,
        'Esta declaração não faz prova de quitação nem de propriedade.',
      ],
    },
  ],
});
