import type { Vocabulary } from '../../platform/index.js';

export const vocabulario: Vocabulary = {
  acts: {
    lancarIptu: 'Cálculo do IPTU do exercício',
    lancarIptuDoImovel: 'Lançamento do IPTU de um imóvel',
    revisarIptu: 'Revisão do IPTU',
  },
};
