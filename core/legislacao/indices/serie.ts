import { comparar, Decimal, deslocarMes, formatarData, garantido, type Mes, Recusa } from '../../kernel/index.js';
import type { MesDeIndice } from './indices.js';

/** A monthly index. Months past the last one count as zero, as they are not yet published; any other gap is refused. */
export class Serie {
  /** In month order. */
  readonly meses: readonly MesDeIndice[];
  readonly ultimoMes: Mes;
  private readonly variacoes: Map<Mes, string>;
  private readonly somas = new Map<string, Decimal>();
  private readonly fatores = new Map<string, Decimal>();

  /** Where a month is given twice, the later entry stands. */
  constructor(
    readonly nome: string,
    meses: readonly MesDeIndice[],
  ) {
    this.variacoes = new Map(meses.map(({ mes, variacao }) => [mes, variacao]));
    this.meses = [...this.variacoes]
      .map(([mes, variacao]) => ({ mes, variacao }))
      .sort((a, b) => comparar(a.mes, b.mes));
    this.ultimoMes = garantido(this.meses.at(-1)).mes;
  }

  /** The simple sum of the rates from `de` to `ate`, both included, in percent. */
  soma(de: Mes, ate: Mes): Decimal {
    return this.acumular(this.somas, de, ate, (taxas) => taxas.reduce((soma, taxa) => soma.mais(taxa), Decimal.ZERO));
  }

  /** The rates from `de` to `ate`, both included, compounded with no rounding: 1.0483 for 4.83%. */
  fator(de: Mes, ate: Mes): Decimal {
    return this.acumular(this.fatores, de, ate, (taxas) =>
      taxas.reduce((fator, taxa) => fator.vezes(taxa.porCento().mais(1)), Decimal.de(1)),
    );
  }

  private acumular(memo: Map<string, Decimal>, de: Mes, ate: Mes, combinar: (taxas: Decimal[]) => Decimal): Decimal {
    const fim = ate < this.ultimoMes ? ate : this.ultimoMes;
    const chave = de + fim;
    let acumulado = memo.get(chave);
    if (!acumulado) {
      const taxas = [];
      for (let mes = de; mes <= fim; mes = deslocarMes(mes, 1)) taxas.push(this.variacaoEm(mes));
      memo.set(chave, (acumulado = combinar(taxas)));
    }
    return acumulado;
  }

  private variacaoEm(mes: Mes): Decimal {
    const variacao = this.variacoes.get(mes);
    if (variacao !== undefined) return Decimal.de(variacao);
    throw new Recusa(
      'LEGISLACAO_INCOMPLETA',
      `Falta o mês ${formatarData(mes)} no índice ${this.nome}. Cadastre a variação desse mês.`,
    );
  }
}
