import { idsDe } from '../../kernel/index.js';
import { personalData, sql, type Change } from '../../platform/index.js';
import type { Imovel } from './imovel.js';

export const dadosPessoais = [
  personalData<Imovel>({
    type: 'Imovel',
    kind: 'cadastro',
    whose: idsDe,
    table: 'imovel',
    subject: { names: sql`select id, inscricao as nome from imovel`, labels: ['inscricao', 'endereco', 'ativo'] },
  }),
  personalData<Change>({
    type: 'Alteracao',
    kind: 'historico',
    whose: (alteracoes) =>
      alteracoes.flatMap(({ assunto, assuntoId, antes, depois }) => {
        if (['contribuinte', 'imovel'].includes(assunto)) return assuntoId;
        const { contribuinteId, imovelId } = { ...antes, ...depois } as Record<string, string | undefined>;
        return [contribuinteId, imovelId];
      }),
  }),
];
