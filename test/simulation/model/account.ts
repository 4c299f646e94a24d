// One taxpayer's debts and payments. It trusts no balance: after any news, all the payments are read again, in the order in
// which they were made.
import { carne, divide, least, share, sum } from '../../ledger-model.js';
import { Agreement, slice, totalOf } from './agreement.js';
import { addDays, isLate } from './days.js';
import { FEES, inStock, isPrescribed, owed, phaseOf } from './law.js';

export const agreementsOf = (debt) => debt.history.flatMap(({ agreement }) => agreement ?? []);
export const isAgreed = (debt) => agreementsOf(debt).some(({ inForce }) => inForce);
export const isSuspended = (debt) => debt.history.some(({ suspension }) => suspension && !suspension.to);
export const isAtNotary = (debt) => Boolean(debt.cda?.title?.pending && debt.cda.title.debts.includes(debt));
export const isHeld = (debt) => isAgreed(debt) || isSuspended(debt) || isAtNotary(debt);
export const isCollectable = (debt, day) =>
  debt.open > 0n && isLate(debt.due, day) && !isHeld(debt) && !isPrescribed(debt, day);

/** A payment of a hold's first day is taken to have come before it. */
export const wasAgreedOn = (debt, day) =>
  agreementsOf(debt).some(({ spells }) => spells.some(({ from, to = '9999' }) => from < day && day < to));

/** A write-off takes what earlier payments leave, and no more than was approved. */
const payable = (debt, day) =>
  debt.writeOffs.reduce((left, off) => (off.barsFrom <= day ? left - least(off.limit, left) : left), debt.open);

/** What an ordinary guia asks for, or an agreement's after its rescission. */
function askedOfDebts({ offer, day }, asIssued) {
  return offer.items.flatMap(({ debt, parts }) => {
    const left = wasAgreedOn(debt, day) ? 0n : payable(debt, day);
    const amounts =
      asIssued && parts ? parts.map((part) => divide(part * least(left, parts[0]), parts[0])) : owed(debt, day, left);
    return amounts.map((amount, part) => ({ debt, part, amount }));
  });
}

/** An instalment's interest and multa go to its debts, in proportion to their principal. */
function askedOfInstalment({ offer, day }, asIssued, rest) {
  const issued = offer.asked.get(rest.instalment);
  const extras = asIssued
    ? issued.extras.map((extra) => divide(extra * rest.amount, issued.amount))
    : offer.agreement.extras(rest, day);
  const principals = rest.lines.filter(({ part, amount }) => part === 0 && amount > 0n);
  const over = principals.length > 0 ? principals : rest.lines;
  const weights = over.map(({ amount }) => amount);
  const spread = (extra, i) => share(extra, weights).map((amount, j) => ({ debt: over[j].debt, part: i + 1, amount }));
  return [...rest.lines, ...extras.flatMap(spread)];
}

function settle(payment) {
  const { offer, day, amount } = payment;
  const { agreement } = offer;
  const asIssued = !isLate(offer.due, day) && amount >= offer.amount;
  const agreed = agreement && day <= (agreement.rescindedOn ?? day);
  // A guia pays only the debts that it lists, which leaves out one whose share had shrunk to nothing.
  const principalOf = (debt) => (offer.items.some((item) => item.debt === debt) ? payable(debt, day) : 0n);
  const rests = agreed ? agreement.rests([...offer.asked.keys()], principalOf) : [];
  const lines = agreed
    ? rests.flatMap((rest) => askedOfInstalment(payment, asIssued, rest))
    : askedOfDebts(payment, asIssued);

  payment.applied = least(amount, totalOf(lines));
  payment.missing = totalOf(lines) - payment.applied;
  const unpaid = share(
    payment.missing,
    lines.map((line) => line.amount),
  );
  lines.forEach((line, i) => {
    line.paid = line.amount - unpaid[i];
    line.debt[line.part === FEES ? 'fees' : 'paid'] += line.paid;
    if (line.part > 0 || line.paid === 0n) return;
    line.debt.open -= line.paid;
    line.debt.lastPaidOn = day;
  });
  for (const rest of rests) {
    slice(rest.lines, totalOf(rest.lines, 'paid')).forEach(({ debt, part, of: left, waived }, i) => {
      left.amount -= rest.lines[i].paid;
      left.waived -= waived;
      agreement.earned += waived;
      if (part !== FEES) debt.waived += waived;
    });
  }
}

/** What the payments did to a debt: all that they paid but honorários, those, and the discounts earned. */
const UNPAID = { paid: 0n, fees: 0n, waived: 0n };

export class Account {
  debts = [];
  offers = [];
  payments = [];
  agreements = [];
  inscriptions = [];
  cdas = [];
  suits = [];

  /** `month` is the town's statement, to which whatever happens to an inscribed debt is added. */
  constructor(month) {
    this.month = month;
  }

  assess(year, tax) {
    const { debts, offers } = carne(tax, [`${year}-03-10`, `${year}-04-10`, `${year}-05-10`]);
    for (const debt of debts)
      Object.assign(debt, { year, open: debt.amount, ...UNPAID, phases: [], history: [], writeOffs: [] });
    this.debts.push(...debts);
    return offers.map((offer) => this.issue(offer));
  }

  issue(offer) {
    offer.amount ??= sum(offer.items.flatMap(({ parts }) => parts));
    // Of one day's payments, the cota única goes first, then an agreement's, and then that of the older guia.
    offer.turn = this.offers.length + 10_000 * (offer.single ? 0 : offer.agreement ? 1 : 2);
    this.offers.push(offer);
    return offer;
  }

  /** An offer of all that these debts owe on a day. */
  static quote = (debts, due) => ({ due, items: debts.map((debt) => ({ debt, parts: owed(debt, due) })) });

  agree(programme, debts, count, day, replaced = undefined) {
    const agreement = new Agreement(programme, debts, count, day);
    replaced?.rescind(day, 'reparcelamento');
    for (const debt of debts) debt.history.push({ day, agreement });
    this.agreements.push(agreement);
    for (const rest of agreement.rests())
      rest.instalment.offer = this.issue(agreement.offer([rest], rest.instalment.due));
    return agreement;
  }

  /** A rescission frees the debts for that very day's payments. */
  watchAgreements(day) {
    for (const agreement of this.agreements) agreement.watch(day);
    if (this.agreements.some(({ rescindedOn }) => rescindedOn === day)) this.readAgain(day);
  }

  /** Gives the debts that were written off. */
  writeOff(day) {
    const debts = this.debts.filter(
      (debt) => debt.open > 0n && isPrescribed(debt, day) && !isAtNotary(debt) && !isAgreed(debt),
    );
    for (const debt of debts) {
      const barsFrom = debt.lastPaidOn === day ? addDays(day, 1) : day;
      debt.writeOffs.push({ day, barsFrom, limit: debt.open, taken: 0n });
    }
    if (debts.length > 0) this.readAgain(day);
    return debts;
  }

  readAgain(today) {
    const before = this.debts.map((debt) => ({ ...debt }));
    for (const debt of this.debts) Object.assign(debt, { open: debt.amount, ...UNPAID, lastPaidOn: '' });
    for (const agreement of this.agreements) agreement.forgetPayments();
    for (const payment of this.payments.toSorted((a, b) => a.day.localeCompare(b.day) || a.offer.turn - b.offer.turn))
      if (!payment.reversed) settle(payment);

    this.debts.forEach((debt, i) => {
      const month = debt.inscription ? this.month : { ...UNPAID, prescribed: 0n };
      for (const field of Object.keys(UNPAID)) month[field] += debt[field] - before[i][field];
      for (const off of debt.writeOffs) {
        const taken = least(off.limit, debt.open);
        // A payment that is reported late takes some of the write-off back, with the charges that went with it.
        const sign = taken < off.taken ? -1n : 1n;
        month.prescribed += sign * inStock(owed(debt, off.day, sign * (taken - off.taken)));
        off.taken = taken;
        debt.open -= taken;
      }
      if (debt.open > 0n && debt.cda?.suit?.filed && phaseOf(debt) !== 'execucao')
        debt.phases.push({ phase: 'execucao', since: today });
    });
    for (const agreement of this.agreements) agreement.follow(today);
  }
}
