import { idsDe } from '../../kernel/index.js';
import { personalData, sql } from '../../platform/index.js';
import type { Contribuinte } from './contribuinte.entity.js';

export const dadosPessoais = [
  personalData<Contribuinte>({
    type: 'Contribuinte',
    kind: 'cadastro',
    whose: idsDe,
    table: 'contribuinte',
    subject: { names: sql`select id, nome from contribuinte`, labels: ['nome', 'cpfCnpj'] },
  }),
];
