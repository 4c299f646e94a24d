import { createClientAsync } from 'soap';
import { MARIA } from './town.js';

export const EMISSAO = 'DocumentoArrecadacaoWS';
export const CONSULTA = 'ConsultaDocumentoArrecadacaoWS';

export const PEDIDO = {
  cpfCnpjIE: MARIA,
  numeroDocumento: '99990',
  valorTotal: '1.500,25',
  dataVencimento: '31/01/2025',
  periodoReferencia: '202501',
  codigoReceita: '112101',
};

export const criarReceita = (town, nome) =>
  town.mutate('salvarReceita', { nome, especie: 'TAXA', natureza: '11210101' }, 'receita { codigo }');

/** An órgão's own system: the clients that `soap` generates from the WSDLs which the town serves. */
export async function sistemaDe(town, credenciais) {
  const gerar = (nome) => createClientAsync(`${town.address}/ws/${nome}?wsdl`, { wsdl_options: { proxy: false } });
  const [emissao, consulta] = await Promise.all([EMISSAO, CONSULTA].map(gerar));
  const chamar = async (operacao, parametros = {}) => {
    const cliente = operacao.startsWith('solicitar') ? emissao : consulta;
    const [resposta] = await cliente[`${operacao}Async`]({ ...credenciais, ...parametros }, { proxy: false });
    return resposta.return;
  };
  return {
    credenciais,
    chamar,
    pedir: (mudancas = {}) => chamar('solicitarCodigoBarras', { ...PEDIDO, ...mudancas }),
    /** The numbers of the documents that a query gives, or its error. */
    async numeros(operacao, parametros = {}) {
      const { tipoRetorno, messagemRetorno, boleto = [] } = await chamar(operacao, parametros);
      return tipoRetorno === 'SUCESSO' ? boleto.map(({ numeroDocumento }) => numeroDocumento) : messagemRetorno;
    },
  };
}

/** Its receita 112101 stays owed; 111015 is of vehicles, and is cancelled ten days after it falls due. */
export async function novoOrgao(town, codigo = '108', nome = 'Vigilância Sanitária') {
  const { codigo: receita } = await criarReceita(town, `Taxa do órgão ${codigo}`);
  const receitas = [
    { codigo: '112101', receita },
    { codigo: '111015', receita, deVeiculo: true, diasParaCancelar: 10 },
  ];
  const dados = { codigo, nome, receitas };
  const { orgao, token } = await town.mutate('salvarOrgao', dados, 'orgao { id } token');
  return { id: orgao.id, dados, ...(await sistemaDe(town, { codigoOrgao: codigo, tokenAcesso: token })) };
}
