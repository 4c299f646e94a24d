import { personalData } from '../../platform/index.js';
import { sujeitosDe } from '../debitos/index.js';
import type { Lancamento } from './lancamento.js';

export const dadosPessoais = [
  personalData<Lancamento>({
    type: 'Lancamento',
    kind: 'lancamentos',
    whose: (lancamentos) =>
      sujeitosDe(lancamentos.map(({ id, origemTipo, origemId }) => ({ lancamentoId: id, origemTipo, origemId }))),
  }),
];
