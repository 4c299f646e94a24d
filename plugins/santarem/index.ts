import { campoExtra, definePlugin, TRIBUTOS } from 'erario/plugin';
import { infracoes } from './infracoes.js';
import { iptu } from './iptu.js';
import { issFixo } from './iss-fixo.js';
import { iss } from './iss.js';
import { encargos, mora } from './mora.js';
import { doIss, doIssFixo } from './parametros-do-iss.js';
import * as parametros from './parametros.js';
import { parcelamento } from './parcelamento.js';
import { consultaTributaria } from './processos.js';

export default definePlugin({
  nome: 'santarem',
  versaoDaApi: 1,
  descricao:
    'Santarém (PA), com valores de exemplo: IPTU com redução por zona e isenção social; mora pelo IPCA; ISS fixo proporcional.',
  legislacao: {
    municipio: { nome: 'Santarém', uf: 'PA', codigoIbge: '1506807', fuso: 'America/Santarem' },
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
    camposDoImovel: [campoExtra({ nome: 'testada', rotulo: 'Testada (m)', tipo: 'decimal', minimo: '0' })],
  },
  processos: [consultaTributaria],
  infracoes,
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
    {
      codigo: 'processos-por-tipo',
      titulo: 'Processos por tipo e situação',
      descricao: 'Quantos foram abertos, em quanto tempo foram concluídos e que nota receberam.',
      conjunto: 'processos',
      dimensoes: ['tipo', 'situacao'],
      medidas: ['processos', 'foraDoPrazo', 'diasAteConcluir', 'nota'],
      filtros: ['ano', 'mes', 'setor', 'responsavel'],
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
