import { personalData } from '../../platform/index.js';
import type { Lancamento } from './lancamento.js';

export const dadosPessoais = [
  personalData<Lancamento>({
    type: 'Lancamento',
    kind: 'lancamentos',
    whose: (lancamentos) => lancamentos.map(({ origemId }) => origemId),
  }),
];
