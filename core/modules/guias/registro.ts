import { idsDe } from '../../kernel/index.js';
import { emit, Hook, insertRows, sql, type Act, type Sql } from '../../platform/index.js';
import { saldosDiminuiram } from '../debitos/index.js';
import type { Cobranca } from './cobranca.js';

/** Runs with the cobranças of which a bank has just got something to be told. */
export const haInstrucoes = new Hook<readonly Cobranca[]>();

/** Runs with the ids of cobranças that a bank has just shown to know of, whatever it said. */
export const oBancoRespondeu = new Hook<readonly string[]>();

/** A registered cobrança `c` that is neither paid nor withdrawn. Worded as the partial index is. */
export const EM_ABERTO = sql`c.tipo not in ('codigo_de_barras', 'pix') and c.estado in ('pendente', 'rejeitada', 'ativa')`;

/** The guia of `c` asks for more principal than its debts still have. */
const SEM_EFEITO = sql`(
  select sum((select coalesce(sum(valor), 0) from movimento m where m.debito_id = i.debito_id and m.componente = 'principal'))
    < sum((select sum((linha ->> 2)::bigint) from json_array_elements(i.linhas) linha where linha ->> 1 = 'principal'))
  from item_da_guia i where i.guia_id = c.guia_id)`;

const GUIA_SEM_EFEITO = 'Os débitos da guia, ou parte deles, foram pagos ou cancelados.';

export interface RespostaDoBanco {
  readonly id: string;
  readonly motivo: string;
}

const respostas = (lista: readonly RespostaDoBanco[]) =>
  sql`unnest(${idsDe(lista)}::uuid[], ${lista.map(({ motivo }) => motivo)}::text[]) r (id, motivo)`;

async function avisarDasInstrucoes(act: Act, cobrancas: readonly Cobranca[]): Promise<void> {
  const instruidas = cobrancas.filter(({ instrucao }) => instrucao);
  if (instruidas.length > 0) await haInstrucoes.run(act, instruidas);
}

async function anunciar(act: Act, evento: 'aceita' | 'rejeitada' | 'retirada', cobrancas: readonly Cobranca[]) {
  const dados = cobrancas.map(({ id, guiaId, tipo }) => ({ cobrancaId: id, guiaId, tipo }));
  await emit(act, `cobranca.${evento}`, dados);
  await avisarDasInstrucoes(act, cobrancas);
  return idsDe(cobrancas);
}

/** Stores what `novaCobranca` made. */
export async function gravarCobrancas(act: Act, cobrancas: readonly Cobranca[]): Promise<void> {
  await insertRows(act, 'cobranca', cobrancas);
  await avisarDasInstrucoes(act, cobrancas);
}

/** The bank has been told. One whose instruction changed in the meantime keeps the new one. */
export async function marcarComoEnviadas(
  act: Act,
  enviadas: readonly Pick<Cobranca, 'id' | 'instrucao'>[],
): Promise<void> {
  await act.query(sql`
    update cobranca c set instrucao = null
    from unnest(${idsDe(enviadas)}::uuid[], ${enviadas.map(({ instrucao }) => instrucao)}::text[]) e (id, instrucao)
    where c.id = e.id and c.instrucao = e.instrucao`);
}

async function retirar(act: Act, quais: Sql, motivo: string): Promise<string[]> {
  const noBanco = sql`(c.estado <> 'rejeitada' and c.instrucao is distinct from 'registrar')`;
  const retiradas = await act.query<Cobranca>(sql`
    update cobranca c
    set estado = 'retirada', motivo = ${motivo}, instrucao = case when ${noBanco} then 'baixar' end, baixa_pedida = ${noBanco}
    where ${EM_ABERTO} and ${quais} returning c.*`);
  return anunciar(act, 'retirada', retiradas);
}

/** The town takes registered cobranças back, and tells the bank of those it has heard of. Gives the ids that changed. */
export const retirarCobrancas = (act: Act, ids: readonly string[], motivo: string): Promise<string[]> =>
  retirar(act, sql`c.id = any(${ids})`, motivo);

/** Of every guia of these debts, as when they go to the notary or into an agreement. */
export const retirarCobrancasDosDebitos = (act: Act, debitoIds: readonly string[], motivo: string): Promise<string[]> =>
  retirar(
    act,
    sql`c.guia_id = any(array(select guia_id from item_da_guia where debito_id = any(${debitoIds})))`,
    motivo,
  );

export const retirarAsSemEfeito = saldosDiminuiram.handler(async (act, debitoIds) => {
  if (!(await act.first(sql`select from cobranca c where ${EM_ABERTO} limit 1`))) return;
  const guias = sql`array(select guia_id from item_da_guia where debito_id = any(${debitoIds}))`;
  await retirar(act, sql`c.guia_id = any(${guias}) and ${SEM_EFEITO}`, GUIA_SEM_EFEITO);
});

/**
 * The bank registered them, perhaps with a Pix code. One that was withdrawn while the request was on its way is now to be
 * written off. Gives the ids that changed.
 */
export async function aceitarCobrancas(
  act: Act,
  aceitas: readonly { id: string; copiaECola?: string | null }[],
): Promise<string[]> {
  if (aceitas.length === 0) return [];
  const ids = idsDe(aceitas);
  await oBancoRespondeu.run(act, ids);
  const ativas = await act.query<Cobranca>(sql`
    update cobranca c set estado = 'ativa', instrucao = null, motivo = null, copia_e_cola = coalesce(a.pix, c.copia_e_cola)
    from unnest(${ids}::uuid[], ${aceitas.map(({ copiaECola }) => copiaECola || null)}::text[]) a (id, pix)
    where c.id = a.id and c.estado in ('pendente', 'rejeitada') returning c.*`);
  const tardias = await act.query<Cobranca>(sql`
    update cobranca set instrucao = 'baixar', baixa_pedida = true
    where id = any(${ids}) and estado = 'retirada' and not baixa_pedida returning *`);
  await avisarDasInstrucoes(act, tardias);
  await anunciar(act, 'aceita', ativas);
  // A carnê is issued without locking its debts, so a payment of that moment may not have seen these.
  await retirar(act, sql`c.id = any(${idsDe(ativas)}) and ${SEM_EFEITO}`, GUIA_SEM_EFEITO);
  return idsDe(ativas);
}

/** The bank refused to register them. One that it has accepted stays payable. Gives the ids that changed. */
export async function rejeitarCobrancas(act: Act, recusadas: readonly RespostaDoBanco[]): Promise<string[]> {
  if (recusadas.length === 0) return [];
  await oBancoRespondeu.run(act, idsDe(recusadas));
  await act.query(
    sql`update cobranca set instrucao = null where id = any(${idsDe(recusadas)}) and estado = 'retirada'`,
  );
  const rejeitadas = await act.query<Cobranca>(sql`
    update cobranca c set estado = 'rejeitada', instrucao = null, motivo = r.motivo from ${respostas(recusadas)}
    where c.id = r.id and c.estado = 'pendente' returning c.*`);
  return anunciar(act, 'rejeitada', rejeitadas);
}

/** Asks again for a convênio's refused Pix whose guias are not overdue. The bank never had them, so they keep their txids. */
export async function reapresentarPix(act: Act, convenioId: string): Promise<string[]> {
  const pendentes = await act.query<Cobranca>(sql`
    update cobranca c set estado = 'pendente', instrucao = 'registrar', motivo = null from guia g
    where c.convenio_id = ${convenioId} and c.tipo = 'pix_dinamico' and c.estado = 'rejeitada'
      and g.id = c.guia_id and g.vencimento >= ${act.hoje} returning c.*`);
  await avisarDasInstrucoes(act, pendentes);
  return idsDe(pendentes);
}

/** The bank no longer has them, whether it was asked or their time ran out. Gives the ids that were still open. */
export async function confirmarBaixas(act: Act, baixadas: readonly RespostaDoBanco[]): Promise<string[]> {
  if (baixadas.length === 0) return [];
  await oBancoRespondeu.run(act, idsDe(baixadas));
  const retiradas = await act.query<Cobranca>(sql`
    update cobranca c set estado = 'retirada', instrucao = null, motivo = r.motivo from ${respostas(baixadas)}
    where c.id = r.id and ${EM_ABERTO} returning c.*`);
  await act.query(sql`
    update cobranca set instrucao = null, baixa_pedida = true where id = any(${idsDe(baixadas)}) and estado = 'retirada'`);
  return anunciar(act, 'retirada', retiradas);
}

export async function marcarComoPagas(act: Act, cobrancaIds: readonly string[]): Promise<void> {
  if (cobrancaIds.length === 0) return;
  await oBancoRespondeu.run(act, cobrancaIds);
  await act.query(sql`
    update cobranca set estado = 'paga', instrucao = null, motivo = null where id = any(${cobrancaIds}) and estado <> 'paga'`);
}

/**
 * Its payment was reversed. A local code can be paid again, but a registered one is spent. A bank may reopen a boleto, as
 * when a cheque bounces, so it is asked to write that off.
 */
export async function marcarComoNaoPaga(act: Act, cobrancaId: string): Promise<void> {
  await act.query(
    sql`update cobranca set estado = 'ativa' where id = ${cobrancaId} and tipo in ('codigo_de_barras', 'pix')`,
  );
  const gastas = await act.query<Cobranca>(sql`
    update cobranca set estado = 'retirada', motivo = 'O seu pagamento foi estornado.', baixa_pedida = true,
      instrucao = case when tipo = 'boleto' then 'baixar' end
    where id = ${cobrancaId} and estado = 'paga' returning *`);
  await anunciar(act, 'retirada', gastas);
}
