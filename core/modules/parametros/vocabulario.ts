import { shown, sql, type Format, type Vocabulary } from '../../platform/index.js';
import { regrasDe } from './regras.js';

export const nomeDoTributo: Format<string> = async (codigo, context) =>
  (await regrasDe(await context.tx())).nomeDoTributo(codigo);

const nomeDoParametro: Format<string> = async (codigo, context) =>
  (await regrasDe(await context.tx())).parametro(codigo)?.nome ?? codigo;

const parametroDaVigencia = shown.nameIn('vigencia', sql`parametro`);

/** A number, a text, a table by key or a list of brackets, kept as JSON text. */
const valor: Format<string> = (json, context) =>
  shown.byShape(
    JSON.parse(json, (_chave, item: unknown) =>
      typeof item === 'string' && /^-?\d+\.\d+$/.test(item) ? item.replace('.', ',') : item,
    ),
    context,
  );

export const vocabulario: Vocabulary = {
  acts: {
    definirParametro: 'Novo valor de parâmetro',
    informarIndice: 'Informação de índice',
    incluirFeriado: 'Inclusão de feriado',
    excluirFeriado: 'Exclusão de feriado',
  },
  records: {
    vigencia: {
      label: 'Valor de parâmetro',
      name: async (id, ...resto) => nomeDoParametro(await parametroDaVigencia(id, ...resto), ...resto),
      fields: {
        parametro: null,
        valor: ['Valor', valor],
        inicio: 'Vale desde',
        fim: 'Vale até',
        fundamento: 'Fundamento legal',
        exemplo: 'Valor de exemplo',
        substituida: 'Substituído',
      },
    },
    indice_mensal: {
      label: 'Índice mensal',
      fields: {
        indice: ['Índice', (codigo: string) => codigo.toUpperCase().replace('_', '-')],
        mes: 'Mês',
        variacao: ['Variação', shown.unit('%')],
      },
    },
    feriado_local: { label: 'Feriado', fields: { nome: 'Nome', data: 'Data' } },
    tarefa: { fields: { tributo: ['Tributo', nomeDoTributo], exercicio: 'Exercício' } },
  },
};
