// How cobranças get into an API's queue.
import { agrupar, encontrado, idsDe, indexar, Recusa } from '../../kernel/index.js';
import { newId, sql, wake, type Act, type Sql, type Tx } from '../../platform/index.js';
import { emAtraso } from '../debitos/index.js';
import { guiasACobrar, haInstrucoes, novaCobranca, reapresentarPix, segundaViaPedida } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { apiPorConvenio, apiPorId, type ApiBancaria } from './api-bancaria.js';
import { enviarInstrucoes } from './enviar-instrucoes.js';
import { TIPOS_DE_API } from './tipos-de-api.js';

/** No more at once than this are somebody's carnê or guia, and go ahead of any batch. */
const AVULSAS = 30;

async function enfileirar(tx: Tx, api: ApiBancaria, quais: Sql, urgente: boolean): Promise<void> {
  const { cobra, minutosAntesDeBaixar } = TIPOS_DE_API[api.tipo];
  const { postas } = await tx.one<{ postas: number }>(sql`
    with postas as (
      insert into cobranca_no_banco as n (id, api_id, tentar_em, urgente)
      select c.id, ${api.id}, ${tx.agora}, ${urgente} from cobranca c
      where c.convenio_id = ${api.convenioId} and c.instrucao is not null and c.tipo = ${cobra} and ${quais}
      on conflict (tenant_id, id) do update set tentativas = 0, urgente = excluded.urgente,
        tentar_em = greatest(excluded.tentar_em, n.registrada_em + make_interval(mins => ${minutosAntesDeBaixar}))
      returning 1
    ) select count(*)::int as postas from postas`);
  if (postas > 0 && api.ativa) await wake(tx, enviarInstrucoes, api.id);
}

/** Those that were waiting before the API was set up, or that a refused remessa gave back. */
export const enfileirarEsquecidas = (tx: Tx, api: ApiBancaria): Promise<void> =>
  enfileirar(tx, api, sql`not exists (select from cobranca_no_banco where id = c.id and tentar_em is not null)`, false);

const novasInstrucoes = haInstrucoes.handler(async (act, cobrancas) => {
  const porConvenio = agrupar(cobrancas, ({ convenioId }) => convenioId);
  for (const api of await apiPorConvenio(act, [...porConvenio.keys()])) {
    if (!api) continue;
    const ids = idsDe(porConvenio.get(api.convenioId) ?? []);
    await enfileirar(act, api, sql`c.id = any(${ids})`, ids.length <= AVULSAS);
  }
});

/** A guia that is born overdue, as a carnê's early parcelas may be, keeps its static code: no bank would register it. */
const pixDinamico = guiasACobrar.handler(async (act, lote) => {
  const [api] = await apiPorConvenio(act, [lote.convenio.id]);
  if (!api?.ativa || TIPOS_DE_API[api.tipo].cobra !== 'pix_dinamico') return;
  const regras = await regrasDe(act);
  const noPrazo = indexar(
    lote.guias.filter(({ vencimento }) => !emAtraso(regras, vencimento, act.hoje)),
    ({ id }) => id,
  );
  lote.cobrancas = lote.cobrancas.map((cobranca) => {
    const guia = cobranca.tipo === 'pix' && noPrazo.get(cobranca.guiaId);
    return guia
      ? novaCobranca(guia, lote.convenio, { tipo: 'pix_dinamico', chave: newId().replaceAll('-', '') })
      : cobranca;
  });
});

/** Somebody is waiting for a guia that a batch issued. */
const passarAFrente = segundaViaPedida.handler(async (act, guiaId) => {
  await act.query(sql`
    update cobranca_no_banco set urgente = true
    where id = any(array(select id from cobranca where guia_id = ${guiaId} and estado = 'pendente'))`);
});

/** For when the cause of the refusals, such as a wrong key, has been mended. */
export async function reenviarPixRecusados(act: Act, id: string): Promise<void> {
  const { convenioId } = encontrado((await apiPorId(act, [id]))[0], 'a API', 'id');
  const ids = await reapresentarPix(act, convenioId);
  if (ids.length === 0) throw new Recusa('OPERACAO_RECUSADA', 'Nenhuma guia a vencer tem um Pix recusado.');
  await act.query(sql`update cobranca_no_banco set recusa = null where id = any(${ids})`);
}

export const ganchos = [novasInstrucoes, pixDinamico, passarAFrente];
