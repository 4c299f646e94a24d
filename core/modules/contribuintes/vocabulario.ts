import {
  changesTo,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { descreverContato } from './contato.js';
import { idsDoContribuinte } from './contribuinte.entity.js';
import { descreverEndereco } from './endereco.js';

/** The name on that very record, even if it has since been merged into another. */
export const nomeDoContribuinte = shown.nameIn('contribuinte', sql`nome`, 'contribuintes.ler');

/** A record begins by pointing to itself, which is no news. */
const unificadoA: Format<string> = (id, context, registro) =>
  'nome' in registro ? '' : nomeDoContribuinte(id, context, registro);

export const vocabulario: Vocabulary = {
  acts: {
    cadastrarContribuinte: 'Cadastro de contribuinte',
    alterarContribuinte: 'Alteração de contribuinte',
    unificarContribuintes: 'Unificação de cadastros',
    procurarDuplicidades: 'Procura de cadastros duplicados',
    distinguirContribuintes: 'Conferência de cadastros parecidos',
  },
  records: {
    contribuinte: {
      label: 'Contribuinte',
      name: nomeDoContribuinte,
      fields: {
        nome: ['Nome', shown.text],
        cpfCnpj: ['CPF ou CNPJ', shown.cpfCnpj],
        enderecos: ['Endereços', shown.list(descreverEndereco)],
        contatos: ['Contatos', shown.list(descreverContato)],
        principalId: ['Cadastro que vale', unificadoA],
        busca: null,
      },
    },
    distincao: {
      label: 'Marca de pessoas diferentes',
      fields: { umId: ['Um cadastro', nomeDoContribuinte], outroId: ['O outro', nomeDoContribuinte] },
    },
  },
};

export const historico: HistorySource[] = [
  { of: 'contribuinte', entries: changesTo(idsDoContribuinte(PARENT), sql`a.assunto_id <> ${PARENT}`) },
];
