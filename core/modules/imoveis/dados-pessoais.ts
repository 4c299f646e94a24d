import { idsDe } from '../../kernel/index.js';
import { personalData, sql } from '../../platform/index.js';
import type { Imovel } from './imovel.js';

export const dadosPessoais = [
  personalData<Imovel>({
    type: 'Imovel',
    kind: 'cadastro',
    whose: idsDe,
    table: 'imovel',
    subject: { names: sql`select id, inscricao as nome from imovel`, labels: ['inscricao', 'endereco', 'ativo'] },
  }),
  personalData<{ assunto: string; assuntoId: string }>({
    type: 'Alteracao',
    kind: 'historico',
    whose: (alteracoes) =>
      alteracoes
        .filter(({ assunto }) => ['contribuinte', 'imovel'].includes(assunto))
        .map(({ assuntoId }) => assuntoId),
  }),
];
