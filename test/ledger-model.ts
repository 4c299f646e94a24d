// A second, small statement of the ledger's rules, which shares no code with the product. It keeps no balances: every
// answer is worked out again from the payments, in the order in which they were made.

const DAY = 86_400_000;
export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
export const month = (date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));

/** Ties go to the even centavo. */
export function divide(dividend, divisor) {
  if (dividend < 0n) return -divide(-dividend, divisor);
  const [quotient, twice] = [dividend / divisor, 2n * (dividend % divisor)];
  return twice > divisor || (twice === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** In proportion, with the odd centavos to the largest remainders. */
export function share(total, weights) {
  if (total === 0n) return weights.map(() => 0n);
  const whole = sum(weights);
  const parts = weights.map((weight, index) => ({
    index,
    part: (total * weight) / whole,
    rest: (total * weight) % whole,
  }));
  const odd = Number(total - sum(parts.map(({ part }) => part)));
  const lucky = parts.toSorted((a, b) => Number(b.rest - a.rest)).slice(0, odd);
  return parts.map((one) => one.part + (lucky.includes(one) ? 1n : 0n));
}

/** The model's dates are never holidays, so only a weekend moves the last day. */
function isLate(due, day) {
  const grace = { 6: 2, 0: 1 }[new Date(due).getUTCDay()] ?? 0;
  return Date.parse(day) > Date.parse(due) + grace * DAY;
}

/** Principal, 0.5% for each month turned, and a 10% fine. */
function owed(principal, due, day) {
  if (!isLate(due, day)) return [principal, 0n, 0n];
  return [principal, divide(principal * BigInt(month(day) - month(due)), 200n), divide(principal, 10n)];
}

export const least = (...amounts) => amounts.reduce((a, b) => (a < b ? a : b));

/** Pays debts whole, in turn, and the last of them in part. Gives what it took. */
function offset(credit, debts, day, open) {
  let taken = 0n;
  for (const debt of debts) {
    const parts = owed(open.get(debt), debt.due, day);
    const paid = least(sum(parts), credit - taken);
    if (paid > 0n) open.set(debt, open.get(debt) - share(paid, parts)[0]);
    taken += paid;
  }
  return taken;
}

/** Up to three parcelas of at least R$ 20, and a cota única with 10% off. Gives the debts and the carnê's offers. */
export function carne(tax, dueDates) {
  const count = [3n, 2n, 1n].find((n) => tax / n >= 2000n) ?? 1n;
  const debts = dueDates
    .slice(0, Number(count))
    .map((due, index) => ({ due, amount: tax / count + (index === 0 ? tax % count : 0n) }));
  const discounts = share(
    divide(tax, 10n),
    debts.map(({ amount }) => amount),
  );
  const single = {
    single: true,
    due: dueDates[0],
    items: debts.map((debt, i) => ({ debt, parts: [debt.amount, -discounts[i]] })),
  };
  return {
    debts,
    offers: [single, ...debts.map((debt) => ({ due: debt.due, items: [{ debt, parts: [debt.amount] }] }))],
  };
}

export class LedgerModel {
  debts = [];
  payments = [];
  /** Offsets, which have `debts`, and refunds. Each draws on one payment. */
  uses = [];

  constructor(forgivable) {
    this.forgivable = forgivable;
  }

  assess(tax, dueDates) {
    const assessed = carne(tax, dueDates);
    this.debts.push(...assessed.debts);
    return assessed;
  }

  /** An updated guia for what is open of these debts: now, or counting only what was paid `until` a day. */
  offer(debts, due, until = undefined) {
    const { open } = this.replay(until);
    return { due, items: debts.map((debt) => ({ debt, parts: owed(open.get(debt), debt.due, due) })) };
  }

  static amountOf = (offer) => sum(offer.items.flatMap(({ parts }) => parts));

  /** The credit that can be used, and the payments that it comes from, oldest first. */
  credit() {
    const { left } = this.replay();
    const all = this.payments.filter(({ offer }) => offer).toSorted((a, b) => a.day.localeCompare(b.day));
    const total = sum(all.map((payment) => left.get(payment)));
    const take = (limit, day) =>
      all.flatMap((payment) => {
        const amount = payment.day > day ? 0n : least(left.get(payment), limit);
        if (amount <= 0n) return [];
        limit -= amount;
        return { payment, amount };
      });
    return { total, take };
  }

  refund(amount) {
    const uses = this.credit().take(amount, '9999');
    this.uses.push(...uses);
    return uses;
  }

  /** The first due goes first, then the larger. */
  offset(chosen, day) {
    const now = this.replay().open;
    const debts = chosen.toSorted(
      (a, b) => a.due.localeCompare(b.due) || Number(now.get(b) - now.get(a)) || (a.id < b.id ? -1 : 1),
    );
    const { open } = this.replay(day);
    const { total, take } = this.credit();
    const uses = take(total, day)
      .map(({ payment, amount }) => ({ payment, day, debts, amount: offset(amount, debts, day, open) }))
      .filter(({ amount }) => amount > 0n);
    this.uses.push(...uses);
    return uses;
  }

  /** What each payment did and has left to be used, and what is left of each debt. */
  replay(until = '9999') {
    const open = new Map(this.debts.map((debt) => [debt, debt.cancelled ? 0n : debt.amount]));
    const [fates, left] = [new Map(), new Map()];
    const uses = this.uses.filter(({ undone }) => !undone);
    const turnOf = ({ day, offer, debts }) => Date.parse(day) + (debts ? DAY - 1 : (offer?.turn ?? 0));
    const steps = [...this.payments, ...uses.filter(({ debts }) => debts)].filter(({ day }) => day <= until);
    for (const step of steps.toSorted((a, b) => turnOf(a) - turnOf(b))) {
      if (step.debts) {
        const credit = left.get(step.payment);
        if (credit > 0n)
          left.set(step.payment, credit - offset(least(credit, step.amount), step.debts, step.day, open));
        continue;
      }
      const refunded = sum(uses.flatMap(({ payment, debts, amount }) => (payment === step && !debts ? amount : [])));
      if (step.reversed) fates.set(step, [0n, 0n, 0n]);
      else if (!step.offer) fates.set(step, [0n, 0n, step.amount]);
      else {
        const applied = this.settle(step, refunded, open);
        fates.set(step, [applied, step.amount - applied, 0n]);
      }
      left.set(step, fates.get(step)[1] + fates.get(step)[2] - refunded);
    }
    return { open, fates, left };
  }

  settle({ offer, amount: paid, day }, refunded, open) {
    const asIssued = !isLate(offer.due, day) && LedgerModel.amountOf(offer) - paid <= this.forgivable;
    const amount = paid - refunded;
    const due = offer.items.map(({ debt, parts }) => {
      const left = open.get(debt);
      if (!asIssued) return owed(left, debt.due, day);
      return left >= parts[0] ? parts : parts.map((part) => divide(part * left, parts[0]));
    });
    const missing = sum(due.flat()) - amount;
    let unpaid = due.flat().map(() => 0n);
    if (missing > 0n && refunded > 0n) {
      // What was not given back earns the same share of the discount.
      const charged = due.flat().map((part) => (part > 0n ? part : 0n));
      const discount = divide((sum(charged) - sum(due.flat())) * amount, sum(due.flat()));
      unpaid = share(amount + discount, charged).map((part, i) => charged[i] - part);
    } else if (missing > this.forgivable) unpaid = share(missing, due.flat());
    offer.items.forEach(({ debt }, i) =>
      open.set(debt, open.get(debt) - due[i][0] + unpaid[due.slice(0, i).flat().length]),
    );
    return missing > 0n ? amount : amount + missing;
  }
}
