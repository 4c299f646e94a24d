import { formatarCpfCnpj } from '../../kernel/index.js';
import {
  changesTo,
  creationOf,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Sql,
  type Vocabulary,
} from '../../platform/index.js';
import { idsDoContribuinte, nomeDoContribuinte } from '../contribuintes/index.js';
import { nomeDoTributo } from '../parametros/index.js';
import type { InscricaoDoTributo } from './configuracao.js';
import { enderecoEmLinha, type Devedor } from './devedores.js';
import { VER_DIVIDA_ATIVA } from './permissoes.js';

const nomeDaInscricao = shown.nameIn(
  'inscricao_em_divida',
  sql`'termo nº ' || t.numero || ', livro ' || (select numero from livro_da_divida where id = t.livro_id)`,
);

const devedor: Format<Devedor> = ({ nome, cpfCnpj, endereco }) =>
  `${nome}, ${formatarCpfCnpj(cpfCnpj)}, ${enderecoEmLinha(endereco)}`;

const inscricaoDoTributo: Format<InscricaoDoTributo> = async (
  { tributo, inscrever, exigeProcesso, fundamento },
  ...resto
) => {
  const regras = [inscrever ? 'inscreve' : 'não inscreve', exigeProcesso && 'exige processo', fundamento];
  return `${await nomeDoTributo(tributo, ...resto)}: ${regras.filter(Boolean).join(', ')}`;
};

export const vocabulario: Vocabulary = {
  acts: {
    remeterParaInscricao: 'Remessa para inscrição em dívida ativa',
    recusarRemessaParaInscricao: 'Recusa de remessa para inscrição',
    inscreverRemessa: 'Inscrição em dívida ativa',
    estornarInscricao: 'Estorno de inscrição em dívida ativa',
    estornarRemessa: 'Estorno das inscrições de uma remessa',
    revisarInscricoes: 'Revisão da legalidade de inscrições',
    emitirTermosDeInscricao: 'Emissão de termos de inscrição',
    incluirCorresponsavel: 'Inclusão de corresponsável',
    retirarCorresponsavel: 'Retirada de corresponsável',
    emitirCdas: 'Emissão de CDAs',
    cancelarCda: 'Cancelamento de CDA',
    substituirCda: 'Substituição de CDA',
    encerrarLivroDaDivida: 'Encerramento de livro da dívida ativa',
    imprimirLivroDaDivida: 'Impressão de livro da dívida ativa',
    registrarCreditoNaoTributario: 'Registro de crédito não tributário',
    instruirLancamento: 'Processo e fundamento de um lançamento',
    configurarDividaAtiva: 'Configuração da dívida ativa',
    configurarInscricaoDoTributo: 'Configuração da inscrição de um tributo',
  },
  records: {
    remessa_para_inscricao: {
      label: 'Remessa para inscrição',
      name: shown.nameIn('remessa_para_inscricao', sql`'nº ' || numero`),
      fields: { criterios: ['Seleção', shown.text], quantidade: 'Débitos', recusadaEm: 'Recusada em' },
    },
    inscricao_em_divida: {
      label: 'Inscrição em dívida ativa',
      name: nomeDaInscricao,
      fields: {
        tributo: ['Tributo', nomeDoTributo],
        exercicio: ['Exercício', shown.text],
        valor: ['Valor inscrito', shown.money],
        estornadaEm: 'Estornada em',
      },
    },
    corresponsavel: {
      label: 'Corresponsável',
      fields: {
        inscricaoId: ['Inscrição', nomeDaInscricao],
        contribuinteId: ['Pessoa', nomeDoContribuinte],
        fundamento: ['Fundamento legal', shown.text],
        processo: ['Processo', shown.text],
      },
    },
    cda: {
      label: 'CDA',
      name: shown.nameIn('cda', sql`'nº ' || numero || '/' || ano`),
      fields: {
        versao: 'Versão',
        valor: ['Valor', shown.money],
        devedores: ['Devedores', shown.list(devedor)],
        canceladaEm: 'Cancelada em',
        motivoDoCancelamento: ['Motivo', shown.text],
      },
    },
    livro_da_divida: {
      label: 'Livro da dívida ativa',
      name: shown.nameIn('livro_da_divida', sql`'nº ' || numero`),
      fields: { encerradoEm: 'Encerrado em' },
    },
    credito_nao_tributario: {
      label: 'Crédito não tributário',
      name: shown.nameIn('credito_nao_tributario', sql`'nº ' || numero`),
      fields: { descricao: ['Descrição', shown.text] },
    },
    lancamento: { fields: { processo: ['Processo', shown.text], fundamento: ['Fundamento legal', shown.text] } },
    configuracao: {
      fields: {
        autoridadeDaDivida: ['Autoridade da dívida ativa', shown.text],
        cargoDaAutoridade: ['Cargo da autoridade', shown.text],
        cnpjsDoMunicipio: ['CNPJs do município', shown.list(shown.cpfCnpj)],
        inscricaoPorTributo: ['Inscrição por tributo', shown.list(inscricaoDoTributo)],
      },
    },
    tarefa: { fields: { remessaId: null, livroId: null, inscricoes: null, numero: 'Número' } },
  },
};

const inscricoes = (quais: Sql) =>
  creationOf(
    'inscricao_em_divida',
    sql`select id, ato_id, tributo, exercicio::text, valor::text from inscricao_em_divida where ${quais}`,
  );

const cdas = (quais: Sql) =>
  creationOf(
    'cda',
    sql`select id, ato_id, (select valor::text from versao_da_cda where cda_id = cda.id and numero = 1) as valor from cda where ${quais}`,
  );

const creditos = (quais: Sql) =>
  creationOf('credito_nao_tributario', sql`select id, ato_id, descricao from credito_nao_tributario where ${quais}`);

const DA_PESSOA = sql`contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`;
const DO_IMOVEL = sql`lancamento_id = any(array(select id from lancamento where origem_id = ${PARENT}))`;
const DO_ATO = sql`ato_id = ${PARENT}`;

const de = (of: string, ...fontes: Sql[]): HistorySource[] =>
  fontes.map((entries) => ({ of, permission: VER_DIVIDA_ATIVA, entries }));

export const historico: HistorySource[] = [
  ...de(
    'contribuinte',
    inscricoes(DA_PESSOA),
    cdas(DA_PESSOA),
    creditos(DA_PESSOA),
    changesTo(
      sql`select id from inscricao_em_divida where ${DA_PESSOA} union all select id from cda where ${DA_PESSOA}`,
    ),
  ),
  ...de('imovel', inscricoes(DO_IMOVEL), changesTo(sql`select id from inscricao_em_divida where ${DO_IMOVEL}`)),
  ...de(
    'ato',
    creditos(DO_ATO),
    creationOf(
      'remessa_para_inscricao',
      sql`select id, ato_id, criterios, quantidade from remessa_para_inscricao where ${DO_ATO}`,
    ),
  ),
];
