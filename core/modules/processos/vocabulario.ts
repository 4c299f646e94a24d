import { descreverPrazo, type Prazo } from '../../kernel/index.js';
import {
  CATEGORIAS_DE_PROCESSO,
  OBJETOS_DE_PROCESSO,
  type DocumentoExigido,
  type Etapa,
  type Pergunta,
} from '../../legislacao/index.js';
import { creationOf, PARENT, shown, sql, type HistorySource, type Vocabulary } from '../../platform/index.js';
import { VER_TODOS_OS_PROCESSOS } from './permissoes.js';
import { RESULTADOS, SITUACOES } from './processo.js';

const processo = shown.nameIn('processo', sql`'nº ' || numero || '/' || ano`);
const servidor = shown.nameIn('usuario', sql`nome`);
const setor = shown.nameIn('setor', sql`nome`);

const etapa = shown.list<Etapa>(async ({ nome, setorId, prazo }, ...resto) =>
  [nome, setorId && (await setor(setorId, ...resto)), prazo && descreverPrazo(prazo)].filter(Boolean).join(', '),
);

export const vocabulario: Vocabulary = {
  acts: {
    salvarTipoDeProcesso: 'Cadastro de tipo de processo',
    abrirProcesso: 'Abertura de processo',
    despacharProcesso: 'Despacho em processo',
    juntarPeticao: 'Juntada de petição',
    desentranharAnexos: 'Retirada de anexos de processo',
    avancarProcesso: 'Mudança de etapa de processo',
    encaminharProcesso: 'Encaminhamento de processo',
    assumirProcesso: 'Recebimento de processo',
    suspenderProcesso: 'Suspensão de processo',
    retomarProcesso: 'Retomada de processo',
    apensarProcesso: 'Apensamento de processo',
    desapensarProcesso: 'Separação de processos',
    fazerExigencia: 'Exigência em processo',
    responderExigencia: 'Resposta a exigência',
    encerrarExigencia: 'Encerramento de exigência',
    prorrogarExigencia: 'Prorrogação de exigência',
    decidirProcesso: 'Decisão de processo',
    desistirDoProcesso: 'Desistência de processo',
    arquivarProcesso: 'Arquivamento de processo',
    reabrirProcesso: 'Reabertura de processo',
    avisarPrazosDeProcessos: 'Aviso diário dos prazos de processos',
    avaliarProcesso: 'Avaliação de atendimento',
  },
  reasonsPermission: VER_TODOS_OS_PROCESSOS,
  records: {
    tipo_de_processo: {
      label: 'Tipo de processo',
      name: shown.nameIn(
        'tipo_de_processo',
        sql`(select definicao ->> 'nome' from versao_do_tipo_de_processo where tipo_id = t.id and numero = t.versao)`,
      ),
      fields: {
        nome: ['Nome', shown.text],
        descricao: ['Descrição', shown.text],
        instrucoes: ['Instruções', shown.text],
        categoria: ['Categoria', shown.option(CATEGORIAS_DE_PROCESSO)],
        ativo: 'Ativo',
        noPortal: 'No portal',
        sigiloso: 'Sigiloso',
        objeto: ['Trata de', shown.option(OBJETOS_DE_PROCESSO)],
        perguntas: ['Perguntas', shown.list<Pergunta>(({ rotulo }) => rotulo)],
        documentos: ['Documentos', shown.list<DocumentoExigido>(({ nome }) => nome)],
        etapas: ['Etapas', etapa],
        prazo: ['Prazo', (prazo: Prazo) => descreverPrazo(prazo)],
        efeito: ['Efeito', shown.option({})],
      },
    },
    processo: {
      label: 'Processo',
      permission: VER_TODOS_OS_PROCESSOS,
      name: processo,
      fields: {
        situacao: ['Situação', shown.option(SITUACOES)],
        resultado: ['Resultado', shown.option(RESULTADOS)],
        concluidoEm: 'Concluído em',
        etapa: ['Etapa', (indice: number) => `${indice + 1}ª`],
        setorId: ['Setor', setor],
        responsavelId: ['Responsável', servidor],
        equipe: ['Equipe', shown.list(servidor)],
        prazoDaEtapa: 'Prazo da etapa',
        prazoFinal: 'Prazo final',
        contribuinteId: ['Interessado', shown.nameIn('contribuinte', sql`nome`, 'contribuintes.ler')],
        imovelId: ['Imóvel', shown.nameIn('imovel', sql`inscricao`, 'imoveis.ler')],
        empresaId: ['Empresa', shown.nameIn('empresa', sql`inscricao`, 'empresas.ler')],
        principalId: ['Apenso ao processo', processo],
        visivel: 'Visível ao interessado',
        nota: 'Nota',
        comentario: ['Comentário', shown.text],
      },
    },
    andamento: {
      label: 'Andamento de processo',
      fields: { processoId: ['Processo', processo], titulo: ['O que foi', shown.text] },
    },
  },
};

export const historico: HistorySource[] = [
  {
    of: 'ato',
    permission: VER_TODOS_OS_PROCESSOS,
    entries: creationOf(
      'andamento',
      sql`select id, ato_id, processo_id as "processoId", titulo from andamento where ato_id = ${PARENT}`,
    ),
  },
];
