import { garantido } from '../../kernel/index.js';
import {
  changesTo,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { nomeDoContribuinte } from '../contribuintes/index.js';
import { regrasDe } from '../parametros/index.js';
import { CAUSAS_DE_SUSPENSAO, ehSuspensao, emPalavras, SUSPENSOES_DE_ORIGEM } from './causas-de-bloqueio.js';
import { debitoPorId, descreverDebito, VER_DEBITOS } from './debito.js';
import type { NovoResponsavel } from './responsaveis.js';

export const nomeDoDebito: Format<string> = async (id, context) => {
  const debito = garantido(await context.load(debitoPorId, id));
  return descreverDebito(await regrasDe(await context.tx()), debito);
};

const debitoDoBloqueio = shown.nameIn('bloqueio', sql`debito_id`);

const responsavel: Format<NovoResponsavel> = async ({ contribuinteId, papel }, ...resto) =>
  `${await nomeDoContribuinte(contribuinteId, ...resto)} (${papel})`;

const suspensao = shown.option({ ...CAUSAS_DE_SUSPENSAO, ...SUSPENSOES_DE_ORIGEM });

const causa: Format<string> = (codigo, context, record) => {
  const bloqueio = { causa: codigo, vinculoId: typeof record.vinculoId === 'string' ? record.vinculoId : null };
  return ehSuspensao(bloqueio) ? suspensao(codigo, context, record) : emPalavras(bloqueio).descricao;
};

const efeito = shown.option({
  cobranca: 'Cobrança',
  guia: 'Emissão de guia',
  negociacao: 'Negociação',
  certidao_positiva: 'Certidão positiva',
});

export const vocabulario: Vocabulary = {
  acts: {},
  records: {
    bloqueio: {
      label: 'Bloqueio de débito',
      name: async (id, ...resto) => nomeDoDebito(await debitoDoBloqueio(id, ...resto), ...resto),
      fields: {
        debitoId: null,
        ajusteId: null,
        vinculoId: null,
        causa: ['Causa', causa],
        processo: 'Processo',
        impede: ['Impede', shown.list(efeito)],
        inicio: 'Desde',
        levantadoEm: 'Levantado em',
      },
    },
    lancamento: { fields: { responsaveis: ['Responsáveis', shown.list(responsavel)] } },
  },
};

export const historico: HistorySource[] = [
  {
    of: 'imovel',
    permission: VER_DEBITOS,
    entries: changesTo(
      sql`select b.id from debito d join bloqueio b on b.debito_id = d.id where d.origem_id = ${PARENT}`,
    ),
  },
];
