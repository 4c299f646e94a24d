import { Usuario } from '../core/platform/access/access.entity.js';
import { issueToken } from '../core/platform/access/tokens.js';
import { attach, PDF } from './attachments.js';
import { Client } from './client.js';

export const setor = async (cidade, nome) => (await cidade.mutate('salvarSetor', { nome }, 'setor { id }')).id;

/** A member of staff who is signed in. Their client has their `id`. */
export async function servidor(cidade, nome, { papeis = ['fiscal'], setorId = null } = {}) {
  const { segredo, token } = await cidade.act(async (act) => {
    const dados = {
      tipo: 'servidor',
      login: nome.toLowerCase().replace(/\W/g, ''),
      email: null,
      senha: null,
      ativo: true,
    };
    const { id } = act.em.create(Usuario, { ...dados, nome, papeis, setorId });
    await act.flush();
    return issueToken(act, { nome, usuarioId: id, papel: null, escopo: null }, null);
  });
  return Object.assign(new Client(cidade.address, segredo), { id: token.usuarioId });
}

/** Sends a file, and gives the `AnexoInput` for it. */
export const anexo = async (cliente, rotulo = undefined, conteudo = PDF, nome = 'prova.pdf') => ({
  arquivoId: (await attach(cliente, conteudo, nome, 'peca')).id,
  rotulo,
});

export const aderir = (cliente, contribuinteId) =>
  cliente.mutate(
    'aderirAoDte',
    cliente.contaId ? { contribuinteId } : { contribuinteId, fundamento: 'Termo assinado' },
  );

/** A service of the portal, with a required question and document, and a step of five business days in each of these sectors. */
export function tipoDeProcesso(cidade, setorIds = [null, null], mudancas = {}) {
  const tipo = {
    nome: 'Troca de titular',
    descricao: 'Para quem comprou um imóvel.',
    categoria: 'SERVICO',
    noPortal: true,
    perguntas: [{ rotulo: 'Valor da compra', tipo: 'DINHEIRO', obrigatoria: true }],
    documentos: [{ nome: 'Escritura' }],
    etapas: setorIds.map((setorId, indice) => ({
      nome: `Etapa ${indice + 1}`,
      setorId,
      prazo: { dias: 5, contagem: 'UTEIS' },
    })),
  };
  return cidade.mutate('salvarTipoDeProcesso', { ...tipo, ...mudancas }, 'tipo { id codigo versao }');
}

/** Opens one of that kind, and gives its id. */
export async function pedir(cliente, contribuinteId, mudancas = {}) {
  const pedido = {
    tipo: 'm-troca_de_titular',
    contribuinteId,
    respostas: [{ nome: 'valor_da_compra', valor: '150000.5' }],
    anexos: [await anexo(cliente, 'Escritura')],
  };
  return (await cliente.mutate('abrirProcesso', { ...pedido, ...mudancas }, 'processo { id }')).id;
}

export const lerProcesso = async (cliente, id, selecao) =>
  (await cliente.query(`{ processo(id: "${id}") { ${selecao} } }`)).processo;

export const lerComunicacao = async (cliente, id, selecao) =>
  (await cliente.query(`{ comunicacao(id: "${id}") { ${selecao} } }`)).comunicacao;

/** The newest message that the client sees. */
export const ultimaComunicacao = async (cliente, selecao = 'id') =>
  (await cliente.query(`{ comunicacoes(first: 1) { nodes { ${selecao} } } }`)).comunicacoes.nodes[0];
