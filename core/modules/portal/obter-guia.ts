import { distintos, encontrado, exigirSomenteUm, garantido, Recusa, somar } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { origemPorId, travarDebitosDoPedido } from '../debitos/index.js';
import { emitirCarne, emitirGuia, emitirSegundaVia, guiasDosDebitos, guiasPorCarne } from '../guias/index.js';
import { consultarImovel } from './imovel-consultado.js';
import { guiaDasPrestacoes } from './prestacoes-consultadas.js';

export interface Escolha {
  debitoIds?: readonly string[] | null;
  cotaUnicaDe?: string | null;
  parcelamentoId?: string | null;
}

async function daCotaUnica(act: Act, imovelId: string, lancamentoId: string): Promise<string> {
  const doImovel = await act.first(
    sql`select from debito where lancamento_id = ${lancamentoId} and origem_id = ${imovelId}`,
  );
  encontrado(doImovel, 'o lançamento', 'cotaUnicaDe');
  const { cotasUnicas } = await consultarImovel(act, imovelId);
  if (cotasUnicas.some((cota) => cota.lancamentoId === lancamentoId)) {
    const guias = (await guiasPorCarne(act, [await emitirCarne(act, lancamentoId)])).flat();
    const cotaUnica = guias.find(({ tipo }) => tipo === 'cota_unica');
    if (cotaUnica) return cotaUnica.id;
  }
  throw new Recusa('OPERACAO_RECUSADA', 'A cota única não vale mais. Escolha as parcelas a pagar.', 'cotaUnicaDe');
}

/** The newest unpaid guia for just these debts, at today's price and in today's owner's name. */
async function guiaAnterior(act: Act, imovelId: string, ids: readonly string[]): Promise<string | undefined> {
  const { debitos } = await consultarImovel(act, imovelId);
  const valor = somar(debitos, ({ id, total }) => (ids.includes(id) ? total : 0n));
  const { titular } = garantido((await origemPorId(act, [imovelId]))[0]);
  const guia = await act.first<{ id: string }>(sql`
    select id from guia g
    where id = any(${guiasDosDebitos(sql`d.id = ${ids[0]}`)}) and tipo in ('parcela', 'avulsa') and valor = ${valor}
      and contribuinte_id is not distinct from ${titular?.id ?? null}
      and array(select debito_id from item_da_guia where guia_id = g.id order by 1) = ${[...ids].sort()}
      and not exists (select from cobranca where guia_id = g.id and estado = 'paga')
    order by numero desc limit 1`);
  return guia?.id;
}

async function dosDebitos(act: Act, imovelId: string, pedidos: readonly string[]): Promise<string> {
  const debitoIds = distintos(pedidos);
  const proprios = await act.count(sql`debito where id = any(${debitoIds}) and origem_id = ${imovelId}`);
  if (proprios < debitoIds.length)
    throw new Recusa('NAO_ENCONTRADO', 'Um dos débitos não é deste imóvel.', 'debitoIds');
  // Before looking, so that two requests at once do not both find nothing.
  await travarDebitosDoPedido(act, debitoIds);
  const guiaId = await guiaAnterior(act, imovelId, debitoIds);
  return guiaId ? emitirSegundaVia(act, { guiaId }) : emitirGuia(act, { debitoIds });
}

/** A guia for some of a property's debts. Asking again gives the same one for as long as it holds. Gives its id. */
export function obterGuia(
  act: Act,
  imovelId: string,
  { debitoIds, cotaUnicaDe, parcelamentoId }: Escolha,
): Promise<string> {
  exigirSomenteUm({ debitoIds, cotaUnicaDe, parcelamentoId });
  if (parcelamentoId) return guiaDasPrestacoes(act, imovelId, parcelamentoId);
  return cotaUnicaDe ? daCotaUnica(act, imovelId, cotaUnicaDe) : dosDebitos(act, imovelId, debitoIds ?? []);
}
