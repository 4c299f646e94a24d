import {
  errosDoLote,
  listaDeNotas,
  reciboDoLote,
  recusar,
  retCancelamento,
  retSubstituicao,
  type Cancelamento,
  type Pedido,
} from '../../formats/abrasf/index.js';
import { garantido, Recusa } from '../../kernel/index.js';
import { perform, sql, type Act } from '../../platform/index.js';
import { cancelarNota, EMITIDA_AQUI, substituirNota, travarNota, type Nfse } from '../nfse/index.js';
import { autenticarEmissao, type Atendimento } from './autenticar.js';
import { emitirDeclaracoes } from './emitir-declaracoes.js';
import { exigirDoPrestador, type Prestador } from './prestador.js';
import { emitirLote, recusado } from './processar-lote.job.js';
import { enfileirarLote, guardarPedido, registrarLote } from './receber-lote.js';
import { guardarNaVersao, partesDasNotas, xmlDaNota, xmlDasNotas } from './xml-das-notas.js';

// The operations that change the books. Each gives the content of its answer.

const RECEBER_LOTE = { tipo: 'receberLoteDeRps' };

export async function recepcionarLote(atendimento: Atendimento, pedido: Pedido<'RecepcionarLoteRps'>): Promise<string> {
  const { sessao, empresa } = await autenticarEmissao(atendimento, pedido, pedido.prestador);
  const lote = await perform(sessao, RECEBER_LOTE, (act) =>
    enfileirarLote(act, { empresa, canal: 'webservice', versao: atendimento.versao, pedido }),
  );
  return reciboDoLote(lote, sessao.tenant.fuso);
}

export async function recepcionarLoteSincrono(
  atendimento: Atendimento,
  pedido: Pedido<'RecepcionarLoteRpsSincrono'>,
): Promise<string> {
  const { sessao, empresa } = await autenticarEmissao(atendimento, pedido, pedido.prestador);
  const envio = { empresa, canal: 'webservice', versao: atendimento.versao, pedido } as const;
  const { fuso } = sessao.tenant;
  try {
    return await perform(sessao, RECEBER_LOTE, async (act) => {
      const lote = await registrarLote(act, envio);
      const { notas, alertas } = await emitirLote(act, empresa, lote, pedido.declaracoes);
      return reciboDoLote(lote, fuso) + listaDeNotas(await xmlDasNotas(act, notas, envio.versao), alertas);
    });
  } catch (erro) {
    if (!(erro instanceof Recusa)) throw erro;
    // One that could not even be received is refused here again, and gets no protocol.
    const lote = await perform(sessao, RECEBER_LOTE, (act) => registrarLote(act, envio, recusado(act, erro)));
    return reciboDoLote(lote, fuso) + errosDoLote(lote.mensagens);
  }
}

async function praticar(
  atendimento: Atendimento,
  tipo: string,
  pedido: Pedido<'GerarNfse' | 'CancelarNfse' | 'SubstituirNfse'>,
  fazer: (act: Act, empresa: Prestador) => Promise<string>,
): Promise<string> {
  const { prestador } = 'cancelamento' in pedido ? pedido.cancelamento : pedido.declaracao;
  const { sessao, empresa } = await autenticarEmissao(atendimento, pedido, prestador);
  return perform(sessao, { tipo }, async (act) => {
    guardarNaVersao(act, atendimento.versao);
    await guardarPedido(act, pedido.xml);
    return fazer(act, empresa);
  });
}

export function gerarNfse(atendimento: Atendimento, pedido: Pedido<'GerarNfse'>): Promise<string> {
  return praticar(atendimento, 'emitirNfse', pedido, async (act, empresa) => {
    const { notas, alertas } = await emitirDeclaracoes(act, empresa, 'webservice', [pedido.declaracao]);
    return listaDeNotas(await xmlDasNotas(act, notas, atendimento.versao), alertas);
  });
}

/** The town is checked, or a request signed for another would cancel this one's note of the same number. */
async function pedidoSobreNota(act: Act, { cpfCnpj }: Prestador, { numero, municipio, motivo }: Cancelamento) {
  const { codigoIbge } = act.tenant;
  if (municipio !== codigoIbge)
    throw recusar('E78', `A nota indicada não é deste município. O código dele é ${codigoIbge}.`);
  const nota = await act.first<Nfse>(sql`
    select id, empresa_id from nfse t where cpf_cnpj_do_prestador = ${cpfCnpj} and numero = ${numero} and ${EMITIDA_AQUI}`);
  if (!nota?.empresaId) throw recusar('E78', `O prestador não tem a nota nº ${numero}.`);
  const justificativa = motivo === 'outro' ? 'O pedido veio sem código de cancelamento.' : null;
  return { nfseId: nota.id, empresaId: nota.empresaId, causa: motivo, justificativa };
}

export function cancelarNfse(atendimento: Atendimento, pedido: Pedido<'CancelarNfse'>): Promise<string> {
  return praticar(atendimento, 'cancelarNfse', pedido, async (act, empresa) => {
    const nota = await cancelarNota(act, await pedidoSobreNota(act, empresa, pedido.cancelamento));
    const [partes] = await partesDasNotas(act, [nota], atendimento.versao);
    return retCancelamento(garantido(partes?.cancelamento));
  });
}

export function substituirNfse(atendimento: Atendimento, pedido: Pedido<'SubstituirNfse'>): Promise<string> {
  const { cancelamento, declaracao } = pedido;
  return praticar(atendimento, 'substituirNfse', pedido, async (act, empresa) => {
    exigirDoPrestador(empresa, [declaracao]);
    if (declaracao.cancelada)
      throw recusar('E68', 'Um RPS cancelado não substitui uma nota. Use o Status 1, ou cancele-a.');
    const sobre = await pedidoSobreNota(act, empresa, cancelamento);
    const { nota, alertas } = await substituirNota(act, sobre, 'webservice', declaracao.dps);
    const antiga = garantido(await travarNota(act, sobre.nfseId));
    const xmlDe = (uma: Nfse) => xmlDaNota(act, uma, atendimento.versao);
    return retSubstituicao(await xmlDe(antiga), await xmlDe(nota), alertas);
  });
}
