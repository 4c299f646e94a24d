import { randomBytes } from 'node:crypto';
import { lerPedido, recusar, versaoPedida, type Pedido, type Versao } from '../../formats/abrasf/index.js';
import { decodificar } from '../../formats/codificacao/index.js';
import { insertRows, newId, sql, startTarefa, type Act } from '../../platform/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import { chaveDoRps } from '../nfse/index.js';
import type { Canal } from './emitir-declaracoes.js';
import type { Desfecho, LoteDeRps } from './lote.js';
import { exigirDoPrestador } from './prestador.js';
import { processarLote } from './processar-lote.job.js';
import { exigirSignatario } from './signatario.js';

interface Envio {
  readonly empresa: EmpresaIdentificada;
  readonly canal: Canal;
  readonly versao: Versao;
  readonly pedido: Pedido<'RecepcionarLoteRps'>;
}

const PENDENTE: Desfecho = { situacao: 'pendente', processadoEm: null, nfseIds: [], mensagens: [] };

export const guardarPedido = (act: Act, xml: string): Promise<void> =>
  insertRows(act, 'pedido_abrasf', [{ atoId: act.atoId, xml }]);

/** Of two batches that race for a number, the loser runs again and is told of the winner. */
export async function registrarLote(
  act: Act,
  { empresa, canal, versao, pedido }: Envio,
  desfecho = PENDENTE,
): Promise<LoteDeRps> {
  const { numero, declaracoes } = pedido;
  exigirDoPrestador(empresa, [pedido, ...declaracoes]);
  const anterior = await act.first<LoteDeRps>(sql`
    select protocolo from lote_de_rps where empresa_id = ${empresa.id} and numero = ${numero} and situacao <> 'recusado'`);
  if (anterior)
    throw recusar(
      'E233',
      `O lote ${numero} já foi recebido, com o protocolo ${anterior.protocolo}. Consulte-o, ou use outro número.`,
    );
  const lote = {
    id: newId(),
    atoId: act.atoId,
    empresaId: empresa.id,
    numero,
    protocolo: randomBytes(12).toString('hex').toUpperCase(),
    versao,
    canal,
    recebidoEm: act.agora,
    chavesDeRps: declaracoes.map(({ dps }) => (dps.rps ? chaveDoRps(dps.rps) : '')),
    ...desfecho,
  };
  await guardarPedido(act, pedido.xml);
  await insertRows(act, 'lote_de_rps', [lote]);
  return lote;
}

export async function enfileirarLote(act: Act, envio: Envio): Promise<LoteDeRps> {
  const lote = await registrarLote(act, envio);
  await startTarefa(act, processarLote, { loteId: lote.id });
  return lote;
}

/**
 * Queues a batch's file, one to an act, for a caller that may already issue for this inscrição. So the file need not be
 * signed, but a signature in it must hold. Refuses with a `PedidoRecusado` or a `NotaRecusada`.
 */
export async function receberArquivoDeLote(
  act: Act,
  empresa: EmpresaIdentificada,
  arquivo: Buffer,
): Promise<LoteDeRps> {
  const xml = decodificar(arquivo).trim();
  const pedido = lerPedido('RecepcionarLoteRps', xml);
  exigirDoPrestador(empresa, [pedido]);
  for (const signatario of pedido.signatarios) await exigirSignatario(act, signatario, empresa.cpfCnpj ?? '');
  return enfileirarLote(act, { empresa, canal: 'arquivo', versao: versaoPedida(xml), pedido });
}
