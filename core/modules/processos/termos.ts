import { formatarData, formatarInstante, garantido } from '../../kernel/index.js';
import { respostasPorExtenso } from '../../legislacao/index.js';
import type { Act, Tx } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { CAMPOS_DO_CONTRIBUINTE, dadosDoContribuinte } from '../dte/index.js';
import { emitirDocumentos, type Tabela, type TipoDeDocumento } from '../modelos/index.js';
import type { NovaPeca } from '../pecas/index.js';
import { contaPorId } from '../representacao/index.js';
import { VER_TODOS_OS_PROCESSOS } from './permissoes.js';
import { numeroDoProcesso, type Processo } from './processo.js';

export type DadosDoProcesso = Record<'processo' | 'tipo_do_processo' | 'assunto' | 'contribuinte' | 'cpf_cnpj', string>;

/** The fields that every paper of a case has. */
export const CAMPOS_DO_PROCESSO: TipoDeDocumento<DadosDoProcesso>['campos'] = {
  processo: { rotulo: 'Número do processo', exemplo: '37/2027' },
  tipo_do_processo: { rotulo: 'Tipo do processo', exemplo: 'Revisão do IPTU' },
  assunto: { rotulo: 'Assunto do processo', exemplo: 'Área construída menor que a do cadastro' },
  ...CAMPOS_DO_CONTRIBUINTE,
};

/** They are served as peças, under their case's own rule. */
export const PAPEL_DE_PROCESSO = {
  permissao: VER_TODOS_OS_PROCESSOS,
  doContribuinte: false,
  assinatura: 'se_houver_certificado',
} as const;

export async function dadosDoProcesso(tx: Tx, processo: Processo): Promise<DadosDoProcesso> {
  const { contribuinteId, contaId, definicao, assunto } = processo;
  const [pessoa] = contribuinteId ? await contribuintePorId(tx, [contribuinteId]) : [];
  const [conta] = !pessoa && contaId ? await contaPorId(tx, [contaId]) : [];
  return {
    processo: numeroDoProcesso(processo),
    tipo_do_processo: definicao.nome,
    assunto,
    ...(pessoa ? dadosDoContribuinte(pessoa) : { contribuinte: conta?.nome ?? '', cpf_cnpj: '' }),
  };
}

/** Issues a paper of a case, to go into an andamento. Whoever checks its code learns only the case's number. */
export async function emitirTermo<Dados extends Record<string, string | Tabela>>(
  act: Act,
  processo: Processo,
  tipo: TipoDeDocumento<DadosDoProcesso & Dados>,
  dados: NoInfer<Omit<Dados, keyof DadosDoProcesso>>,
  { titulo = `${tipo.nome} do processo nº ${numeroDoProcesso(processo)}`, exemplo = false } = {},
): Promise<NovaPeca & { documentoId: string }> {
  const [documentoId] = await emitirDocumentos<Record<string, string | Tabela>>(act, tipo, [
    {
      assuntoId: processo.id,
      contribuinteId: processo.contribuinteId,
      titulo,
      exemplo,
      resumo: [{ rotulo: 'Processo', valor: numeroDoProcesso(processo) }],
      dados: { ...(await dadosDoProcesso(act, processo)), ...dados },
    },
  ]);
  return { documentoId: garantido(documentoId) };
}

const INTERESSADO = `{% if contribuinte %}<p>Interessado: <strong>{{ contribuinte }}</strong>{% if cpf_cnpj %}, CPF ou CNPJ {{ cpf_cnpj }}{% endif %}</p>{% endif %}
<p>Assunto: {{ assunto }}</p>`;

const formularioCom = (linhas: readonly string[][]): Tabela => ({
  colunas: [{ rotulo: 'Pergunta' }, { rotulo: 'Resposta' }],
  linhas,
});

export const termoDeAbertura: TipoDeDocumento<
  DadosDoProcesso & Record<'aberto_em' | 'pedido' | 'prazo_final', string> & Record<'formulario', Tabela>
> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_abertura_de_processo',
  nome: 'Termo de abertura',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    aberto_em: { rotulo: 'Quando foi aberto', exemplo: '02/03/2027 09:15' },
    formulario: { rotulo: 'Tabela das respostas', exemplo: formularioCom([['Área construída', '96']]) },
    pedido: { rotulo: 'Texto do pedido', exemplo: 'A edícula foi demolida em 2025.' },
    prazo_final: { rotulo: 'Data prevista para a decisão', exemplo: '01/04/2027' },
  },
  modeloPadrao: `<h1>Termo de abertura do processo nº {{ processo }}</h1>
<p>Em {{ aberto_em }}, {{ emitido_por }} abriu este processo de <strong>{{ tipo_do_processo }}</strong>. Este termo é o comprovante do protocolo.</p>
${INTERESSADO}
{% if formulario %}{{ formulario }}{% endif %}
{% if pedido %}<blockquote>{{ pedido }}</blockquote>{% endif %}
{% if prazo_final %}<p>A decisão está prevista para até {{ prazo_final }}.</p>{% endif %}`,
};

export function emitirTermoDeAbertura(act: Act, processo: Processo, pedido: string | null): Promise<NovaPeca> {
  const { abertoEm, definicao, respostas, prazoFinal } = processo;
  return emitirTermo(act, processo, termoDeAbertura, {
    aberto_em: formatarInstante(abertoEm, act.tenant.fuso),
    formulario: formularioCom(
      respostasPorExtenso(definicao.perguntas, respostas).map(({ rotulo, texto }) => [rotulo, texto]),
    ),
    pedido: pedido ?? '',
    prazo_final: prazoFinal ? formatarData(prazoFinal) : '',
  });
}

export const termoDeEncerramento: TipoDeDocumento<DadosDoProcesso & Record<'resultado' | 'decisao', string>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'termo_de_encerramento_de_processo',
  nome: 'Termo de encerramento',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    resultado: { rotulo: 'Resultado', exemplo: 'Deferido.' },
    decisao: { rotulo: 'Texto da decisão', exemplo: 'A vistoria confirmou a demolição.' },
  },
  modeloPadrao: `<h1>Termo de encerramento do processo nº {{ processo }}</h1>
<p>Em {{ data }}, {{ emitido_por }} encerrou este processo de <strong>{{ tipo_do_processo }}</strong>.</p>
${INTERESSADO}
<p>Resultado: <strong>{{ resultado }}</strong></p>
{% if decisao %}<blockquote>{{ decisao }}</blockquote>{% endif %}`,
};
