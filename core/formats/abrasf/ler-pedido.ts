import type { Signatario } from '../xmldsig/index.js';
import { Assinaturas } from './assinaturas.js';
import { lerRecebido } from './documento.js';
import { Grupo } from './grupo.js';
import { lerConsultaDeLote, lerConsultaDeServicos, lerConsultaPorFaixa, lerConsultaPorRps } from './ler-consultas.js';
import { lerCancelamento, lerGeracao, lerLote, lerSubstituicao, type Lote } from './ler-emissoes.js';
import { PedidoRecusado, recusar, type Mensagem } from './mensagens.js';
import { operacaoChamada, OPERACOES, type Operacao } from './padrao.js';

const LEITORES_POR_NOME = {
  RecepcionarLoteRps: lerLote,
  RecepcionarLoteRpsSincrono: lerLote,
  GerarNfse: lerGeracao,
  CancelarNfse: lerCancelamento,
  SubstituirNfse: lerSubstituicao,
  ConsultarLoteRps: lerConsultaDeLote,
  ConsultarNfsePorRps: lerConsultaPorRps,
  ConsultarNfsePorFaixa: lerConsultaPorFaixa,
  ConsultarNfseServicoPrestado: lerConsultaDeServicos('Prestador'),
  ConsultarNfseServicoTomado: lerConsultaDeServicos('Consulente'),
};

type Conteudo = { [O in Operacao]: ReturnType<(typeof LEITORES_POR_NOME)[O]> };

const LEITORES: { [O in Operacao]: (envio: Grupo, assinaturas: Assinaturas) => Conteudo[O] } = LEITORES_POR_NOME;

export interface Assinado {
  /** The document, as it came. */
  readonly xml: string;
  /** Those whose signatures hold. Whether they may sign for the provider is not known here. */
  readonly signatarios: readonly Signatario[];
  /** What should be signed and is not. */
  readonly semAssinatura: readonly Mensagem[];
}

export type Pedido<O extends Operacao> = Conteudo[O] & Assinado;

/** Clients send a batch under either root to either operation. */
const familia = (operacao: Operacao | undefined) => operacao?.replace('Sincrono', '');

function lerEnvio<T>(operacao: Operacao, xml: string, ler: (envio: Grupo) => T): T {
  if (!xml) throw recusar('E186', 'O pedido veio sem dados. Envie o XML em nfseDadosMsg.');
  return lerRecebido(xml, (raiz) => {
    if (familia(operacaoChamada(raiz.name)) !== familia(operacao))
      throw recusar('E160', `O XML é um ${raiz.name.slice(0, 60)}. Envie um ${OPERACOES[operacao]}Envio.`);
    const envio = new Grupo(raiz);
    const lido = ler(envio);
    envio.recusarSeHouverErro();
    return lido;
  });
}

/** A request of any version. Refuses it with all that is wrong in its form, or else with its signatures that do not hold. */
export function lerPedido<O extends Operacao>(operacao: O, xml: string): Pedido<O> {
  const assinaturas = new Assinaturas();
  const lido = lerEnvio(operacao, xml, (envio) => LEITORES[operacao](envio, assinaturas));
  if (assinaturas.invalidas.length > 0) throw new PedidoRecusado(assinaturas.invalidas);
  return { ...lido, xml, signatarios: assinaturas.signatarios, semAssinatura: assinaturas.faltas };
}

/** A batch whose signatures were checked when it was received. */
export const relerLote = (xml: string): Lote => lerEnvio('RecepcionarLoteRps', xml, lerLote);
