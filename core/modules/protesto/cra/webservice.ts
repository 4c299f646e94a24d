// CRA21's SOAP service, from its manual. Its WSDL was not found, so what only that would say comes from the settings.
import { ARQUIVOS_DA_CRA, lerArquivoDaCra, type ArquivoLido, type TipoDeArquivo } from '../../../formats/cra/index.js';
import { elemento, escreverEnvelope, lerXml, tipoDeConteudo, type Elemento } from '../../../formats/soap/index.js';
import { garantido, Recusa, tentar } from '../../../kernel/index.js';
import { decrypt, OutboundFailure, requestOutside, type Session } from '../../../platform/index.js';
import { FINALIDADE_DA_SENHA, type LigacaoComACra } from './ligacao.js';

export interface Conversa {
  readonly session: Session;
  readonly ligacao: LigacaoComACra;
  readonly stop: AbortSignal;
}

/** A wrong password, and an institution that is not active. */
const SEM_ACESSO = ['0001', '0009'];

const filho = (pai: Elemento | undefined, nome: string) => pai?.filhos.find((um) => um.nome === nome);

function envelopeDe(
  { namespace, parametrosComSublinhado }: LigacaoComACra,
  operacao: string,
  nome: string,
  conteudo?: Buffer,
) {
  const [arquivo, dados] = parametrosComSublinhado ? ['user_arq', 'user_dados'] : ['userArq', 'userDados'];
  const parametros = [
    elemento(arquivo, {}, nome),
    ...(conteudo ? [elemento(dados, {}, conteudo.toString('latin1'))] : []),
  ];
  return escreverEnvelope(elemento(`cra:${operacao}`, { 'xmlns:cra': garantido(namespace) }, parametros));
}

/** The document travels as the text of the result, whatever that is called. */
function documentoEm(host: string, status: number, corpo: Buffer): Buffer {
  if (status === 401 || status === 403) throw new OutboundFailure(`${host} não aceitou o usuário e a senha.`, true);
  const raiz = tentar(() => lerXml(corpo));
  const resposta = raiz instanceof Recusa ? undefined : filho(raiz, 'Body')?.filhos[0];
  if (resposta?.nome === 'Fault')
    throw new OutboundFailure(
      `${host} respondeu com uma falha: ${filho(resposta, 'faultstring')?.texto.slice(0, 300) ?? ''}`,
    );
  if (status !== 200) throw new OutboundFailure(`${host} respondeu com HTTP ${status}.`);
  if (!resposta) throw new OutboundFailure(`${host} respondeu com algo que não é um envelope SOAP.`);
  return Buffer.from((resposta.filhos[0] ?? resposta).texto.trim());
}

/**
 * Sends a file or, with no content, asks for one. A `permanent` failure means that the CRA did not look at the request;
 * after any other, it may have.
 */
export async function chamar(
  { session, ligacao, stop }: Conversa,
  tipo: TipoDeArquivo,
  nome: string,
  conteudo?: Buffer,
): Promise<{ lido: ArquivoLido; bytes: Buffer }> {
  const { operacao } = ARQUIVOS_DA_CRA[tipo];
  const url = new URL(garantido(ligacao.endereco));
  const senha = decrypt(session, FINALIDADE_DA_SENHA, garantido(ligacao.senha));
  const { status, body } = await requestOutside(session.app, {
    ...{ url, stop, method: 'POST', body: envelopeDe(ligacao, operacao, nome, conteudo) },
    headers: {
      authorization: `Basic ${Buffer.from(`${ligacao.usuario}:${senha}`).toString('base64')}`,
      'content-type': tipoDeConteudo(),
      soapaction: `"${ligacao.prefixoDaAcao ? ligacao.prefixoDaAcao + operacao : ''}"`,
    },
  });
  const bytes = documentoEm(url.host, status, body);
  const lido = tentar(() => lerArquivoDaCra(bytes));
  if (lido instanceof Recusa)
    throw new Recusa('ARQUIVO_INVALIDO', `Não se entendeu a resposta a ${nome}. ${lido.message}`);
  if (lido.tipo === 'relatorio' && lido.geral && SEM_ACESSO.includes(lido.geral.codigo))
    throw new OutboundFailure(`A CRA não deu acesso: ${lido.geral.texto}`, true);
  return { lido, bytes };
}
