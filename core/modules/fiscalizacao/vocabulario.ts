import { descreverPrazo, type Prazo } from '../../kernel/index.js';
import { shown, sql, type Vocabulary } from '../../platform/index.js';
import { VER_TODOS_OS_PROCESSOS } from '../processos/index.js';

const prazo = (dias: Prazo) => descreverPrazo(dias);
const NUMERO = sql`'nº ' || numero || '/' || ano`;

export const vocabulario: Vocabulary = {
  acts: {
    salvarTipoDeFiscalizacao: 'Cadastro de tipo de fiscalização',
    definirMatricula: 'Cadastro da matrícula de auditor',
    abrirOrdemServico: 'Emissão de ordem de serviço',
    abrirOrdensServico: 'Emissão de ordens de serviço em lote',
    designarAuditores: 'Designação de auditores',
    prorrogarOrdemServico: 'Prorrogação de ordem de serviço',
    suspenderOrdemServico: 'Suspensão de ordem de serviço',
    retomarOrdemServico: 'Retomada de ordem de serviço',
    cancelarOrdemServico: 'Cancelamento de ordem de serviço',
    iniciarFiscalizacao: 'Termo de início de fiscalização',
    intimarNaFiscalizacao: 'Intimação fiscal',
    receberDocumentos: 'Recebimento de documentos',
    devolverDocumentos: 'Devolução de documentos',
    salvarPlanilha: 'Alteração da planilha de fiscalização',
    juntarPlanilha: 'Juntada da planilha de fiscalização',
    lavrarAutoDaFiscalizacao: 'Lavratura de auto em fiscalização',
    encerrarFiscalizacao: 'Encerramento de fiscalização',
  },
  reasonsPermission: VER_TODOS_OS_PROCESSOS,
  records: {
    tipo_de_fiscalizacao: {
      label: 'Tipo de fiscalização',
      name: shown.nameIn('tipo_de_fiscalizacao', sql`nome`),
      fields: {
        nome: ['Nome', shown.text],
        ativo: 'Ativo',
        maximoDeAuditores: 'Máximo de auditores',
        mesesDoPeriodo: 'Meses do período',
        prazo: ['Prazo para concluir', prazo],
        prazoDosDocumentos: ['Prazo para os documentos', prazo],
        documentos: ['Documentos', shown.list(shown.text)],
        bloqueiaDeclaracoes: 'Bloqueia as declarações',
        bloqueiaGuias: 'Bloqueia as guias',
      },
    },
    auditor: {
      label: 'Auditor',
      name: shown.nameIn('usuario', sql`nome`),
      fields: { matricula: ['Matrícula', shown.text] },
    },
    ordem_servico: {
      label: 'Ordem de serviço',
      permission: VER_TODOS_OS_PROCESSOS,
      name: shown.nameIn('ordem_servico', NUMERO, VER_TODOS_OS_PROCESSOS),
      fields: { inicioPrevisto: 'Início previsto', iniciadaEm: 'Ciência do início', suspensaEm: 'Suspensa desde' },
    },
    linha_da_planilha: {
      label: 'Linha de planilha de fiscalização',
      permission: VER_TODOS_OS_PROCESSOS,
      name: shown.nameIn(
        'linha_da_planilha',
        sql`(select 'OS ' || ${NUMERO} from ordem_servico o where o.processo_id = t.processo_id)`,
        VER_TODOS_OS_PROCESSOS,
      ),
      fields: {
        competencia: 'Competência',
        tributo: ['Tributo', shown.text],
        atividade: ['Atividade', shown.text],
        descricao: ['Origem', shown.text],
        base: ['Base de cálculo', shown.money],
        aliquota: ['Alíquota', shown.unit('%')],
        devido: ['Devido', shown.money],
        pagoPorFora: ['Pago por fora', shown.money],
        vencimento: 'Vencimento',
      },
    },
  },
};
