import {
  changesTo,
  PARENT,
  shown,
  sql,
  type Format,
  type HistorySource,
  type Vocabulary,
} from '../../platform/index.js';
import { VER_REPRESENTACAO } from './conta.js';
import { poderesDe } from './poderes.js';
import { ENCERRAMENTOS } from './procuracao.entity.js';
import { PROVAS, QUALIDADES, SITUACOES } from './vinculo.entity.js';

const conta = shown.nameIn('usuario', sql`nome || coalesce(' (' || email || ')', '')`);

const poderes: Format<string[]> = (codigos, { session }) =>
  poderesDe(session.app, codigos)
    .map(({ descricao }) => descricao)
    .join('\n');

export const vocabulario: Vocabulary = {
  acts: {
    solicitarVinculo: 'Pedido de vínculo',
    aprovarVinculo: 'Aprovação de vínculo',
    recusarVinculo: 'Recusa de vínculo',
    vincularConta: 'Vínculo feito no balcão',
    encerrarVinculo: 'Encerramento de vínculo',
    outorgarProcuracao: 'Outorga de procuração',
    aceitarProcuracao: 'Aceitação de procuração',
    revogarProcuracao: 'Revogação de procuração',
  },
  records: {
    vinculo: {
      label: 'Vínculo',
      name: shown.nameIn('vinculo', sql`select 'de ' || nome from usuario where id = t.conta_id`),
      fields: {
        contaId: ['Conta', conta],
        cpfCnpj: ['CPF ou CNPJ', shown.cpfCnpj],
        qualidade: ['Qualidade', shown.option(QUALIDADES)],
        situacao: ['Situação', shown.option(SITUACOES)],
        prova: ['Prova', shown.option(PROVAS)],
        observacao: ['Observação', shown.text],
        arquivoId: ['Documento', shown.nameIn('arquivo', sql`nome`)],
        resposta: ['Resposta', shown.text],
        criadoEm: null,
        alteradoEm: null,
      },
    },
    procuracao: {
      label: 'Procuração',
      name: shown.nameIn('procuracao', sql`'para ' || email`),
      fields: {
        outorgante: ['Outorgante', shown.text],
        cpfCnpj: ['CPF ou CNPJ', shown.cpfCnpj],
        instrumento: ['Procuração em papel', shown.text],
        email: ['E-mail do procurador', shown.text],
        procuradorId: ['Procurador', conta],
        poderes: ['Poderes', poderes],
        validaAte: 'Válida até',
        encerradaPor: ['Encerramento', shown.option(ENCERRAMENTOS)],
        vinculoId: null,
        criadaEm: null,
        aceitaEm: null,
        encerradaEm: null,
      },
    },
  },
};

const DOCUMENTO = sql`(select cpf_cnpj from contribuinte where id = ${PARENT})`;

export const historico: HistorySource[] = [sql`vinculo`, sql`procuracao`].map((tabela) => ({
  of: 'contribuinte',
  permission: VER_REPRESENTACAO,
  entries: changesTo(sql`select id from ${tabela} where cpf_cnpj = ${DOCUMENTO}`),
}));
