import { personalData } from '../../platform/index.js';
import type { Certidao } from './certidao.js';

export const dadosPessoais = [
  personalData<Certidao>({
    type: 'Certidao',
    kind: 'certidoes',
    table: 'certidao',
    whose: (certidoes) => certidoes.flatMap(({ contribuinteId, imovelId }) => [contribuinteId, imovelId]),
  }),
];
