import { distintos, garantido, idsDe, indexar } from '../../kernel/index.js';
import { insertRows, loadAll, sql, type Act, type Sql, type Tx } from '../../platform/index.js';
import {
  concessoesMudaram,
  debitosBloqueados,
  debitosEmAberto,
  origemPorId,
  temSaldo,
  travarDebitos,
  VENCIMENTO_VIGENTE,
} from '../debitos/index.js';
import {
  emItens,
  gravarCobrancas,
  gravarGuias,
  identificadorDaGuia,
  novaCobranca,
  retirarCobrancas,
  type Convenio,
} from '../guias/index.js';
import { lancamentoPorId } from '../lancamentos/index.js';
import type { Vencimentos } from '../remessas/index.js';
import type { AdesaoAoDebito } from './adesao.js';

const ADESOES_POR_TRECHO = 500;

const vencimentoDe = (debitoId: Sql): Sql => sql`(select ${VENCIMENTO_VIGENTE} from debito t where t.id = ${debitoId})`;

/**
 * Whether the debt `d` is to be asked of the adesão in force on its property. An earlier request bars another unless it
 * is certain that it will never be debited: it never left, the bank cancelled it, or it was refused for another account.
 * So does a request for the same parcela of a lançamento that this one replaced, until its debit is in the balance.
 */
const aPedir = (tx: Tx, { de, ate }: Vencimentos): Sql => sql`
  ${vencimentoDe(sql`d.id`)} between ${de} and ${ate}
  and not exists (
    select from bloqueio b where b.debito_id = d.id and (b.levantado_em is null or b.levantado_em > ${tx.hoje}))
  and not exists (
    select from lancamento atual join lancamento versao using (origem_id, tributo, fato_gerador)
    join debito igual on igual.lancamento_id = versao.id and igual.parcela = d.parcela
    join pedido_de_debito p on p.debito_id = igual.id
    join cobranca c on c.id = p.id join adesao_ao_debito sua on sua.id = p.adesao_id
    where atual.id = d.lancamento_id and not case c.estado
      when 'paga' then igual.id <> d.id
      when 'retirada' then not c.baixa_pedida or p.resultado is not distinct from '99'
      when 'rejeitada' then sua.fim is not null
      else false end)`;

export function contarDebitosAPedir(tx: Tx, convenio: Convenio, vencimentos: Vencimentos): Promise<number> {
  return tx.count(sql`
    adesao_ao_debito a join debito d on d.origem_id = a.imovel_id
    where a.convenio_id = ${convenio.id} and a.fim is null and ${aPedir(tx, vencimentos)} and ${temSaldo(sql`d.id`)}`);
}

/** Each parcela gets a guia of its own, for its balance on its due date, which only the bank's debit pays. */
async function pedir(act: Act, convenio: Convenio, adesoes: readonly AdesaoAoDebito[], vencimentos: Vencimentos) {
  const adesaoDe = indexar(adesoes, ({ imovelId }) => imovelId);
  const quais = sql`d.origem_id = any(${[...adesaoDe.keys()]}) and ${aPedir(act, vencimentos)}`;
  const travados = await travarDebitos(act, idsDe(await act.query(sql`select id from debito d where ${quais}`)));
  // Asked again under the locks, for a payment or another remessa may have come first.
  const abertos = await debitosEmAberto(act, sql`d.id = any(${idsDe(travados)}) and ${aPedir(act, vencimentos)}`);
  const debitos = abertos.map(({ debito }) => debito);
  const origemDe = await loadAll(act, origemPorId, distintos(debitos.map(({ origemId }) => origemId)));
  const lancamentoDe = await loadAll(act, lancamentoPorId, distintos(debitos.map(({ lancamentoId }) => lancamentoId)));

  const novas = abertos.map(({ debito: { origemId, lancamentoId, vencimento }, saldo }) => ({
    tipo: 'avulsa' as const,
    vencimento,
    itens: emItens(saldo),
    origemId,
    contribuinteId: origemDe(origemId).titular?.id ?? null,
    exemplo: lancamentoDe(lancamentoId).exemplo,
  }));
  const cobrancas = (await gravarGuias(act, novas, convenio)).map((guia) =>
    novaCobranca(guia, convenio, { tipo: 'debito_automatico', chave: `DA${identificadorDaGuia(act, guia)}` }),
  );
  await gravarCobrancas(act, cobrancas);
  await insertRows(
    act,
    'pedido_de_debito',
    debitos.map(({ id: debitoId, origemId }, indice) => ({
      id: garantido(cobrancas[indice]).id,
      adesaoId: garantido(adesaoDe.get(origemId)).id,
      debitoId,
    })),
  );
}

/** Asks for the debts of the next few adesões, and gives the last of these. They are locked, so none ends meanwhile. */
export async function pedirDebitos(
  act: Act,
  convenio: Convenio,
  { de, ate }: Vencimentos,
  depoisDe: string,
): Promise<string | null> {
  const adesoes = await act.query<AdesaoAoDebito>(sql`
    select * from adesao_ao_debito where convenio_id = ${convenio.id} and fim is null and id > ${depoisDe}
    order by id limit ${ADESOES_POR_TRECHO} for share`);
  // The Tarefa may be resumed on a later day.
  await pedir(act, convenio, adesoes, { de: de < act.hoje ? act.hoje : de, ate });
  return adesoes.at(-1)?.id ?? null;
}

async function retirarPedidos(act: Act, quais: Sql, motivo: string): Promise<void> {
  const pedidos = await act.query<{ id: string }>(sql`
    select p.id from pedido_de_debito p join cobranca c on c.id = p.id join guia g on g.id = c.guia_id
    where c.estado = 'pendente' and ${quais}`);
  if (pedidos.length > 0) await retirarCobrancas(act, idsDe(pedidos), motivo);
}

/** Such a debt may still be paid on the day that was asked, but the town must not take it. */
export const pedidosSeguemOsDebitos = [
  debitosBloqueados.handler((act, debitoIds) =>
    retirarPedidos(act, sql`p.debito_id = any(${debitoIds})`, 'A cobrança da parcela foi suspensa.'),
  ),
  concessoesMudaram.handler((act, { debitoIds }) =>
    retirarPedidos(
      act,
      sql`p.debito_id = any(${debitoIds}) and g.vencimento <> ${vencimentoDe(sql`p.debito_id`)}`,
      'O vencimento da parcela mudou.',
    ),
  ),
];
