import {
  adivinharRemetente,
  envelopar,
  escreverRecusa,
  escreverResposta,
  escreverWsdl,
  lerChamada,
  lerPedido,
  MAXIMO_DE_BYTES,
  soapDe,
  versaoPedida,
  type Mensagem,
  type Operacao,
  type Pedido,
  type Remetente,
} from '../../formats/abrasf/index.js';
import { decodificar } from '../../formats/codificacao/index.js';
import { FalhaSoap } from '../../formats/soap/index.js';
import { Recusa } from '../../kernel/index.js';
import type { SoapRequest, SoapService } from '../../platform/index.js';
import type { Atendimento } from './autenticar.js';
import {
  consultarLote,
  consultarPorFaixa,
  consultarPorRps,
  consultarPrestados,
  consultarTomados,
} from './consultas.js';
import { cancelarNfse, gerarNfse, recepcionarLote, recepcionarLoteSincrono, substituirNfse } from './emissoes.js';
import { mensagensDe } from './emitir-declaracoes.js';
import { limitarDesconhecidos } from './limitar-desconhecidos.js';

const OPERACOES: { [O in Operacao]: (atendimento: Atendimento, pedido: Pedido<O>) => Promise<string> } = {
  RecepcionarLoteRps: recepcionarLote,
  RecepcionarLoteRpsSincrono: recepcionarLoteSincrono,
  GerarNfse: gerarNfse,
  CancelarNfse: cancelarNfse,
  SubstituirNfse: substituirNfse,
  ConsultarLoteRps: consultarLote,
  ConsultarNfsePorRps: consultarPorRps,
  ConsultarNfsePorFaixa: consultarPorFaixa,
  ConsultarNfseServicoPrestado: consultarPrestados,
  ConsultarNfseServicoTomado: consultarTomados,
};

const atender = <O extends Operacao>(operacao: O, atendimento: Atendimento, pedido: Pedido<O>) =>
  OPERACOES[operacao](atendimento, pedido);

const errosDe = (request: SoapRequest, erro: unknown): readonly Mensagem[] =>
  erro instanceof Recusa ? mensagensDe(erro) : [{ codigo: 'E232', mensagem: request.explain(erro) }];

/** Whatever goes wrong is answered in the operation's own document. Only a request that names none gets a SOAP fault. */
export const servicoDeNfse: SoapService = {
  nome: 'nfse',
  wsdl: escreverWsdl,

  async answer(request) {
    const responder = (quem: Remetente, resposta: string) => ({ xml: envelopar(quem, resposta), soap: quem.soap });
    let envelope = '';
    let remetente: Remetente | undefined;
    try {
      envelope = decodificar(await request.body(MAXIMO_DE_BYTES));
      return await limitarDesconhecidos(request, async (reconhecer) => {
        const chamada = lerChamada(envelope);
        remetente = chamada;
        const { operacao, dados, cabecalho } = chamada;
        const versao = versaoPedida(dados, cabecalho);
        const conteudo = await atender(operacao, { ...request, versao, reconhecer }, lerPedido(operacao, dados));
        return responder(chamada, escreverResposta(operacao, conteudo));
      });
    } catch (erro) {
      const erros = errosDe(request, erro);
      remetente ??= adivinharRemetente(envelope, request.action);
      if (remetente) return responder(remetente, escreverRecusa(remetente.operacao, erros));
      throw new FalhaSoap(
        'Client',
        erros.map(({ codigo, mensagem }) => `${codigo}: ${mensagem}`).join(' '),
        soapDe(envelope),
      );
    }
  },
};
