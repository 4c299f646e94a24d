import { idsDe } from '../../kernel/index.js';
import { personalData } from '../../platform/index.js';
import type { ImovelComparado } from './comparacao.js';

export const dadosPessoais = [
  personalData<ImovelComparado>({ type: 'ImovelComparado', kind: 'lancamentos', whose: idsDe }),
];
