import { isDeepStrictEqual } from 'node:util';
import { agrupar, encontrado, formatarData, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { loadAll, type Act } from '../../platform/index.js';
import { exigirDesbloqueados, travarDebitos } from '../debitos/index.js';
import { novosBoletos } from './boleto.js';
import { boletoDe, cobrancaPorId, cobrancasPorGuia, type Cobranca } from './cobranca.js';
import { convenioPorId } from './convenio.js';
import { guiaPorId, itensPorGuia, numeroDe, type Guia } from './guia.js';
import { pagadoresDe, type Pagador } from './pagador.js';
import { gravarCobrancas, retirarCobrancas } from './registro.js';
import { situacaoPorGuia } from './situacao.js';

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

/** Sends refused boletos again, with the register and the convênio as they now are. Gives the ids of their successors. */
export async function reenviarBoletos(act: Act, ids: readonly string[]): Promise<string[]> {
  const pedidos = (await cobrancaPorId(act, ids)).map((um) => encontrado(um, 'o boleto', 'ids'));
  const guias = (
    await guiaPorId(
      act,
      pedidos.map(({ guiaId }) => guiaId),
    )
  ).map((guia) => garantido(guia));
  await exigirDesbloqueados(act, await travarGuias(act, guias), 'guia');
  const atualDe = await loadAll(act, cobrancaPorId, ids);
  const pagadorDe = await pagadoresDe(act, guias);
  const trocas = guias.map((guia, indice) => {
    const [anterior, pagador] = [atualDe(garantido(ids[indice])), pagadorDe(guia)];
    const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `Guia nº ${numeroDe(guia)}: ${causa}`, 'ids');
    if (anterior.tipo !== 'boleto' || anterior.estado !== 'rejeitada')
      throw recusar('só se reenvia um boleto que o banco recusou.');
    if (guia.vencimento < act.hoje)
      throw recusar(`venceu em ${formatarData(guia.vencimento)}. Baixe o boleto e emita a segunda via.`);
    if (pagador instanceof Recusa) throw recusar(pagador.message);
    return { guia, anterior, pagador };
  });
  return idsDe(await trocar(act, trocas));
}
