import { NOMES_DOS_ENCARGOS } from '../../legislacao/index.js';
import { shown, sql, type Format, type Vocabulary } from '../../platform/index.js';
import { APLICACOES, BASES, NOMES_DAS_FASES } from './encargos/opcoes.js';
import { ESPECIES_DE_RECEITA } from './parametros.entity.js';
import { regrasDe } from './regras.js';

export const nomeDoTributo: Format<string> = async (codigo, context) =>
  (await regrasDe(await context.tx())).nomeDoTributo(codigo);

const nomeDoParametro: Format<string> = async (codigo, context) =>
  (await regrasDe(await context.tx())).parametro(codigo)?.nome ?? codigo;

const nomeDoIndice = (codigo: string) => codigo.toUpperCase();

const parametroDaVigencia = shown.nameIn('vigencia', sql`parametro`);

const nomeDoEncargo = shown.option(NOMES_DOS_ENCARGOS);
const encargoDaRegra = shown.nameIn('regra_de_encargo', sql`encargo`);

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
    retirarVigencia: 'Retirada de valor futuro',
    definirRegraDeEncargo: 'Nova regra de encargo',
    encerrarRegraDeEncargo: 'Encerramento de regra de encargo',
    retirarRegraDeEncargo: 'Retirada de regra de encargo',
    alterarTributo: 'Alteração de tributo',
    salvarReceita: 'Cadastro ou alteração de receita',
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
        publicadaEm: 'Publicação da norma',
        indexador: ['Só corrige pelo', nomeDoIndice],
        ressalva: 'Ciente do aviso',
        baixa: ['Situação', (baixa: string) => (baixa === 'retirada' ? 'Retirado' : 'Substituído')],
        atoId: null,
        atoDaBaixaId: null,
      },
    },
    regra_de_encargo: {
      label: 'Regra de encargo',
      name: async (id, ...resto) => nomeDoEncargo(await encargoDaRegra(id, ...resto), ...resto),
      fields: {
        encargo: ['Encargo', nomeDoEncargo],
        tributo: ['Tributo', nomeDoTributo],
        fase: ['Fase', shown.option(NOMES_DAS_FASES)],
        primeiroExercicio: ['Primeiro exercício', String],
        ultimoExercicio: ['Último exercício', String],
        inicio: 'Vale desde',
        fim: 'Vale até',
        indice: ['Índice', nomeDoIndice],
        percentual: ['Percentual', shown.unit('%')],
        aplicacao: ['Aplicação', shown.option(APLICACOES)],
        dataEspecifica: 'Data específica',
        capitalizado: 'Capitalizado',
        maximo: ['Máximo', shown.unit('%')],
        base: ['Base de cálculo', shown.option(BASES)],
        fundamento: 'Fundamento legal',
        exemplo: 'Regra de exemplo',
        retirada: 'Retirada',
      },
    },
    tributo: {
      label: 'Tributo',
      name: shown.nameIn('tributo', sql`sigla`),
      fields: { codigo: null, nome: 'Nome', sigla: 'Abreviatura', fundamento: 'Fundamento legal' },
    },
    receita: {
      label: 'Receita',
      name: shown.nameIn('receita', sql`nome`),
      fields: {
        codigo: null,
        nome: 'Nome',
        especie: ['Espécie', shown.option(ESPECIES_DE_RECEITA)],
        propria: null,
        natureza: ['Natureza de receita', shown.text],
      },
    },
    indice_mensal: {
      label: 'Índice mensal',
      name: shown.nameIn('indice_mensal', sql`upper(indice) || ' de ' || right(mes, 2) || '/' || left(mes, 4)`),
      fields: {
        indice: ['Índice', nomeDoIndice],
        mes: 'Mês',
        variacao: ['Variação', shown.unit('%')],
      },
    },
    feriado_local: { label: 'Feriado', fields: { nome: 'Nome', data: 'Data' } },
    tarefa: { fields: { tributo: ['Tributo', nomeDoTributo], exercicio: 'Exercício' } },
  },
};
