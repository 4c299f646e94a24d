// How an account's debts are moved on: by the nightly pipeline, by the notary and by the procurador.
import { sum } from '../../ledger-model.js';
import { Account, isCollectable } from './account.js';
import { addDays, businessDay, latest } from './days.js';
import { inStock, owed, phaseOf, totalOwed } from './law.js';

/** Each step's days, and its floor in centavos. */
export const STEPS = {
  inscricao: [60, 4000n],
  notificacao: [0, 0n],
  cda: [5, 0n],
  protesto: [15, 9000n],
  peticao: [60, 30_000n],
};
export const NOTICE_DAYS = 20;

export const openOf = ({ debts }) => debts.filter(({ open }) => open > 0n);
const moveTo = (phase, debts, since) => debts.forEach((debt) => debt.phases.push({ phase, since }));

/** The targets that take a step tonight. Each goes whole or not at all, and together they must reach the floor. */
function ready(step, day, targets, since) {
  const [days, floor] = STEPS[step];
  const waited = (from) => from !== undefined && addDays(from, days) <= day;
  const fit = targets.filter(
    (target) =>
      openOf(target).length > 0 &&
      openOf(target).every((debt) => waited(since(debt, target)) && isCollectable(debt, day)),
  );
  return totalOwed(fit.flatMap(openOf), day) >= floor ? fit : [];
}

const oneByOne = (debts) => debts.map((debt) => ({ debts: [debt] }));
const termEnded = ({ term }, day) => (term < day ? term : undefined);

/** One termo for each year. */
export function inscribe(account, all, day) {
  for (const year of new Set(all.map((debt) => debt.year))) {
    const debts = all.filter((debt) => debt.year === year);
    const inscription = { day, year, debts, amount: sum(debts.map((debt) => inStock(owed(debt, day)))) };
    for (const debt of debts) debt.inscription = inscription;
    moveTo('divida_ativa', debts, day);
    account.inscriptions.push(inscription);
    account.month.inscribed += inscription.amount;
  }
}

export function reverseInscription(account, inscription, day) {
  inscription.reversedOn = day;
  account.month.reversed += sum(inscription.debts.map((debt) => inStock(owed(debt, day))));
  if (inscription.cda) inscription.cda.cancelled = true;
  for (const debt of inscription.debts)
    Object.assign(debt, { inscription: undefined, term: undefined, cda: undefined });
  moveTo('exercicio', inscription.debts, day);
}

export function night(account, day) {
  const { debts } = account;
  const lastDue = ({ year }) => latest(...openOf(account).flatMap((debt) => (debt.year === year ? debt.due : [])));
  const never = oneByOne(debts.filter(({ phases }) => phases.length === 0));
  inscribe(account, ready('inscricao', day, never, lastDue).flatMap(openOf), day);

  const untold = oneByOne(debts.filter((debt) => phaseOf(debt) === 'divida_ativa' && !debt.term));
  const told = ready('notificacao', day, untold, (debt) => debt.inscription.day).flatMap(openOf);
  for (const debt of told) debt.term = businessDay(addDays(day, NOTICE_DAYS));
  if (told.length > 0) account.issue({ ...Account.quote(told, told[0].term), notice: true });

  const uncertified = account.inscriptions.filter(({ cda, reversedOn }) => !cda && !reversedOn);
  const certified = ready('cda', day, uncertified, (debt) => termEnded(debt, day));
  if (certified.length > 0) {
    const cda = { day, inscriptions: certified, debts: debts.filter((debt) => certified.includes(debt.inscription)) };
    for (const one of [...certified, ...cda.debts]) one.cda = cda;
    account.cdas.push(cda);
  }

  const unsent = account.cdas.filter(({ title, cancelled }) => !title && !cancelled);
  for (const cda of ready('protesto', day, unsent, (debt) => termEnded(debt, day) && latest(debt.cda.day, debt.term))) {
    const { items } = Account.quote(openOf(cda), day);
    cda.title = { day, items, debts: openOf(cda), amount: totalOwed(openOf(cda), day), pending: true };
  }

  const protested = account.cdas.filter(({ title, suit }) => title?.protestedOn && !suit);
  const cdas = ready('peticao', day, protested, (_, { title }) => title.protestedOn);
  if (cdas.length === 0) return;
  const suit = { day, cdas, amount: totalOwed(cdas.flatMap(openOf), day) };
  for (const cda of cdas) cda.suit = suit;
  account.suits.push(suit);
}

/** The town asks for a title back as soon as any of it is paid elsewhere. */
export function reviewTitles(account) {
  for (const { title } of account.cdas)
    if (title?.pending && title.items.some(({ debt, parts }) => debt.open < parts[0])) title.askedBack = true;
}

/** `outcome` happened at the notary on `day`, and the town learns of it `today`. */
export function notarySays(account, cda, outcome, day, today) {
  const { title } = cda;
  Object.assign(title, { pending: false, outcome });
  if (outcome === 'pago') {
    const offer = account.issue({ due: day, items: title.items, barcode: null });
    account.payments.push({ key: cda.id, offer, day, amount: title.amount, title });
  }
  if (outcome === 'protestado') {
    title.protestedOn = day;
    for (const debt of title.debts) debt.history.push({ day });
    moveTo(
      'protesto',
      title.debts.filter((debt) => debt.open > 0n || debt.lastPaidOn > day),
      day,
    );
  }
  account.readAgain(today);
}

export const canBeFiled = ({ cdas, filed }, day) =>
  !filed && cdas.every((cda) => openOf(cda).length > 0 && openOf(cda).every((debt) => isCollectable(debt, day)));

export function file(suit, day) {
  suit.filed = day;
  moveTo('execucao', suit.cdas.flatMap(openOf), day);
}
