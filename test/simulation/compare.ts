// What the product has on record, beside what the model foresees. Both are worded as `key → figures`, so that a difference
// names its taxpayer and its record.
import { lerDebitos, faseDoDebito } from '../../core/modules/debitos/index.js';
import { demonstrativoDe } from '../../core/modules/estoque/index.js';
import { prescricoesDe } from '../../core/modules/prescricao/index.js';
import { sql } from '../../core/platform/index.js';
import { openOf } from './model/collection.js';
import { lastDay, phaseOf } from './model/law.js';

const worded = (fields) =>
  JSON.stringify(fields, (_, value) => (typeof value === 'bigint' ? Number(value) : (value ?? null)));

/** Each kind of record: the product's rows, which have `person`, `key` and figures, and the same of a model's account. */
const RECORDS = {
  debt: [
    sql`select r.contribuinte_id as person, d.vencimento as key, m.*, ${faseDoDebito(sql`d.id`)} as phase
      from debito d join responsavel r using (lancamento_id), lateral (
        select sum(valor)::bigint as open, coalesce(-sum(valor) filter (where tipo = 'pagamento'), 0)::bigint as paid,
          coalesce(-sum(valor) filter (where tipo = 'extincao'), 0)::bigint as prescribed
        from movimento where debito_id = d.id) m`,
    ({ debts }) =>
      debts.map((debt) => ({
        key: debt.due,
        open: debt.open,
        paid: debt.paid + debt.fees,
        prescribed: debt.writeOffs.reduce((total, { taken }) => total + taken, 0n),
        phase: phaseOf(debt),
      })),
  ],
  payment: [
    sql`select g.contribuinte_id as person, coalesce(t.cda_id::text, p.autenticacao) as key, p.pago_em as day, m.*
      from pagamento p join guia g on g.id = p.guia_id left join protesto t on t.pagamento_id = p.id, lateral (
        select coalesce(-sum(valor) filter (where conta = 'debito'), 0)::bigint as applied,
          coalesce(-sum(valor) filter (where conta = 'contribuinte'), 0)::bigint as credit
        from movimento where pagamento_id = p.id and tipo = 'pagamento') m`,
    ({ payments }) =>
      payments.map(({ key, day, amount, applied, reversed }) => ({
        key,
        day,
        applied: reversed ? 0n : applied,
        credit: reversed ? 0n : amount - applied,
      })),
  ],
  agreement: [
    sql`select contribuinte_id as person, firmado_em as key, desconto as discount,
        (select string_agg(concat_ws(' ', numero, vencimento, amortizacao, juros), ', ' order by numero)
          from prestacao where parcelamento_id = t.id) as instalments,
        (select coalesce(-sum(valor), 0)::bigint from movimento where tipo = 'abatimento' and pagamento_id = any(array(
          select pagamento_id from prestacao p join movimento on prestacao_id = p.id where parcelamento_id = t.id))) as earned,
        prazo_do_aviso as deadline, quitado_em as paid_off_on, rescindido_em as rescinded_on, causa_da_rescisao as cause
      from parcelamento t`,
    ({ agreements }) =>
      agreements.map(({ day, discount, instalments, earned, deadline, paidOffOn, rescindedOn, cause }) => ({
        key: day,
        discount,
        instalments: instalments.map((one) => [one.number, one.due, one.amortised, one.interest].join(' ')).join(', '),
        ...{ earned, deadline, paidOffOn, rescindedOn, cause },
      })),
  ],
  inscription: [
    sql`select contribuinte_id as person, concat_ws(' ', exercicio, 'on', inscrita_em, 'of', valor) as key, estornada_em as reversed_on
      from inscricao_em_divida`,
    ({ inscriptions }) =>
      inscriptions.map(({ year, day, amount, reversedOn }) => ({ key: `${year} on ${day} of ${amount}`, reversedOn })),
  ],
  cda: [
    sql`select contribuinte_id as person, emitida_em as key, cancelada_em is not null as cancelled,
      (select count(*) from inscricao_da_cda where cda_id = cda.id) as termos from cda`,
    ({ cdas }) =>
      cdas.map(({ day, cancelled = false, inscriptions }) => ({ key: day, cancelled, termos: inscriptions.length })),
  ],
  title: [
    sql`select t.contribuinte_id as person, c.emitida_em as key, enviado_em as sent, t.valor as amount, situacao as outcome,
        exists (select from pedido_ao_cartorio where protesto_id = t.id and tipo = 'desistencia') as asked_back,
        anuencia_id is not null as consent
      from protesto t join cda c on c.id = t.cda_id`,
    ({ cdas }) =>
      cdas
        .filter(({ title }) => title)
        .map(({ day, title }) => ({
          ...{ key: day, sent: title.day, amount: title.amount, outcome: title.outcome ?? 'no_cartorio' },
          askedBack: title.askedBack ?? false,
          consent: title.outcome === 'protestado' && openOf(title).length === 0,
        })),
  ],
  suit: [
    sql`select contribuinte_id as person, preparada_em as key, valor_da_causa as amount, ajuizada_em as filed from execucao_fiscal`,
    ({ suits }) => suits.map(({ day, amount, filed }) => ({ key: day, amount, filed })),
  ],
};

/** Each sequence that does not run 1, 2, 3… It does not rely on `erario verify`, which has checks of its own for this. */
const GAPS = sql`
  select sequence from (
    select 'guia' as sequence, numero from guia union all select 'ajuste', numero from ajuste
    union all select 'protesto', numero from protesto union all select 'livro', numero from livro_da_divida
    union all select 'termo ' || livro_id, numero from inscricao_em_divida union all select 'cda ' || ano, numero from cda
    union all select 'parcelamento ' || ano, numero from parcelamento
    union all select 'execucao ' || ano, numero from execucao_fiscal) n
  group by sequence having min(numero) <> 1 or max(numero) <> count(*) or count(distinct numero) <> count(*)`;

async function statementOf(tx, month) {
  const { total } = (await demonstrativoDe(tx, month, month)) ?? {};
  if (!total) return undefined;
  const baixa = (tipo) => total.baixas.find((one) => one.tipo === tipo)?.valor.total ?? 0n;
  return {
    ...{
      opening: total.saldoAnterior.total,
      inscribed: total.inscrito.total,
      paid: total.pago.total,
      fees: total.honorarios,
    },
    ...{ waived: baixa('desconto'), prescribed: baixa('prescricao'), reversed: baixa('estorno') },
    ...{ updated: total.atualizado.total, closing: total.saldoFinal.total, principal: total.saldoFinal.principal },
    ...total.situacoes,
  };
}

/** Where the two disagree at the end of a month, whose `statement` the model gives. */
export async function differences(tx, people, month, statement) {
  const [product, model] = [new Map(), new Map()];
  const nameOf = new Map(people.map(({ id, name }) => [id, name]));
  for (const [kind, [query, rowsOf]] of Object.entries(RECORDS)) {
    for (const { person, key, ...fields } of await tx.query(query)) {
      const name = `${nameOf.get(person)}: ${kind} ${key}`;
      product.set(product.has(name) ? `${name}, again` : name, worded(fields));
    }
    for (const { name, account } of people)
      for (const { key, ...fields } of rowsOf(account)) model.set(`${name}: ${kind} ${key}`, worded(fields));
  }

  const open = new Map(people.flatMap(({ name, account }) => openOf(account).map((debt) => [debt.id, { name, debt }])));
  const debitos = await lerDebitos(tx, sql`id = any(${[...open.keys()]})`);
  for (const [i, { ultimoDia }] of (await prescricoesDe(tx, debitos)).entries()) {
    const { name, debt } = open.get(debitos[i].id);
    product.set(`${name}: last day of ${debt.due}`, ultimoDia);
    model.set(`${name}: last day of ${debt.due}`, lastDay(debt));
  }

  // The statement starts with the first inscription.
  product.set('statement', worded(await statementOf(tx, month)));
  model.set('statement', worded(people.some(({ account }) => account.inscriptions.length > 0) ? statement : null));
  for (const { sequence } of await tx.query(GAPS)) product.set(`numbers of ${sequence}`, 'a gap');

  return [...new Set([...model.keys(), ...product.keys()])]
    .filter((key) => product.get(key) !== model.get(key))
    .map((key) => `${key}\n  product ${product.get(key)}\n  model   ${model.get(key)}`);
}
