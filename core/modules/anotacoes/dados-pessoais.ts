import { personalData, sql } from '../../platform/index.js';
import type { Anotacao } from './anotacao.js';

export const dadosPessoais = [
  personalData<Anotacao>({
    type: 'Anotacao',
    kind: 'anotacoes',
    whose: (anotacoes) => anotacoes.map(({ assuntoId }) => assuntoId),
    attaching: (arquivoId) =>
      sql`select * from anotacao where id in (select anotacao_id from anexo where arquivo_id = ${arquivoId})`,
  }),
];
