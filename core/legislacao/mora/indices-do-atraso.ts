import { Decimal, deslocarMes, mesDe, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import type { Indice } from '../indices/indices.js';
import type { Serie } from '../indices/serie.js';
import type { Regras } from '../regras.js';

export interface IndiceIncompleto {
  readonly indice: Indice;
  /** Later months counted as zero. */
  readonly ultimoMes: Mes;
}

const mesAnteriorA = (dia: Data): Mes => deslocarMes(mesDe(dia), -1);

/** The indices since one due date, noting those that are not yet published as far as they were asked for. */
export class IndicesDoAtraso {
  readonly incompletos: IndiceIncompleto[] = [];

  constructor(
    private readonly regras: Regras,
    private readonly vencimento: Data,
  ) {}

  /** Compounded from the month of `desde` to the month before that of `dia`. */
  variacao(indice: Indice, desde: Data, dia: Data): Decimal {
    const [de, ate] = [mesDe(desde), mesAnteriorA(dia)];
    return this.serie(indice, de, ate).fator(de, ate).menos(1);
  }

  /** The federal method: the simple sum of the months between due date and payment, and 1% for the month of payment. */
  selic(dia: Data): Decimal {
    const ate = mesAnteriorA(dia);
    if (ate < mesDe(this.vencimento)) return Decimal.ZERO;
    const de = deslocarMes(mesDe(this.vencimento), 1);
    return this.serie('selic', de, ate).soma(de, ate).mais(1).porCento();
  }

  /** The most that correção and juros may come to by that day (STF, Tema 1217). */
  teto(principal: Centavos, dia: Data): Centavos {
    return Decimal.deCentavos(principal).vezes(this.selic(dia).noMinimo(Decimal.ZERO)).arredondar().emCentavos();
  }

  private serie(indice: Indice, de: Mes, ate: Mes): Serie {
    const serie = this.regras.serie(indice);
    if (de <= ate && serie.ultimoMes < ate && !this.incompletos.some((anotado) => anotado.indice === indice))
      this.incompletos.push({ indice, ultimoMes: serie.ultimoMes });
    return serie;
  }
}
