// A second, small statement of the ledger's rules, which shares no code with the product. It keeps no balances: every
// answer is worked out again from the payments, in the order in which they were made.

const DAY = 86_400_000;
const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
const month = (date) => Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7));

/** Ties go to the even centavo. */
function divide(dividend, divisor) {
  const [quotient, twice] = [dividend / divisor, 2n * (dividend % divisor)];
  return twice > divisor || (twice === divisor && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** In proportion, with the odd centavos to the largest remainders. */
function share(total, weights) {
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

export class LedgerModel {
  debts = [];
  payments = [];

  constructor(forgivable) {
    this.forgivable = forgivable;
  }

  /** Up to three parcelas of at least R$ 20, and a cota única with 10% off. Gives the carnê's offers. */
  assess(tax, dueDates) {
    const count = [3n, 2n, 1n].find((n) => tax / n >= 2000n) ?? 1n;
    const debts = dueDates
      .slice(0, Number(count))
      .map((due, index) => ({ due, amount: tax / count + (index === 0 ? tax % count : 0n) }));
    this.debts.push(...debts);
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

  /** An updated guia for what is open of these debts. */
  offer(debts, due) {
    const { open } = this.replay();
    return { due, items: debts.map((debt) => ({ debt, parts: owed(open.get(debt), debt.due, due) })) };
  }

  static amountOf = (offer) => sum(offer.items.flatMap(({ parts }) => parts));

  /** What each payment did, and what is left of each debt. */
  replay() {
    const open = new Map(this.debts.map((debt) => [debt, debt.cancelled ? 0n : debt.amount]));
    const fates = new Map();
    const turnOf = ({ day, offer }) => Date.parse(day) + (offer?.turn ?? 0);
    for (const payment of this.payments.toSorted((a, b) => turnOf(a) - turnOf(b))) {
      if (payment.reversed) fates.set(payment, [0n, 0n, 0n]);
      else if (!payment.offer) fates.set(payment, [0n, 0n, payment.amount]);
      else {
        const applied = this.settle(payment, open);
        fates.set(payment, [applied, payment.amount - applied, 0n]);
      }
    }
    return { open, fates };
  }

  settle({ offer, amount, day }, open) {
    const asIssued = !isLate(offer.due, day) && LedgerModel.amountOf(offer) - amount <= this.forgivable;
    const due = offer.items.map(({ debt, parts }) => {
      const left = open.get(debt);
      if (!asIssued) return owed(left, debt.due, day);
      return left >= parts[0]
        ? parts
        : parts.map((part) => (part < 0n ? -divide(-part * left, parts[0]) : divide(part * left, parts[0])));
    });
    const missing = sum(due.flat()) - amount;
    const unpaid = missing > this.forgivable ? share(missing, due.flat()) : due.flat().map(() => 0n);
    offer.items.forEach(({ debt }, i) =>
      open.set(debt, open.get(debt) - due[i][0] + unpaid[due.slice(0, i).flat().length]),
    );
    return missing > 0n ? amount : amount + missing;
  }
}
