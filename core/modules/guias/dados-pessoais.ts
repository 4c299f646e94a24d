import { personalData, sql } from '../../platform/index.js';
import type { Carne } from './carne.js';
import type { Guia } from './guia.js';

export const dadosPessoais = [
  personalData<Guia>({
    type: 'Guia',
    kind: 'guias',
    table: 'guia',
    whose: (guias) => guias.flatMap(({ contribuinteId, origemId }) => [contribuinteId, origemId]),
  }),
  personalData<Carne>({
    type: 'Carne',
    kind: 'guias',
    table: 'carne',
    whose: (carnes) =>
      sql`select origem_id as id from lancamento where id = any(${carnes.map(({ lancamentoId }) => lancamentoId)})`,
  }),
];
