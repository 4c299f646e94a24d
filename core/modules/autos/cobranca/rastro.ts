// Nothing changes what an auto demands without its case knowing.
import { garantido, Recusa } from '../../../kernel/index.js';
import { loadAll, sql, type Act } from '../../../platform/index.js';
import { tiposDeAjuste, type Ajuste } from '../../ajustes/index.js';
import { concessoesMudaram, debitosCancelados } from '../../debitos/index.js';
import { cancelamentoPedido } from '../../lancamentos/index.js';
import { registrarAndamento, travarProcessos } from '../../processos/index.js';
import { ehDeAuto, itemComOAuto, origemItemDeAuto } from './origem.js';

const TIPO = 'alteracao_de_auto';

export const recusarCancelamentoAvulso = cancelamentoPedido.handler((_act, lancamento) => {
  if (!ehDeAuto(lancamento)) return Promise.resolve();
  const saida = 'Cancele o auto, na página do seu processo, ou reduza o item pela decisão de uma impugnação.';
  return Promise.reject(
    new Recusa('OPERACAO_RECUSADA', `Este lançamento é de um auto de infração. ${saida}`, 'lancamentoId'),
  );
});

/** The ajuste that this act asks for or approves. */
async function ajusteDoAto(act: Act): Promise<string | undefined> {
  const ajuste = await act.first<Ajuste>(
    sql`select * from ajuste where ato_id = ${act.atoId} or decisao_id = ${act.atoId} order by id desc limit 1`,
  );
  if (!ajuste) return undefined;
  const { nome } = garantido(tiposDeAjuste.of(act.app).find(({ codigo }) => codigo === ajuste.tipo));
  const processo = ajuste.processo ? ` Processo: ${ajuste.processo}.` : '';
  return `Ajuste nº ${ajuste.numero}: ${nome}${ajuste.desfazId ? ' (desfazimento)' : ''}.${processo}`;
}

/** One andamento for each item that an act touches. With no ajuste, `senao` says what happened, or nothing is written. */
async function registrar(act: Act, debitoIds: readonly string[], senao?: string): Promise<void> {
  const tocados = await act.query<{ origemId: string }>(
    sql`select distinct origem_id from debito where id = any(${debitoIds}) and origem_tipo = ${origemItemDeAuto.tipo} order by 1`,
  );
  const itemIds = tocados.map(({ origemId }) => origemId);
  const itens = itemIds.map(await loadAll(act, itemComOAuto, itemIds)).filter(({ canceladoEm }) => !canceladoEm);
  const texto = itens.length > 0 && ((await ajusteDoAto(act)) ?? senao);
  if (!texto) return;
  for (const { auto, numero, processoId } of itens) {
    const titulo = `Auto de infração nº ${auto}: débitos do item ${numero} alterados`;
    const processo = garantido((await travarProcessos(act, sql`t.id = ${processoId}`))[0]);
    if (await act.count(sql`andamento where ato_id = ${act.atoId} and tipo = ${TIPO} and titulo = ${titulo}`)) continue;
    await registrarAndamento(act, processo, { tipo: TIPO, titulo, texto, automatico: true });
  }
}

export const registrarAsRevisoes = debitosCancelados.handler((act, debitoIds) =>
  registrar(act, debitoIds, `Lançamento cancelado ou revisto por ${act.actor.nome}.`),
);

export const registrarAsConcessoes = concessoesMudaram.handler((act, { debitoIds }) => registrar(act, debitoIds));
