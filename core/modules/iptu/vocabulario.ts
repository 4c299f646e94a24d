import type { Vocabulary } from '../../platform/index.js';

export const vocabulario: Vocabulary = {
  acts: {
    exportarComparacaoDoIptu: 'Exportação da comparação do IPTU',
    lancarIptu: 'Cálculo do IPTU do exercício',
    lancarIptuDoImovel: 'Lançamento do IPTU de um imóvel',
    revisarIptu: 'Revisão do IPTU',
  },
};
