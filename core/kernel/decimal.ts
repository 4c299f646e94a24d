/** `meio-par` is ABNT NBR 5891 (ties to even); `meio-acima` sends ties away from zero; `truncar` cuts toward zero. */
export type Arredondamento = 'meio-par' | 'meio-acima' | 'truncar';

/** A `number` must be whole: fractions are written as text, so that no float is ever involved. */
export type Numero = Decimal | string | bigint | number;

const POTENCIAS = Array.from({ length: 40 }, (_, n) => 10n ** BigInt(n));
const potencia = (n: number): bigint => POTENCIAS[n] ?? 10n ** BigInt(n);

export function dividirInteiros(dividendo: bigint, divisor: bigint, modo: Arredondamento = 'meio-par'): bigint {
  const quociente = dividendo / divisor;
  const resto = dividendo % divisor;
  if (resto === 0n || modo === 'truncar') return quociente;
  const excesso = 2n * (resto < 0n ? -resto : resto) - (divisor < 0n ? -divisor : divisor);
  const afasta = excesso > 0n || (excesso === 0n && (modo === 'meio-acima' || quociente % 2n !== 0n));
  if (!afasta) return quociente;
  return dividendo < 0n === divisor < 0n ? quociente + 1n : quociente - 1n;
}

/** An exact, immutable decimal. Nothing rounds except `arredondar` and `divididoPor`, which say how. */
export class Decimal {
  static readonly ZERO = new Decimal(0n, 0);

  private constructor(
    private readonly digitos: bigint,
    private readonly casas: number,
  ) {}

  static de(valor: Numero): Decimal {
    if (valor instanceof Decimal) return valor;
    if (typeof valor === 'bigint') return new Decimal(valor, 0);
    if (typeof valor === 'number') {
      if (!Number.isSafeInteger(valor))
        throw new RangeError(`${valor} não é inteiro. Escreva-o como texto: '${valor}'.`);
      return new Decimal(BigInt(valor), 0);
    }
    const lido = Decimal.ler(valor);
    if (!lido) throw new RangeError(`"${valor}" não é um número. Use ponto decimal, como em 1234.56.`);
    return lido;
  }

  /** Reads `-1234.56`; anything else gives `undefined`. */
  static ler(texto: string): Decimal | undefined {
    if (!/^-?\d{1,30}(\.\d{1,30})?$/.test(texto)) return undefined;
    const ponto = texto.indexOf('.');
    if (ponto < 0) return new Decimal(BigInt(texto), 0);
    return new Decimal(BigInt(texto.slice(0, ponto) + texto.slice(ponto + 1)), texto.length - ponto - 1);
  }

  static deCentavos(centavos: bigint): Decimal {
    return new Decimal(centavos, 2);
  }

  mais(outro: Numero): Decimal {
    const parcela = Decimal.de(outro);
    const casas = Math.max(this.casas, parcela.casas);
    return new Decimal(this.naEscala(casas) + parcela.naEscala(casas), casas);
  }

  menos(outro: Numero): Decimal {
    const parcela = Decimal.de(outro);
    return this.mais(new Decimal(-parcela.digitos, parcela.casas));
  }

  vezes(outro: Numero): Decimal {
    const fator = Decimal.de(outro);
    return new Decimal(this.digitos * fator.digitos, this.casas + fator.casas);
  }

  /** This figure read as a percentage: 0.5 gives 0.005. */
  porCento(): Decimal {
    return new Decimal(this.digitos, this.casas + 2);
  }

  /** A quotient is rarely exact, so division always names its rounding. */
  divididoPor(outro: Numero, casas: number, modo: Arredondamento = 'meio-par'): Decimal {
    const divisor = Decimal.de(outro);
    if (divisor.ehZero()) throw new RangeError('Divisão por zero.');
    const dividendo = this.digitos * potencia(divisor.casas + casas);
    return new Decimal(dividirInteiros(dividendo, divisor.digitos * potencia(this.casas), modo), casas);
  }

  arredondar(casas = 2, modo: Arredondamento = 'meio-par'): Decimal {
    if (casas >= this.casas) return new Decimal(this.naEscala(casas), casas);
    return new Decimal(dividirInteiros(this.digitos, potencia(this.casas - casas), modo), casas);
  }

  comparar(outro: Numero): -1 | 0 | 1 {
    const diferenca = this.menos(outro).digitos;
    if (diferenca === 0n) return 0;
    return diferenca < 0n ? -1 : 1;
  }

  menorQue(outro: Numero): boolean {
    return this.comparar(outro) < 0;
  }

  maiorQue(outro: Numero): boolean {
    return this.comparar(outro) > 0;
  }

  igualA(outro: Numero): boolean {
    return this.comparar(outro) === 0;
  }

  ehZero(): boolean {
    return this.digitos === 0n;
  }

  noMaximo(teto: Numero): Decimal {
    return this.maiorQue(teto) ? Decimal.de(teto) : this;
  }

  noMinimo(piso: Numero): Decimal {
    return this.menorQue(piso) ? Decimal.de(piso) : this;
  }

  /** Refuses a fraction of a centavo: whoever turns a figure into money must round it first. */
  emCentavos(): bigint {
    if (this.casas <= 2) return this.naEscala(2);
    const divisor = potencia(this.casas - 2);
    if (this.digitos % divisor !== 0n)
      throw new RangeError(`${this.formatar()} tem fração de centavo. Arredonde antes.`);
    return this.digitos / divisor;
  }

  /** `1234.5`: no trailing zeros beyond `minimoDeCasas`, so equal values give equal text. */
  toString(minimoDeCasas = 0): string {
    const texto = (this.digitos < 0n ? -this.digitos : this.digitos).toString().padStart(this.casas + 1, '0');
    const corte = texto.length - this.casas;
    let fim = texto.length;
    while (fim > corte && texto[fim - 1] === '0') fim--;
    const fracao = texto.slice(corte, fim).padEnd(minimoDeCasas, '0');
    return `${this.digitos < 0n ? '-' : ''}${texto.slice(0, corte)}${fracao && '.'}${fracao}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** Plugins may be plain JavaScript, where `a + b` would join two texts and `a <= b` would compare them. */
  [Symbol.toPrimitive](uso: 'string' | 'number' | 'default'): string {
    if (uso === 'string') return this.toString();
    throw new TypeError(
      `O Decimal ${this.formatar()} não aceita operadores como +, *, < e <=, nem Number() ou Math. ` +
        'Use .mais(), .menos(), .vezes(), .divididoPor(), .menorQue(), .maiorQue() ou, em um texto, .formatar().',
    );
  }

  /** `1.234,5`, for people. */
  formatar(minimoDeCasas = 0): string {
    const [inteiro = '', fracao] = this.toString(minimoDeCasas).split('.');
    return inteiro.replace(/\B(?=(\d{3})+$)/g, '.') + (fracao === undefined ? '' : `,${fracao}`);
  }

  private naEscala(casas: number): bigint {
    return casas === this.casas ? this.digitos : this.digitos * potencia(casas - this.casas);
  }
}
