import { diasEntre, somarDias, somarMeses, type Data } from '../../kernel/index.js';

export const CINCO_ANOS = 60;

export const maisTarde = (um: Data, outro: Data): Data => (um > outro ? um : outro);

/** A term that can be stopped and started again. It counts from the day after `base`. Pure. */
export class Relogio {
  ultimoDia: Data;
  private meses = CINCO_ANOS;
  /** The last day of the stops so far. Days that two of them share count once. */
  private paradoAte?: Data;

  constructor(private base: Data) {
    this.ultimoDia = somarMeses(base, CINCO_ANOS);
  }

  /** During a stop, it starts when that ends. It never shortens the term. */
  reiniciar(dia: Data, meses = CINCO_ANOS): void {
    const base = maisTarde(dia, this.paradoAte ?? dia);
    const ultimoDia = somarMeses(base, meses);
    if (ultimoDia >= this.ultimoDia) Object.assign(this, { base, meses, ultimoDia });
  }

  /** Both days are included. Stops must come in the order in which they began. */
  parar(primeiro: Data, ultimo: Data): void {
    const vespera = somarDias(primeiro, -1);
    const correuAte = maisTarde(vespera, this.paradoAte ?? vespera);
    if (correuAte >= ultimo) return;
    this.paradoAte = ultimo;
    if (correuAte <= this.base) this.reiniciar(ultimo, this.meses);
    else this.ultimoDia = somarDias(this.ultimoDia, diasEntre(correuAte, ultimo));
  }
}
