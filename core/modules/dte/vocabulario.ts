import { descreverPrazo, formatarTelefone, type Prazo } from '../../kernel/index.js';
import { changesTo, PARENT, shown, sql, type HistorySource, type Vocabulary } from '../../platform/index.js';
import { idsDoContribuinte, nomeDoContribuinte } from '../contribuintes/index.js';
import { ORIGENS_DA_ADESAO } from './adesao/adesao.entity.js';
import { VER_DTE, VER_TODO_O_DTE } from './permissoes.js';
import { CORES } from './tipos/tipo-de-comunicacao.entity.js';

const prazo = (um: Prazo) => `${descreverPrazo(um)}${um.recesso ? ', parados no recesso' : ''}`;

export const vocabulario: Vocabulary = {
  acts: {
    salvarTipoDeComunicacao: 'Cadastro de tipo de mensagem do DT-e',
    aderirAoDte: 'Adesão ao DT-e',
    sairDoDte: 'Saída do DT-e',
    enviarComunicacao: 'Envio de mensagem pelo DT-e',
    enviarComunicado: 'Envio de comunicado pelo DT-e',
    abrirComunicacao: 'Leitura de mensagem do DT-e',
    responderComunicacao: 'Resposta a mensagem do DT-e',
    registrarCiencia: 'Registro de ciência',
    cienciaPorDecurso: 'Ciência por decurso de prazo',
  },
  records: {
    tipo_de_comunicacao: {
      label: 'Tipo de mensagem',
      name: shown.nameIn('tipo_de_comunicacao', sql`nome`),
      fields: {
        nome: ['Nome', shown.text],
        codigo: ['Código', shown.text],
        cor: ['Cor', shown.option(CORES)],
        ativo: 'Ativo',
        doSistema: null,
        porSistemas: 'Outros sistemas enviam',
        exigeCiencia: 'Exige ciência',
        decurso: ['Tem-se por lido em', prazo],
        prazo: ['Prazo', prazo],
        fundamento: ['Fundamento', shown.text],
        aceitaResposta: 'Aceita resposta',
        bloqueiaPortal: 'Bloqueia o portal',
        exigeCertificado: 'Exige certificado ou gov.br',
      },
    },
    adesao_ao_dte: {
      label: 'Adesão ao DT-e',
      fields: {
        contribuinteId: ['Contribuinte', nomeDoContribuinte],
        inicio: 'Início',
        encerradaEm: 'Encerrada em',
        origem: ['Feita', shown.option(ORIGENS_DA_ADESAO)],
        fundamento: ['Fundamento', shown.text],
        email: ['E-mail', shown.text],
        celular: ['Celular', formatarTelefone],
      },
    },
    comunicacao: {
      label: 'Mensagem do DT-e',
      permission: VER_TODO_O_DTE,
      name: shown.nameIn('comunicacao', sql`'nº ' || numero || '/' || ano`),
      fields: {
        lidaEm: 'Lida em',
        lidaPor: ['Lida por', shown.text],
        prazoAte: 'Prazo até',
        semEfeitoEm: 'Sem efeito desde',
        vez: ['Resposta por ler', shown.option({ fisco: 'Pela prefeitura', contribuinte: 'Pelo contribuinte' })],
      },
    },
  },
};

export const historico: HistorySource[] = [
  {
    of: 'contribuinte',
    permission: VER_DTE,
    entries: changesTo(
      sql`select id from adesao_ao_dte where contribuinte_id = any(array(${idsDoContribuinte(PARENT)}))`,
    ),
  },
];
