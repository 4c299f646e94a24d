import { isDeepStrictEqual } from 'node:util';
import {
  agrupar,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  Recusa,
} from '../../kernel/index.js';
import { loadAll, sql, type Act } from '../../platform/index.js';
import { recusasPorBloqueio, travarDebitos } from '../debitos/index.js';
import { novosBoletos } from './boleto.js';
import { boletoDe, cobrancaPorId, cobrancasPorGuia, type Cobranca } from './cobranca.js';
import { convenioPorId } from './convenio.js';
import { guiaPorId, itensPorGuia, numeroDe, type Guia } from './guia.js';
import { pagadoresDe, type Pagador } from './pagador.js';
import { gravarCobrancas, retirarCobrancas } from './registro.js';
import { situacaoPorGuia } from './situacao.js';

const MAXIMO_POR_PEDIDO = 200;
export const RECUSADOS_POR_VEZ = 5000;

interface Troca {
  readonly guia: Guia;
  readonly anterior: Cobranca;
  readonly pagador: Pagador;
}

async function travarGuias(act: Act, guias: readonly Guia[]) {
  const itens = (await itensPorGuia(act, idsDe(guias))).flat();
  return travarDebitos(
    act,
    itens.map(({ debitoId }) => debitoId),
  );
}

/** A nosso número is never used twice, so the guia gets another boleto. Gives the new ones. */
async function trocar(act: Act, trocas: readonly Troca[]): Promise<Cobranca[]> {
  if (trocas.length === 0) return [];
  await retirarCobrancas(
    act,
    trocas.map(({ anterior }) => anterior.id),
    'Recusado pelo banco, e trocado por outro boleto.',
  );
  const novos: Cobranca[] = [];
  for (const [convenioId, suas] of agrupar(trocas, ({ anterior }) => anterior.convenioId)) {
    novos.push(...(await novosBoletos(act, garantido((await convenioPorId(act, [convenioId]))[0]), suas)));
  }
  await gravarCobrancas(act, novos);
  return novos;
}

/**
 * For guias that are asked for again and still stand: a boleto that was written off gets a successor, and so does one
 * that was refused, once its payer's data has changed.
 */
export async function renovarBoletos(act: Act, pedidas: readonly Guia[]): Promise<void> {
  const boletos = (await cobrancasPorGuia(act, idsDe(pedidas))).map(boletoDe);
  const guias = pedidas.filter(({ vencimento }, indice) => {
    const estado = boletos[indice]?.estado;
    return vencimento >= act.hoje && (estado === 'rejeitada' || estado === 'retirada');
  });
  if (guias.length === 0) return;
  await travarGuias(act, guias);
  const situacaoDe = await loadAll(act, situacaoPorGuia, idsDe(guias));
  const cobrancasDe = await loadAll(act, cobrancasPorGuia, idsDe(guias));
  const pagadorDe = await pagadoresDe(act, guias);
  const trocas = guias.flatMap((guia) => {
    const [situacao, anterior, pagador] = [
      situacaoDe(guia.id),
      garantido(boletoDe(cobrancasDe(guia.id))),
      pagadorDe(guia),
    ];
    if (pagador instanceof Recusa) return [];
    const corrigido = situacao === 'RECUSADA' && !isDeepStrictEqual(pagador, anterior.pagador);
    return corrigido || situacao === 'BAIXADA' ? { guia, anterior, pagador } : [];
  });
  await trocar(act, trocas);
}

/** Each boleto's exchange, or why it can have none. */
async function conferirReenvios(act: Act, pedidos: readonly Cobranca[]): Promise<(Troca | Recusa)[]> {
  const guiaIds = pedidos.map(({ guiaId }) => guiaId);
  const guiaDe = await loadAll(act, guiaPorId, guiaIds);
  const guias = guiaIds.map(guiaDe);
  const bloqueios = await recusasPorBloqueio(act, await travarGuias(act, guias), 'guia');
  const bloqueioDe = new Map([...bloqueios].map(([{ id }, recusa]) => [id, recusa]));
  const itensDe = await loadAll(act, itensPorGuia, guiaIds);
  const atualDe = await loadAll(act, cobrancaPorId, idsDe(pedidos));
  const pagadorDe = await pagadoresDe(act, guias);
  return pedidos.map(({ id, guiaId }) => {
    const [guia, anterior, pagador] = [guiaDe(guiaId), atualDe(id), pagadorDe(guiaDe(guiaId))];
    const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `Guia nº ${numeroDe(guia)}. ${causa}`, 'ids');
    if (anterior.tipo !== 'boleto' || anterior.estado !== 'rejeitada')
      return recusar('Só se reenvia um boleto que o banco recusou.');
    if (guia.vencimento < act.hoje)
      return recusar(`Ela venceu em ${formatarData(guia.vencimento)}: baixe o boleto e emita a segunda via.`);
    if (pagador instanceof Recusa) return recusar(pagador.message);
    // The hold on an instalment's debts is its own agreement's, whose end withdraws the boleto.
    const itens = guia.tipo === 'parcelamento' ? [] : itensDe(guiaId);
    const [bloqueio] = itens.flatMap(({ debitoId }) => bloqueioDe.get(debitoId) ?? []);
    return bloqueio ? recusar(bloqueio.message) : { guia, anterior, pagador };
  });
}

/** Sends refused boletos again, with the register and the convênio as they now are. Gives the ids of their successors. */
export async function reenviarBoletos(act: Act, ids: readonly string[]): Promise<string[]> {
  const pedidos = (await cobrancaPorId(act, distintos(ids))).map((um) => encontrado(um, 'o boleto', 'ids'));
  if (pedidos.length === 0 || pedidos.length > MAXIMO_POR_PEDIDO)
    throw entradaInvalida('ids', `Informe de 1 a ${MAXIMO_POR_PEDIDO} boletos.`);
  const trocas = (await conferirReenvios(act, pedidos)).map((troca) => {
    if (troca instanceof Recusa) throw troca;
    return troca;
  });
  return idsDe(await trocar(act, trocas));
}

/** For when the fault was the convênio's. Those that cannot go stay refused. Gives how many went. */
export async function reenviarOsRecusados(act: Act): Promise<number> {
  const recusados = await act.query<Cobranca>(sql`
    select c.* from cobranca c join guia g on g.id = c.guia_id
    where c.tipo = 'boleto' and c.estado = 'rejeitada' and g.vencimento >= ${act.hoje} order by c.id limit ${RECUSADOS_POR_VEZ}`);
  const trocas = (await conferirReenvios(act, recusados)).flatMap((troca) => (troca instanceof Recusa ? [] : troca));
  return (await trocar(act, trocas)).length;
}
