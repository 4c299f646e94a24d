// What a debt costs on a day, and until when it can be collected. A debt's parts are always
// [principal, juros, multa, honorários].
import { divide, least, month, sum } from '../../ledger-model.js';
import { addDays, addMonths, daysBetween, isLate, latest, monthsTurned } from './days.js';

export const FEES = 3;

/** Honorários, in percent, by phase. */
export const FEE_RATES = { divida_ativa: 10n, protesto: 12n, execucao: 20n };

/** The Banco Central's monthly SELIC from January 2020, in hundredths of a percent. It binds in the first two years. */
const SELIC = [
  [38, 29, 34, 28, 24, 21, 19, 16, 16, 16, 15, 16],
  [15, 13, 20, 21, 27, 31, 36, 43, 44, 49, 59, 77],
  [73, 76, 93, 83, 103, 102, 103, 117, 107, 102, 102, 112],
  [112, 92, 117, 92, 112, 107, 107, 114, 97, 100, 92, 89],
  [97, 80, 83, 89, 83, 79, 91, 87, 84, 93, 79, 93],
  [101, 99, 96, 106, 114, 110, 128, 116, 122, 128, 105, 122],
]
  .flat()
  .map(BigInt);

export const percent = (amount, rate) => divide(amount * BigInt(rate), 100n);

/** Nothing within the due month; then 1%, and the SELIC of the months in between. */
export function ceiling(amount, due, day) {
  const [from, to] = [due, day].map((date) => month(date) - month('2020-01'));
  return from === to ? 0n : divide(amount * (100n + sum(SELIC.slice(from + 1, to))), 10_000n);
}

export const phaseOf = (debt) => debt.phases.at(-1)?.phase ?? 'exercicio';

/** A 10% multa. Juros of 0.5% for each month turned, and of 1% once inscribed. A phase counts from its next day. */
export function owed(debt, day, principal = debt.open) {
  if (!isLate(debt.due, day)) return [principal, 0n, 0n, 0n];
  const past = debt.phases.filter(({ since }) => since < day);
  const phases = past.slice(past.findLastIndex(({ phase }) => phase === 'exercicio') + 1);
  const inscribed = phases[0]?.since ?? day;
  const juros = least(
    divide(principal * BigInt(monthsTurned(debt.due, inscribed)), 200n) +
      percent(principal, monthsTurned(inscribed, day)),
    ceiling(principal, debt.due, day),
  );
  const multa = percent(principal, 10);
  return [principal, juros, multa, percent(principal + juros + multa, FEE_RATES[phases.at(-1)?.phase] ?? 0)];
}

export const totalOwed = (debts, day) => sum(debts.flatMap((debt) => owed(debt, day)));

/** The stock of dívida ativa leaves honorários out. */
export const inStock = (parts) => sum(parts.slice(0, FEES));

/** LC 208/2024. */
const PROTEST_RESTARTS_FROM = '2024-07-03';

/** Five years from the due date, or `null` while the clock stands still. */
export function lastDay(debt) {
  if (debt.cda?.suit?.filed) return null;
  let last = addMonths(debt.due, 60);
  for (const { day, suspension, agreement } of debt.history) {
    if (day > last) break;
    if (suspension ? !suspension.to : agreement?.inForce) return null;
    if (suspension) last = addDays(last, daysBetween(day, suspension.to));
    else if (agreement) last = latest(last, addMonths(agreement.brokenOn ?? addDays(agreement.paidOffOn, -1), 60));
    else if (day >= PROTEST_RESTARTS_FROM) last = latest(last, addMonths(day, 60));
  }
  return last;
}

export const isPrescribed = (debt, day) => day > (lastDay(debt) ?? day);
