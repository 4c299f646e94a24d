// The paths that a run must take. Each is told from what became of an account, and not from what somebody meant to do.
import { wasAgreedOn } from './model/account.js';
import { openOf } from './model/collection.js';
import { addMonths, isLate } from './model/days.js';

const debtsOf = ({ offer }) => offer.items.map(({ debt }) => debt);
const paid = (rule) => (account) => account.payments.filter((one) => !one.reversed && rule(one, account));
const applied = (rule) => paid((one) => one.applied > 0n && rule(one));
const agreed = (rule) => (account) => account.agreements.filter(rule);
const titles = (rule) => (account) => account.cdas.filter(({ title }) => title && rule(title));
const wasIn = (phase, day) => (debt) => debt.phases.findLast(({ since }) => since < day)?.phase === phase;
/** The town did something to one of its debts between the payment and the bank's report. */
const crossedBy = (daysOf) => (one) =>
  debtsOf(one)
    .flatMap(daysOf)
    .some((day) => one.day <= day && day < one.reportedOn);

export const PATHS = {
  'cota única': applied(({ offer, day }) => offer.single && !isLate(offer.due, day)),
  'paid on time': applied(({ offer, day }) => !offer.agreement && !offer.single && !isLate(offer.due, day)),
  'paid late': applied(({ offer, day }) => !offer.agreement && isLate(offer.due, day)),
  'paid short': applied(({ offer, amount }) => !offer.agreement && amount < offer.amount),
  'paid twice': paid(
    (one, { payments }) =>
      one.applied === 0n && payments.some((other) => other.offer === one.offer && other.applied > 0n),
  ),
  'paid on the notice': applied(({ offer }) => offer.notice),
  'payment reversed': ({ payments }) => payments.filter(({ reversed }) => reversed),
  'payment reported after the debt changed phase': applied(crossedBy(({ phases }) => phases.map(({ since }) => since))),
  'suspended and lifted': (account) =>
    account.debts.filter(({ history }) => history.some(({ suspension }) => suspension?.to)),

  'agreement paid to its end': agreed(
    ({ paidOffOn, instalments }) => instalments.length > 2 && paidOffOn > instalments.at(-1).due,
  ),
  'agreement paid off early': agreed(({ paidOffOn, instalments }) => paidOffOn < instalments.at(-1).due),
  'instalment paid ahead, with less interest': applied(({ offer }) =>
    [...(offer.asked ?? [])].some(
      ([{ due, interest }, { extras }]) => addMonths(offer.due, 1) <= due && extras[0] < interest,
    ),
  ),
  'instalment paid late': applied(({ offer }) =>
    [...(offer.asked?.values() ?? [])].some(({ extras }) => extras[1] > 0n),
  ),
  'instalment paid short': applied(({ offer, missing }) => offer.agreement && missing > 0n),
  'rescinded by the routine': agreed(({ cause }) => cause === 'descumprimento'),
  're-parcelado': agreed(({ cause }) => cause === 'reparcelamento'),
  'agreement reopened by a reversal': agreed(({ spells }) => spells.length > 1),
  'old guia during an agreement': paid(
    (one) => !one.offer.agreement && debtsOf(one).some((debt) => wasAgreedOn(debt, one.day)),
  ),
  'payment reported after the agreement was signed': applied(
    (one) =>
      !one.offer.agreement && crossedBy(({ history }) => history.flatMap(({ agreement }) => agreement?.day ?? []))(one),
  ),
  'instalment after rescission': applied(({ offer, day }) => day > offer.agreement?.rescindedOn),

  'old guia at the notary': titles(({ askedBack }) => askedBack),
  'paid at the notary': applied(({ title }) => title),
  'withdrawn from the notary': titles(({ outcome }) => outcome === 'retirado'),
  'protested, then paid': titles(
    (title) =>
      title.protestedOn &&
      openOf(title).length === 0 &&
      title.debts.some((debt) => debt.lastPaidOn > title.protestedOn),
  ),
  'sued, then paid': applied((one) => !one.offer.agreement && debtsOf(one).some(wasIn('execucao', one.day))),
  'sued, then agreed': agreed(({ debts, day }) => debts.some(wasIn('execucao', day))),
  'inscription reversed': ({ inscriptions }) => inscriptions.filter(({ reversedOn }) => reversedOn),
  'inscribed again': (account) =>
    account.debts.filter(({ inscription, phases }) => inscription && phases.some(({ phase }) => phase === 'exercicio')),
  'prescribed and written off': (account) => account.debts.filter(({ writeOffs }) => writeOffs.length > 0),
  'paid after the write-off': paid((one) => debtsOf(one).some(({ writeOffs }) => writeOffs[0]?.day <= one.day)),
};

/** How many times each was taken. */
export const pathsTaken = (accounts) =>
  Object.fromEntries(Object.entries(PATHS).map(([path, casesIn]) => [path, accounts.flatMap(casesIn).length]));
