// The calendar of 2020 to 2026, on ISO dates.
import { month } from '../../ledger-model.js';

const DAY = 86_400_000;
const iso = (ms) => new Date(ms).toISOString().slice(0, 10);

export const addDays = (day, days) => iso(Date.parse(day) + days * DAY);
export const daysBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / DAY;
export const monthsTurned = (from, to) => month(to) - month(from);
export const latest = (...days) => days.toSorted().at(-1);

/** A day that the month lacks becomes its last. */
export function addMonths(day, months) {
  const [year, number, date] = day.split('-').map(Number);
  return iso(Math.min(Date.UTC(year, number - 1 + months, date), Date.UTC(year, number + months, 0)));
}

const FIXED_HOLIDAYS = ['01-01', '04-21', '05-01', '09-07', '10-12', '11-02', '11-15', '12-25'];
const EASTERS = ['2020-04-12', '2021-04-04', '2022-04-17', '2023-04-09', '2024-03-31', '2025-04-20', '2026-04-05'];
/** Carnival's two days, Good Friday and Corpus Christi. */
const MOVING_HOLIDAYS = new Set(EASTERS.flatMap((easter) => [-48, -47, -2, 60].map((days) => addDays(easter, days))));

const banksAreShut = (day) =>
  new Date(day).getUTCDay() % 6 === 0 ||
  FIXED_HOLIDAYS.includes(day.slice(5)) ||
  MOVING_HOLIDAYS.has(day) ||
  (day.endsWith('11-20') && day > '2024');

export const businessDay = (day) => (banksAreShut(day) ? businessDay(addDays(day, 1)) : day);
export const isLate = (due, day) => day > due && day > businessDay(due);
