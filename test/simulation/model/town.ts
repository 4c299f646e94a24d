// A town's accounts, and its monthly statement of dívida ativa.
import { Account, isAgreed } from './account.js';
import { inStock, owed, phaseOf } from './law.js';

const NOTHING = { inscribed: 0n, paid: 0n, fees: 0n, waived: 0n, prescribed: 0n, reversed: 0n };
const KINDS = { divida_ativa: 'amigavel', protesto: 'protestado', execucao: 'judicial' };

export class TownModel {
  accounts = [];
  month = { ...NOTHING };
  stock = 0n;

  open() {
    this.accounts.push(new Account(this.month));
    return this.accounts.at(-1);
  }

  /** Gives the statement of the month that ends on this day, and starts the next. */
  close(day) {
    const kinds = { amigavel: 0n, parcelado: 0n, protestado: 0n, judicial: 0n };
    let [principal, closing] = [0n, 0n];
    for (const debt of this.accounts.flatMap(({ debts }) => debts).filter(({ inscription }) => inscription)) {
      const amount = inStock(owed(debt, day));
      kinds[isAgreed(debt) ? 'parcelado' : KINDS[phaseOf(debt)]] += amount;
      principal += debt.open;
      closing += amount;
    }
    const { inscribed, paid, waived, prescribed, reversed } = this.month;
    const updated = closing - this.stock - inscribed + paid + waived + prescribed + reversed;
    const statement = { opening: this.stock, ...this.month, updated, closing, principal, ...kinds };
    Object.assign(this.month, NOTHING);
    this.stock = closing;
    return statement;
  }
}
