// An agreement's figures. A line is `{ debt, part, amount, waived }`: so much of one part of a debt, and its discount.
import { divide, least, share, sum } from '../../ledger-model.js';
import { addDays, addMonths, businessDay, daysBetween, isLate, monthsTurned } from './days.js';
import { ceiling, owed, percent } from './law.js';

/** Every programme has these. */
export const TERMS = {
  firstIn: 10,
  lateMulta: 2,
  lateJuros: 1,
  missed: 2,
  daysLate: 45,
  noticeDays: 10,
  downAgain: 20,
};

/** A band's `off` is the percentage off each part. */
export const PROGRAMMES = [
  {
    rate: 0,
    down: 0,
    bands: [
      { upTo: 1, off: [0, 100, 100, 50] },
      { upTo: 12, off: [0, 30, 50, 0] },
    ],
  },
  {
    rate: 1,
    compound: true,
    down: 10,
    evenly: true,
    bands: [
      { upTo: 6, off: [0, 40, 80, 25] },
      { upTo: 12, off: [0, 0, 40, 0] },
    ],
  },
  { rate: 2, down: 0, bands: [{ upTo: 12, off: [0, 65, 100, 10] }] },
];

const LEAST_INSTALMENT = 100n;
const ONE = 10n ** 30n;

export const totalOf = (lines, field = 'amount') => sum(lines.map((line) => line[field]));
const column = (lines, field) => lines.map((line) => line[field]);

/** What ONE earns in so many months. */
function interest({ rate, compound }, months) {
  const [r, m] = [BigInt(rate), BigInt(months)];
  return compound ? (ONE * (100n + r) ** m) / 100n ** m - ONE : (ONE * r * m) / 100n;
}

/** Equal instalments, each of which amortises its own present value. */
function schedule(programme, debt, months) {
  const count = BigInt(months.length);
  if (programme.rate === 0)
    return months.map((_, i) => ({ amortised: debt / count + (i === 0 ? debt % count : 0n), interest: 0n }));
  const presentValues = months.map((m) => (ONE * ONE) / (ONE + interest(programme, m)));
  const each = divide(debt * ONE, sum(presentValues));
  const parts = months[0] === 0 ? [each, ...share(debt - each, presentValues.slice(1))] : share(debt, presentValues);
  return parts.map((amortised) => ({ amortised, interest: each > amortised ? each - amortised : 0n }));
}

/** The same fraction of every line. Each debt earns its discounts in step with what is paid of it. */
export function slice(lines, amount) {
  const amounts = share(amount, column(lines, 'amount'));
  const parts = lines.map((line, i) => ({ ...line, amount: amounts[i] }));
  for (const debt of new Set(column(lines, 'debt'))) {
    const [whole, taken] = [lines, parts].map((all) => all.filter((line) => line.debt === debt));
    const earned = totalOf(taken) && divide(totalOf(whole, 'waived') * totalOf(taken), totalOf(whole));
    share(earned, column(whole, 'waived')).forEach((waived, i) => (taken[i].waived = waived));
  }
  return parts;
}

/** Takes an amount off the first piles that have anything left. */
function draw(piles, amount) {
  return piles.flatMap((pile) => {
    const taken = least(amount, totalOf(pile));
    if (taken === 0n) return [];
    amount -= taken;
    const parts = slice(pile, taken);
    pile.forEach((line, i) => ((line.amount -= parts[i].amount), (line.waived -= parts[i].waived)));
    return parts;
  });
}

export class Agreement {
  /** The days on which it held its debts. A reversal after the payoff starts another spell. */
  spells = [];

  /** `debts` come oldest first. */
  constructor(programme, debts, count, day) {
    const { off } = programme.bands.find(({ upTo }) => count <= upTo);
    const piles = debts.map((debt) =>
      owed(debt, day).map((whole, part) => {
        const waived = percent(whole, off[part]);
        return { debt, part, amount: whole - waived, waived };
      }),
    );
    const net = totalOf(piles.flat());
    const again = debts.some(({ history }) => history.some(({ agreement }) => agreement));
    const asked = count === 1 ? 0n : percent(net, Math.max(programme.down, again ? TERMS.downAgain : 0));
    const down = asked > 0n && asked < LEAST_INSTALMENT ? LEAST_INSTALMENT : asked;
    const months = Array.from({ length: count }, (_, i) => (down > 0n ? i + 1 : i));
    const rest = schedule(programme, net - down, months).map((one, i) => ({
      ...one,
      number: i + 1,
      months: months[i],
    }));

    Object.assign(this, { programme, debts, day, discount: totalOf(piles.flat(), 'waived') });
    const from = programme.evenly ? [piles.flat()] : piles;
    this.instalments = [...(down > 0n ? [{ number: 0, months: 0, amortised: down, interest: 0n }] : []), ...rest].map(
      (one) => ({ ...one, due: addMonths(addDays(day, TERMS.firstIn), one.months), lines: draw(from, one.amortised) }),
    );
    this.spells.push({ from: day });
    this.forgetPayments();
  }

  get inForce() {
    return !this.spells.at(-1).to;
  }

  forgetPayments() {
    this.earned = 0n;
    for (const instalment of this.instalments) instalment.left = instalment.lines.map((line) => ({ ...line }));
  }

  /** What is left of these instalments. Where a debt has less principal than they ask, the last ones shrink. */
  rests(instalments = this.instalments, principalOf = (debt) => debt.open) {
    const free = new Map(this.debts.map((debt) => [debt, principalOf(debt)]));
    return instalments
      .map((instalment) => {
        let kept;
        const lines = instalment.left.map((line) => {
          if (line.part === 0) {
            kept = [least(line.amount, free.get(line.debt)), line.amount];
            free.set(line.debt, free.get(line.debt) - kept[0]);
          }
          const shrink = (amount) => (kept[0] === kept[1] ? amount : divide(amount * kept[0], kept[1]));
          return { ...line, amount: shrink(line.amount), waived: shrink(line.waived), of: line };
        });
        return { instalment, lines, amount: totalOf(lines) };
      })
      .filter(({ amount }) => amount > 0n);
  }

  /** [juros, multa]. Ahead, an instalment sheds the interest of the whole months still to run. Late, it bears charges. */
  extras({ instalment, amount }, day) {
    const { due, months, amortised } = instalment;
    let run = months;
    while (run > 0 && addMonths(day, months - run + 1) <= due) run--;
    const juros =
      instalment.interest &&
      divide(
        instalment.interest * amount * interest(this.programme, run),
        amortised * interest(this.programme, months),
      );
    if (!isLate(due, day)) return [juros, 0n];
    const whole = amount + juros;
    const mora = least(percent(whole, TERMS.lateJuros * monthsTurned(due, day)), ceiling(whole, due, day));
    return [juros + mora, percent(whole, TERMS.lateMulta)];
  }

  /** A guia for some open instalments, as `rests` gives them. */
  offer(rests, due) {
    const asked = new Map(
      rests.map((rest) => [rest.instalment, { amount: rest.amount, extras: this.extras(rest, due) }]),
    );
    const lines = rests.flatMap((rest) => rest.lines).filter(({ amount }) => amount > 0n);
    const items = this.debts.filter((debt) => lines.some((line) => line.debt === debt)).map((debt) => ({ debt }));
    const amount = sum([...asked.values()].flatMap(({ amount, extras }) => [amount, ...extras]));
    return { agreement: this, asked, items, due, amount };
  }

  isBroken(day) {
    const late = this.rests().filter(({ instalment }) => isLate(instalment.due, day));
    return (
      late.length >= TERMS.missed || (late.length > 0 && daysBetween(late[0].instalment.due, day) > TERMS.daysLate)
    );
  }

  /** After the ledger has moved. */
  follow(day) {
    if (this.rescindedOn) return;
    const rests = this.rests();
    if (!this.isBroken(day)) this.deadline = undefined;
    if (this.inForce && rests.length === 0) this.spells.at(-1).to = this.paidOffOn = day;
    else if (!this.inForce && rests.some(({ lines }) => lines.some(({ part, amount }) => part === 0 && amount > 0n))) {
      this.spells.push({ from: day });
      this.paidOffOn = undefined;
    }
  }

  /** The routine gives notice, and rescinds once the bank's file of the deadline has had time to come. */
  watch(day) {
    if (!this.inForce || !this.isBroken(day)) return;
    if (!this.deadline) this.deadline = businessDay(addDays(day, TERMS.noticeDays));
    else if (day > businessDay(addDays(this.deadline, 1))) this.rescind(day, 'descumprimento');
  }

  rescind(day, cause) {
    const brokenOn = least(this.rests()[0].instalment.due, day);
    Object.assign(this, { rescindedOn: day, cause, brokenOn, deadline: undefined });
    this.spells.at(-1).to = day;
  }
}
