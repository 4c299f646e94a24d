import type { Tabela } from '../../modelos/index.js';
import { PAPEL_DE_PROCESSO } from '../../processos/index.js';
import { AUDITORES, CAMPOS_DA_ORDEM, IDENTIFICACAO, type PapelDaFiscalizacao } from '../ordens/papel.js';
import { tabelaDeDocumentos } from './documento.js';

const documentos = {
  rotulo: 'Tabela dos documentos',
  exemplo: tabelaDeDocumentos(['Contrato social', 'Extratos bancários']),
};

export type DadosDaIntimacao = Record<'texto' | 'prazo', string> & Record<'documentos', Tabela>;

const CAMPOS_DA_INTIMACAO = {
  ...CAMPOS_DA_ORDEM,
  documentos,
  texto: { rotulo: 'Texto do auditor', exemplo: 'Os extratos podem vir em arquivo OFX.' },
  prazo: { rotulo: 'Prazo, contado da ciência', exemplo: '10 dias úteis' },
};

const PEDIDO = `{% if documentos %}<p>Apresente os documentos abaixo em <strong>{{ prazo }}</strong>, contados da ciência, pelo portal ou no atendimento da prefeitura.</p>
{{ documentos }}{% endif %}`;

export const termoDeInicio: PapelDaFiscalizacao<DadosDaIntimacao & Record<'bloqueios', string>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_inicio_de_fiscalizacao',
  nome: 'Termo de início de fiscalização',
  campos: {
    ...CAMPOS_DA_INTIMACAO,
    bloqueios: {
      rotulo: 'O que fica bloqueado',
      exemplo: 'Até o encerramento, as declarações e as notas do período não podem ser alteradas.',
    },
  },
  modeloPadrao: `<h1>Termo de início de fiscalização</h1>
${IDENTIFICACAO}
<p>Em {{ data }}, tem início a fiscalização acima. A partir da ciência deste termo, declarar ou pagar os tributos do período deixa de ser denúncia espontânea, e não afasta as multas (CTN, art. 138).</p>
{% if bloqueios %}<p>{{ bloqueios }}</p>{% endif %}
${PEDIDO}
{% if texto %}<blockquote>{{ texto }}</blockquote>{% endif %}
${AUDITORES}`,
};

export const termoDeIntimacao: PapelDaFiscalizacao<DadosDaIntimacao> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'intimacao_fiscal',
  nome: 'Intimação fiscal',
  campos: CAMPOS_DA_INTIMACAO,
  modeloPadrao: `<h1>Intimação fiscal</h1>
${IDENTIFICACAO}
<p>Em {{ data }}, fica o contribuinte intimado a atender ao que segue, em <strong>{{ prazo }}</strong> contados da ciência, pelo portal ou no atendimento da prefeitura.</p>
<blockquote>{{ texto }}</blockquote>
{% if documentos %}{{ documentos }}{% endif %}
${AUDITORES}`,
};

type DadosDaEntrega = Record<'portador' | 'observacoes', string> & Record<'documentos', Tabela>;

const CAMPOS_DA_ENTREGA = {
  ...CAMPOS_DA_ORDEM,
  documentos,
  portador: { rotulo: 'Quem entregou ou retirou', exemplo: 'Paulo Nunes, contador' },
  observacoes: { rotulo: 'Observações', exemplo: 'Duas caixas.' },
};

const LISTA = `{{ documentos }}
{% if observacoes %}<blockquote>{{ observacoes }}</blockquote>{% endif %}`;

export const termoDeRecebimento: PapelDaFiscalizacao<DadosDaEntrega & Record<'meio', string>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_recebimento_de_documentos',
  nome: 'Termo de recebimento de documentos',
  campos: { ...CAMPOS_DA_ENTREGA, meio: { rotulo: 'Como vieram', exemplo: 'em papel' } },
  modeloPadrao: `<h1>Termo de recebimento de documentos</h1>
${IDENTIFICACAO}
<p>Em {{ data }}, a prefeitura recebeu de {{ portador }}, {{ meio }}, os documentos abaixo. O seu conteúdo ainda será examinado.</p>
${LISTA}
<p>Registrado por {{ emitido_por }}.</p>`,
};

export const termoDeDevolucao: PapelDaFiscalizacao<DadosDaEntrega> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_devolucao_de_documentos',
  nome: 'Termo de devolução de documentos',
  campos: CAMPOS_DA_ENTREGA,
  modeloPadrao: `<h1>Termo de devolução de documentos</h1>
${IDENTIFICACAO}
<p>Em {{ data }}, {{ emitido_por }} devolveu a {{ portador }} os documentos abaixo.</p>
${LISTA}
<p>Recebi: ________________________________________</p>`,
};
