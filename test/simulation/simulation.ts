// Six years of one town, lived through the product's own operations and through the model, side by side.
import { baixarRetorno, retornoDeExemplo } from '../../core/demo/arquivos.js';
import { postarCarnes } from '../../core/demo/carnes.js';
import { postarAviso } from '../../core/modules/cobranca-amigavel/index.js';
import { fecharEstoque } from '../../core/modules/estoque/index.js';
import { conferirLote, lancarIptu } from '../../core/modules/iptu/index.js';
import { registrarEntregaDoAviso, vigiarParcelamentos } from '../../core/modules/parcelamento/index.js';
import { apurarPrazos } from '../../core/modules/prescricao/index.js';
import { passarANoite } from '../../core/modules/regua/index.js';
import { read, sql } from '../../core/platform/index.js';
import { runJob } from '../../core/platform/jobs/wait-for-tarefa.js';
import { ajustar, aprovar } from '../ajustes.js';
import { cartorioDiz, remeter, rever } from '../cra.js';
import { differences } from './compare.js';
import { DEEDS } from './deeds.js';
import { Dice } from './dice.js';
import { foundTown } from './found-town.js';
import { night, notarySays, reviewTitles } from './model/collection.js';
import { addDays, addMonths, daysBetween, latest } from './model/days.js';
import { TownModel } from './model/town.js';

const FIRST_DAY = '2020-01-01';
const MONTHS = 72;

/** The chance of paying a year's carnê; with none, the taxpayer is absent. They are dealt in turn, so a small town has them all. */
const TEMPERS = [0.9, 0.3, 0, 0.15, 0.4, 0.15, 0, 0.3];

/** The CRA's codes. */
const OUTCOMES = { pago: '1', protestado: '2', retirado: '3', devolvido: '5' };

export class Simulation {
  model = new TownModel();
  /** Payments that the bank has yet to report. */
  atTheBank = [];
  lastGuia = 0n;
  cases = 0;

  /** The town works on `daysAMonth` days of each month. Payments are made on any. */
  constructor(erario, { seed, taxpayers, daysAMonth }) {
    Object.assign(this, { erario, daysAMonth, dice: new Dice(seed) });
    this.people = Array.from({ length: taxpayers }, (_, i) => ({
      name: `Pessoa ${i}`,
      tax: BigInt(this.dice.int(1500, i % 5 === 2 ? 6000 : 150_000)),
      temper: TEMPERS[i % TEMPERS.length],
      forgotten: i % 3 === 0,
      account: this.model.open(),
    }));
  }

  query(statement) {
    return read(this.town.session, (tx) => tx.query(statement));
  }

  /** Throws in the first month in which the product and the model disagree. */
  async run() {
    Object.assign(this, await foundTown(this.erario, FIRST_DAY, this.people));
    this.fiscal = await this.town.as('fiscal');
    const gap = 28 / this.daysAMonth;
    for (let month = 0; month < MONTHS; month++) {
      const first = addMonths(FIRST_DAY, month);
      for (let turn = 0; turn < this.daysAMonth; turn++) {
        this.day = addDays(first, turn * gap + this.dice.int(0, gap - 4));
        this.erario.today(this.day);
        try {
          if (turn === 0 && month % 12 === 0) await this.assess(Number(first.slice(0, 4)));
          await this.live(turn === 0);
        } catch (error) {
          error.message = `On ${this.day}: ${error.message}`;
          throw error;
        }
      }
      await this.closeMonth(first);
    }
  }

  async live(firstOfTheMonth) {
    await this.hearTheNotary();
    for (const person of this.people) await this.letAct(person);
    await this.learnGuias();
    await this.hearTheBank();
    if (firstOfTheMonth) await this.writeOff();
    for (const parcelamentoId of (await vigiarParcelamentos(this.town.session)).avisar)
      await this.town.act((act) => registrarEntregaDoAviso(act, { parcelamentoId, comprovante: 'Carta' }));
    for (const account of this.model.accounts) account.watchAgreements(this.day);
    await this.passTheNight();
  }

  /** Most pay what the guia says, once, and the bank tells on that day or the next. */
  pay(person, offer, day = this.day) {
    const { dice } = this;
    const amount = dice.chance(0.12) ? (offer.amount * BigInt(dice.int(20, 99))) / 100n + 1n : offer.amount;
    for (const paidOn of dice.chance(0.05) ? [day, addDays(day, dice.int(0, 3))] : [day]) {
      const from = addDays(paidOn, dice.chance(0.15) ? dice.int(2, 75) : dice.pick([0, 1, 1]));
      this.atTheBank.push({ person, from, payment: { offer, amount, day: paidOn } });
    }
  }

  async assess(exercicio) {
    const { dice, town } = this;
    await runJob(town.session, lancarIptu, (act) => conferirLote(act, { exercicio, simular: false }));
    await postarCarnes(town.session, exercicio);
    const rows = await this.query(sql`
      select d.id, r.contribuinte_id || ' ' || d.vencimento as key from debito d join responsavel r using (lancamento_id)
      where d.exercicio = ${exercicio}`);
    const idOf = new Map(rows.map(({ id, key }) => [key, id]));
    for (const person of this.people) {
      const [single, ...parcelas] = person.account.assess(exercicio, person.tax);
      for (const { debt } of single.items) debt.id = idOf.get(`${person.id} ${debt.due}`);
      if (!dice.chance(person.temper)) continue;
      for (const offer of dice.chance(0.3) ? [single] : parcelas)
        this.pay(person, offer, addDays(offer.due, dice.pick([-9, -1, 0, 0, 0, 1, 2, 25, 55])));
    }
    await this.learnGuias();
  }

  /** At most one deed a day, and the instalments that fall due before the next. */
  async letAct(person) {
    const { dice, day } = this;
    for (const { chance, evenIfAbsent, cases, take } of DEEDS) {
      if ((person.temper === 0 && !evenIfAbsent) || !dice.chance(chance / this.daysAMonth)) continue;
      const possible = cases(person, day);
      if (possible.length === 0) continue;
      await take(this, person, dice.pick(possible));
      break;
    }
    const soon = addDays(day, 30 / this.daysAMonth + 7);
    for (const { instalments, kept } of person.account.agreements.filter(({ inForce }) => inForce)) {
      for (const instalment of instalments.slice(0, kept).filter(({ sent, due }) => !sent && due <= soon)) {
        instalment.sent = true;
        this.pay(person, instalment.offer, latest(day, addDays(instalment.due, dice.pick([-3, 0, 0, 0, 0, 1]))));
      }
    }
  }

  /** The product must have issued the very guias that the model did. The model learns only their barcodes. */
  async learnGuias() {
    const guias = await this.query(sql`
      select g.id, g.numero, g.contribuinte_id, g.vencimento, g.valor, c.chave
      from guia g join cobranca c on c.guia_id = g.id and c.tipo = 'codigo_de_barras'
      where g.numero > ${this.lastGuia} order by g.numero`);
    this.lastGuia = guias.at(-1)?.numero ?? this.lastGuia;
    for (const { id, name, account } of this.people) {
      const issued = guias.filter(({ contribuinteId }) => contribuinteId === id);
      const offers = account.offers.filter(({ barcode }) => barcode === undefined);
      if (issued.length + offers.length === 0) continue;
      expect(issued.map(({ vencimento, valor }) => `${name}: guia of ${valor} due on ${vencimento}`)).toEqual(
        offers.map(({ due, amount }) => `${name}: guia of ${amount} due on ${due}`),
      );
      offers.forEach((offer, i) => Object.assign(offer, { id: issued[i].id, barcode: issued[i].chave }));
    }
  }

  async hearTheBank() {
    const { day, town } = this;
    const reported = this.atTheBank.filter(({ from }) => from <= day);
    this.atTheBank = this.atTheBank.filter(({ from }) => from > day);
    if (reported.length === 0) return;
    const nsa = ++town.nsa;
    const pagamentos = reported.map(({ person, payment }, i) => {
      person.account.payments.push(Object.assign(payment, { key: `${nsa}.${i + 1}`, reportedOn: day }));
      return { codigoBarras: payment.offer.barcode, valor: payment.amount, pagoEm: payment.day };
    });
    await baixarRetorno(town.session, `${nsa}.ret`, retornoDeExemplo({ nsa, data: day, pagamentos }));
    for (const account of new Set(reported.map(({ person }) => person.account))) account.readAgain(day);
  }

  get cdasAtTheNotary() {
    return this.people.flatMap((person) =>
      person.account.cdas.flatMap((cda) => (cda.title?.pending ? { person, cda } : [])),
    );
  }

  /** A request to withdraw sometimes comes too late. */
  async hearTheNotary() {
    const { dice, day } = this;
    const news = [];
    for (const { person, cda } of this.cdasAtTheNotary) {
      const { title } = cda;
      if (!dice.chance(0.5)) continue;
      const willing = person.temper > 0 ? ['pago', 'pago', 'devolvido'] : [];
      const outcome =
        title.askedBack && dice.chance(0.6) ? 'retirado' : dice.pick([...willing, ...Array(6).fill('protestado')]);
      const ocorridoEm = addDays(title.day, dice.int(1, daysBetween(title.day, day) - 2));
      notarySays(person.account, cda, outcome, ocorridoEm, day);
      news.push({ cdaId: cda.id, ocorrencia: OUTCOMES[outcome], ocorridoEm });
    }
    if (news.length > 0) await cartorioDiz(this.town, ...news);
  }

  /** Staff ask for all that the product lists as prescribed, and somebody else approves. */
  async writeOff() {
    const debts = this.model.accounts.flatMap((account) => account.writeOff(this.day));
    if (debts.length === 0) return;
    for (let ids = [undefined]; ids.length > 0;) ids = await this.town.act((act) => apurarPrazos(act, ids.at(-1)));
    await aprovar(this.town, await ajustar(this.fiscal, 'baixarPorPrescricao', { filtro: {}, aceitarDuvida: true }));
  }

  async passTheNight() {
    const { town, day, dice } = this;
    await rever(town);
    const steps = await passarANoite(town.session);
    for (const person of this.people) {
      const { account } = person;
      const known = account.offers.length;
      reviewTitles(account);
      night(account, day);
      for (const notice of account.offers.slice(known))
        if (dice.chance(person.temper / 2)) this.pay(person, notice, addDays(notice.due, dice.pick([-5, 0, 0, 9])));
    }
    await this.learnGuias();

    if (steps.notificacao.feito.debitos > 0) {
      await town.act(async (act) => {
        for (const { id } of await act.query(sql`select id from aviso_de_cobranca where postado_em is null`))
          await postarAviso(act, { avisoId: id, dia: day });
      });
    }
    await remeter(town);
    const sent = this.cdasAtTheNotary.filter(({ cda }) => !cda.id);
    if (sent.length === 0) return;
    const titles = await this.query(sql`
      select c.id, c.contribuinte_id, c.emitida_em from protesto t join cda c on c.id = t.cda_id where t.situacao = 'enviado'`);
    expect(titles).toHaveLength(sent.length);
    for (const { person, cda } of sent)
      cda.id = titles.find(
        ({ contribuinteId, emitidaEm }) => contribuinteId === person.id && emitidaEm === cda.day,
      )?.id;
    await cartorioDiz(town, ...titles.map(({ id }) => ({ cdaId: id })));
  }

  /** The model opens each month with the last one's closing, so the product's statements must chain too. */
  async closeMonth(first) {
    const [{ town }, month, next] = [this, first.slice(0, 7), addMonths(first, 1)];
    const statement = this.model.close(addDays(next, -1));
    this.erario.today(next);
    await fecharEstoque(town.session);
    const [found, violations] = await Promise.all([
      read(town.session, (tx) => differences(tx, this.people, month, statement)),
      town.violations(),
    ]);
    const faults = [...found, ...violations.map(({ regra, registro }) => `verify: ${regra} (${registro})`)];
    if (faults.length > 0) throw new Error(`At the end of ${month}:\n${faults.slice(0, 12).join('\n')}`);
  }
}
