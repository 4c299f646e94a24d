// What taxpayers and staff may do on a day. The model says whether a deed is possible, and it is then done in both.
import { estornarPagamento } from '../../core/modules/arrecadacao/index.js';
import { estornarInscricao, inscreverDebitos } from '../../core/modules/divida-ativa/index.js';
import { ajuizarExecucao } from '../../core/modules/execucao/index.js';
import { emitirGuia } from '../../core/modules/guias/index.js';
import { emitirGuiaDoParcelamento, parcelar } from '../../core/modules/parcelamento/index.js';
import { sql } from '../../core/platform/index.js';
import { ajustar } from '../ajustes.js';
import { Account, agreementsOf, isAgreed, isAtNotary, isCollectable, isHeld, isSuspended } from './model/account.js';
import { PROGRAMMES } from './model/agreement.js';
import { canBeFiled, file, inscribe, openOf, reverseInscription } from './model/collection.js';
import { addDays, daysBetween, isLate } from './model/days.js';
import { phaseOf, totalOwed } from './model/law.js';

const idsOf = (debts) => debts.map(({ id }) => id);
const nonEmpty = (list) => (list.length > 0 ? [list] : []);
const collectable = ({ account }, day) => account.debts.filter((debt) => isCollectable(debt, day));
const mayAgreeAgain = (debt) => agreementsOf(debt).length < 5;
const agreeable = (person, day) => collectable(person, day).filter(mayAgreeAgain);
const inForce = ({ account }) => account.agreements.filter(({ inForce }) => inForce);
const withRests = (agreement, rests) => nonEmpty(rests).map(() => ({ agreement, rests }));

/** The ordinary guias that are still in the drawer, of debts that meet a rule. */
const oldGuias =
  (rule) =>
  ({ account }) =>
    account.offers.filter(
      ({ agreement, barcode, items }) => !agreement && barcode && items.some(({ debt }) => rule(debt)),
    );

/** A number of the CNJ's, in Minas Gerais. */
function caseNumber(sequence, day) {
  const [number, rest] = [String(sequence).padStart(7, '0'), `${day.slice(0, 4)}8130439`];
  return `${number}${String(98n - (BigInt(`${number}${rest}00`) % 97n)).padStart(2, '0')}${rest}`;
}

async function agree(sim, person, debts, replaced = undefined) {
  const { day, dice } = sim;
  const programme = dice.pick(PROGRAMMES);
  const count = Math.max(1, Math.min(dice.pick([1, 2, 3, 4, 6, 9, 12]), Number(totalOwed(debts, day) / 1000n)));
  const agreement = person.account.agree(programme, debts, count, day, replaced);
  // How many of its instalments will be paid as they fall due.
  agreement.kept = dice.chance(0.5) ? Infinity : dice.int(0, count - 1);
  const pedido = { contribuinteId: person.id, programaId: sim.programmeIds.get(programme), substituiId: replaced?.id };
  agreement.id = await sim.town.act((act) => parcelar(act, { ...pedido, debitoIds: idsOf(debts), prestacoes: count }));
}

/** The product gives again a guia that already asks for just that. */
async function payInstalments(sim, person, { agreement, rests }) {
  const prestacoes = rests.map(({ instalment }) => instalment.number);
  const pedido = { parcelamentoId: agreement.id, prestacoes, vencimento: sim.day };
  const id = await sim.town.act((act) => emitirGuiaDoParcelamento(act, pedido));
  const [quoted, known] = [agreement.offer(rests, sim.day), person.account.offers.find((offer) => offer.id === id)];
  if (known) expect(known.amount).toBe(quoted.amount);
  for (const { instalment } of rests) instalment.sent = true;
  sim.pay(person, known ?? person.account.issue(quoted));
}

async function reverse(sim, { account }, payment) {
  const [{ id }] = await sim.query(sql`select id from pagamento where autenticacao = ${payment.key}`);
  await sim.town.act((act) => estornarPagamento(act, { pagamentoId: id, motivo: 'Cheque devolvido' }));
  payment.reversed = true;
  account.readAgain(sim.day);
}

const payOldGuia = (sim, person, offer) => sim.pay(person, offer);

/** Each has its chance in a month, the `cases` that it could be done to, and how. Absent taxpayers meet only `evenIfAbsent`. */
export const DEEDS = [
  {
    chance: 0.04,
    cases: (person, day) => nonEmpty(collectable(person, day)),
    async take(sim, person, all) {
      const [debts, vencimento] = [sim.dice.some(all), addDays(sim.day, sim.dice.int(0, 20))];
      await sim.town.act((act) => emitirGuia(act, { debitoIds: idsOf(debts), vencimento }));
      const offer = person.account.issue(Account.quote(debts, vencimento));
      if (sim.dice.chance(0.8)) sim.pay(person, offer, addDays(vencimento, sim.dice.pick([0, 0, 0, 1, 2, 30])));
    },
  },
  { chance: 0.02, cases: oldGuias((debt) => debt.open > 0n), take: payOldGuia },
  { chance: 0.06, cases: oldGuias(isAgreed), take: payOldGuia },
  { chance: 0.5, cases: oldGuias(isAtNotary), take: payOldGuia },
  { chance: 0.3, evenIfAbsent: true, cases: oldGuias(({ writeOffs }) => writeOffs.length > 0), take: payOldGuia },
  {
    chance: 0.08,
    cases: (person, day) => nonEmpty(agreeable(person, day)),
    async take(sim, person, all) {
      const debts = sim.dice.some(all);
      // Some pay a parcela on their way to the counter.
      const parcela = person.account.offers.find(({ items, single }) => !single && items[0].debt === debts[0]);
      if (sim.dice.chance(0.15)) sim.pay(person, parcela);
      await agree(sim, person, debts);
    },
  },
  {
    chance: 0.06,
    cases: (person, day) => nonEmpty(agreeable(person, day).filter((debt) => phaseOf(debt) === 'execucao')),
    take: agree,
  },
  {
    chance: 0.06,
    cases: (person) => inForce(person).filter((one) => openOf(one).length > 0 && one.debts.every(mayAgreeAgain)),
    take(sim, person, replaced) {
      const others = sim.dice.chance(0.5) ? agreeable(person, sim.day) : [];
      const debts = person.account.debts.filter((debt) => openOf(replaced).includes(debt) || others.includes(debt));
      return agree(sim, person, debts, replaced);
    },
  },
  {
    chance: 0.25,
    cases: (person, day) =>
      inForce(person).flatMap((one) =>
        withRests(
          one,
          one.rests().filter(({ instalment }) => isLate(instalment.due, day)),
        ),
      ),
    take: payInstalments,
  },
  {
    chance: 0.06,
    cases: (person) => inForce(person).flatMap((one) => withRests(one, one.rests().slice(1).slice(-2))),
    take: payInstalments,
  },
  {
    chance: 0.04,
    cases: (person) => inForce(person).flatMap((one) => withRests(one, one.rests())),
    take: payInstalments,
  },
  {
    chance: 0.25,
    cases: ({ account }, day) =>
      account.agreements
        .filter(({ rescindedOn }) => rescindedOn && daysBetween(rescindedOn, day) < 60)
        .flatMap(({ instalments }) => instalments.flatMap(({ sent, offer }) => (sent ? [] : offer))),
    take: payOldGuia,
  },
  {
    chance: 0.05,
    cases: ({ account }, day) =>
      account.payments.filter((one) => !one.title && !one.reversed && daysBetween(one.reportedOn, day) < 45),
    take: reverse,
  },
  {
    chance: 0.15,
    cases: ({ account }, day) =>
      account.payments.filter(({ offer, reversed }) => !reversed && offer.agreement?.paidOffOn > addDays(day, -35)),
    take: reverse,
  },
  {
    chance: 0.015,
    evenIfAbsent: true,
    cases: (person, day) => nonEmpty(collectable(person, day).filter(({ due }) => daysBetween(due, day) > 1)),
    async take({ town, dice, day }, _person, all) {
      const [debts, suspension] = [dice.some(all), {}];
      suspension.ajusteId = (await ajustar(town, 'suspenderDebitos', { debitoIds: idsOf(debts), causa: 'TUTELA' })).id;
      for (const debt of debts) debt.history.push({ day, suspension });
    },
  },
  {
    chance: 0.3,
    evenIfAbsent: true,
    cases: ({ account }) =>
      openOf(account)
        .filter(isSuspended)
        .map(({ history }) => history.at(-1).suspension),
    async take(sim, _person, suspension) {
      const holds = await sim.query(sql`select id from bloqueio where ajuste_id = ${suspension.ajusteId}`);
      await ajustar(sim.town, 'levantarSuspensao', { bloqueioIds: idsOf(holds) });
      suspension.to = sim.day;
    },
  },
  {
    chance: 0.04,
    evenIfAbsent: true,
    cases: ({ account }) =>
      account.inscriptions.filter(
        ({ reversedOn, debts, cda }) =>
          !reversedOn &&
          !debts.some(isHeld) &&
          openOf({ debts }).length > 0 &&
          !cda?.title &&
          !(cda?.inscriptions.length > 1),
      ),
    async take(sim, { account }, inscription) {
      const [{ id }] = await sim.query(sql`
        select i.id from debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id
        where x.debito_id = ${inscription.debts[0].id} and i.estornada_em is null`);
      await sim.town.act((act) => estornarInscricao(act, { inscricaoId: id, motivo: 'Endereço errado' }));
      reverseInscription(account, inscription, sim.day);
    },
  },
  {
    chance: 0.15,
    cases: (person, day) =>
      nonEmpty(collectable(person, day).filter((debt) => debt.phases.length > 0 && phaseOf(debt) === 'exercicio')),
    async take({ town, day }, { account }, debts) {
      expect((await town.act((act) => inscreverDebitos(act, idsOf(debts)))).devolvidos).toEqual([]);
      inscribe(account, debts, day);
    },
  },
  {
    chance: 0.7,
    evenIfAbsent: true,
    // The procurador lets some petitions lie, so that protested debts prescribe too.
    cases: ({ account, forgotten }, day) => (forgotten ? [] : account.suits.filter((suit) => canBeFiled(suit, day))),
    async take(sim, person, suit) {
      const [{ id }] = await sim.query(
        sql`select id from execucao_fiscal where contribuinte_id = ${person.id} and preparada_em = ${suit.day}`,
      );
      await sim.town.act((act) => ajuizarExecucao(act, { execucaoId: id, processo: caseNumber(++sim.cases, sim.day) }));
      file(suit, sim.day);
    },
  },
];
