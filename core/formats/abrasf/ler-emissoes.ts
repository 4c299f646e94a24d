import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import type { Assinaturas } from './assinaturas.js';
import { Grupo } from './grupo.js';
import { lerDeclaracao, type Declaracao } from './ler-declaracao.js';
import { lerIdentificacao, type Identificacao } from './ler-partes.js';
import { recusar } from './mensagens.js';
import { MAXIMO_DE_RPS, MOTIVOS } from './padrao.js';

// The requests that change something, and so must be signed. With no `assinaturas`, signatures are passed over.

export interface Lote {
  readonly numero: bigint;
  readonly prestador: Identificacao;
  readonly declaracoes: readonly Declaracao[];
}

export interface Cancelamento {
  readonly numero: bigint;
  readonly prestador: Identificacao;
  readonly municipio: string;
  readonly motivo: MotivoDeCancelamento;
}

const DO_RPS = { ausente: 'E174', invalida: 'E324' };
const DO_LOTE = { ausente: 'E173', invalida: 'E325' };
const DO_CANCELAMENTO = { ausente: 'E180', invalida: 'E172' };
const DA_SUBSTITUICAO = { ausente: 'E225', invalida: 'E172' };

/** Its errors name the RPS, if it can be named. */
function lerRps(rps: Grupo, assinaturas: Assinaturas | undefined, coberto: boolean, codigos = DO_RPS): Declaracao {
  const inf = new Grupo(rps.exigido('InfDeclaracaoPrestacaoServico').elemento);
  const declaracao = lerDeclaracao(inf);
  const identificacao = declaracao.dps.rps;
  for (const erro of inf.erros) rps.erros.push({ ...erro, rps: identificacao });
  assinaturas?.exigir(inf.elemento, codigos, coberto, identificacao);
  return declaracao;
}

export function lerLote(envio: Grupo, assinaturas?: Assinaturas): Lote {
  const lote = envio.exigido('LoteRps');
  const lista = lote.exigido('ListaRps').todos('Rps');
  if (lista.length > MAXIMO_DE_RPS)
    throw recusar('E214', `O lote tem ${lista.length} RPS. Envie até ${MAXIMO_DE_RPS} em cada um.`);
  const quantidade = lote.inteiro('QuantidadeRps', ['E72', 'E151']);
  if (lista.length === 0 || (quantidade !== undefined && quantidade !== BigInt(lista.length)))
    lote.anotar('E69', `QuantidadeRps diz ${quantidade ?? 0}, e o lote tem ${lista.length} RPS.`);

  const coberto = assinaturas?.cobre(lote.elemento, DO_LOTE.invalida) ?? false;
  const declaracoes = lista.map((rps) => lerRps(new Grupo(rps, lote.erros), assinaturas, coberto));
  if (assinaturas?.faltas.length === lista.length)
    assinaturas.faltas.splice(0, Infinity, {
      codigo: DO_LOTE.ausente,
      mensagem: 'O lote não está assinado. Assine LoteRps, ou cada InfDeclaracaoPrestacaoServico.',
    });
  return {
    numero: lote.inteiro('NumeroLote', ['E88', 'E88']) ?? 0n,
    prestador: lerIdentificacao(lote.grupo('Prestador') ?? lote),
    declaracoes,
  };
}

export function lerGeracao(envio: Grupo, assinaturas: Assinaturas): { declaracao: Declaracao } {
  const rps = envio.exigido('Rps');
  return { declaracao: lerRps(rps, assinaturas, assinaturas.cobre(rps.elemento, DO_RPS.invalida)) };
}

function lerMotivo(inf: Grupo): MotivoDeCancelamento {
  const motivo = inf.opcao('CodigoCancelamento', ['E205'], { ...MOTIVOS, assinatura: 3, processamento: 5 });
  if (motivo !== 'assinatura' && motivo !== 'processamento') return motivo ?? 'outro';
  inf.anotar('E213', 'Os códigos de cancelamento 3 e 5 são só da prefeitura. Use 1, 2 ou 4.');
  return 'outro';
}

function lerPedido(pedido: Grupo, assinaturas: Assinaturas, coberto: boolean, codigos = DO_CANCELAMENTO): Cancelamento {
  const inf = pedido.exigido('InfPedidoCancelamento');
  const nota = inf.exigido('IdentificacaoNfse');
  assinaturas.exigir(inf.elemento, codigos, coberto);
  return {
    numero: nota.inteiro('Numero', ['E315', 'E235']) ?? 0n,
    prestador: lerIdentificacao(nota),
    municipio: nota.texto('CodigoMunicipio', 'E160') ?? '',
    motivo: lerMotivo(inf),
  };
}

export function lerCancelamento(envio: Grupo, assinaturas: Assinaturas): { cancelamento: Cancelamento } {
  const pedido = envio.exigido('Pedido');
  return { cancelamento: lerPedido(pedido, assinaturas, assinaturas.cobre(pedido.elemento, DO_CANCELAMENTO.invalida)) };
}

export function lerSubstituicao(
  envio: Grupo,
  assinaturas: Assinaturas,
): { cancelamento: Cancelamento; declaracao: Declaracao } {
  const substituicao = envio.exigido('SubstituicaoNfse');
  const coberto = assinaturas.cobre(substituicao.elemento, DA_SUBSTITUICAO.invalida);
  return {
    cancelamento: lerPedido(substituicao.exigido('Pedido'), assinaturas, coberto, DA_SUBSTITUICAO),
    declaracao: lerRps(substituicao.exigido('Rps'), assinaturas, coberto, {
      ...DA_SUBSTITUICAO,
      invalida: DO_RPS.invalida,
    }),
  };
}
