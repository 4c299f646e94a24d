import { recordName, shown, sql, type Format, type Vocabulary } from '../../platform/index.js';
import { VER_ANOTACOES } from './anotacao.js';

const assunto: Format<string> = async (id, context, anotacao) =>
  (await recordName(context, anotacao.assunto as string, id)) ?? '';

export const vocabulario: Vocabulary = {
  acts: { anotar: 'Anotação', destacarAnotacao: 'Mudança de alerta', retirarAnotacao: 'Retirada de anotação' },
  records: {
    anotacao: {
      label: 'Anotação',
      name: shown.nameIn(
        'anotacao',
        sql`'"' || left(texto, 40) || case when length(texto) > 40 then '…"' else '"' end`,
        VER_ANOTACOES,
      ),
      fields: {
        assunto: null,
        assuntoId: ['Sobre', assunto],
        texto: ['Texto', shown.text],
        anexos: ['Anexos', shown.list(shown.nameIn('arquivo', sql`nome`))],
        alerta: 'Alerta',
        retiradaId: ['Retirada', () => 'Sim'],
      },
    },
  },
};
