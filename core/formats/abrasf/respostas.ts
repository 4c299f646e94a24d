import { campo, cortar, grupo, identificacaoDoRps, instante, raiz } from './marcacao.js';
import { comSeuRps, type Mensagem } from './mensagens.js';
import { OPERACOES, SITUACOES_DO_LOTE, type Operacao, type Versao } from './padrao.js';

// The content of each answer. A note comes in as its `CompNfse`.

const TAMANHO_DA_MENSAGEM = 200;

const frase = (nome: string, texto = '') =>
  campo(nome, texto.length > TAMANHO_DA_MENSAGEM ? `${cortar(texto, TAMANHO_DA_MENSAGEM - 1)}…` : texto);

/** Our messages give the cause in one sentence, and the way out in the next. */
function mensagemRetorno(mensagem: Mensagem): string {
  const [causa, ...correcao] = comSeuRps(mensagem).split(/(?<=\.) (?=\p{Lu}\p{Ll})/u);
  return grupo(
    'MensagemRetorno',
    campo('Codigo', mensagem.codigo, 4),
    frase('Mensagem', causa),
    frase('Correcao', correcao.join(' ')),
  );
}

export const listaDeErros = (erros: readonly Mensagem[]): string =>
  grupo('ListaMensagemRetorno', erros.map(mensagemRetorno).join(''));

const listaDeAlertas = (alertas: readonly Mensagem[]) =>
  grupo('ListaMensagemAlertaRetorno', alertas.map(mensagemRetorno).join(''));

/** By RPS, if every error is about one. */
export function errosDoLote(erros: readonly Mensagem[]): string {
  const porRps = erros.map(
    ({ rps, codigo, mensagem }) =>
      rps && grupo('MensagemRetorno', identificacaoDoRps(rps), campo('Codigo', codigo, 4), frase('Mensagem', mensagem)),
  );
  return porRps.every(Boolean) ? grupo('ListaMensagemRetornoLote', porRps.join('')) : listaDeErros(erros);
}

export const listaDeNotas = (notas: readonly string[], alertas: readonly Mensagem[]): string =>
  grupo('ListaNfse', notas.join(''), listaDeAlertas(alertas));

/** 2.04 names this page; the others, the next. */
export const paginaDeNotas = (notas: readonly string[], pagina: number, haMais: boolean, versao: Versao): string =>
  grupo(
    'ListaNfse',
    notas.join(''),
    versao === '2.04' ? campo('Pagina', pagina) : haMais && campo('ProximaPagina', pagina + 1),
  );

export const reciboDoLote = (lote: { numero: bigint; recebidoEm: Date; protocolo: string }, fuso: string): string =>
  campo('NumeroLote', lote.numero) +
  instante('DataRecebimento', lote.recebidoEm, fuso) +
  campo('Protocolo', lote.protocolo);

export const situacaoDoLote = (situacao: keyof typeof SITUACOES_DO_LOTE): string =>
  campo('Situacao', SITUACOES_DO_LOTE[situacao]);

export const retCancelamento = (nfseCancelamento: string): string => grupo('RetCancelamento', nfseCancelamento);

export const retSubstituicao = (antiga: string, nova: string, alertas: readonly Mensagem[]): string =>
  grupo('RetSubstituicao', grupo('NfseSubstituida', antiga, listaDeAlertas(alertas)), grupo('NfseSubstituidora', nova));

/** The document that goes in `outputXML`. */
export const escreverResposta = (operacao: Operacao, conteudo: string): string =>
  raiz(`${OPERACOES[operacao]}Resposta`, conteudo);

/** It is the same in every version, so it also answers a request whose version is unknown. */
export function escreverRecusa(operacao: Operacao, erros: readonly Mensagem[]): string {
  const lista = operacao === 'RecepcionarLoteRpsSincrono' ? errosDoLote(erros) : listaDeErros(erros);
  return escreverResposta(operacao, (operacao === 'ConsultarLoteRps' ? situacaoDoLote('nao_recebido') : '') + lista);
}
