import {
  type Centavos,
  type Data,
  Decimal,
  deslocarMes,
  diasEntre,
  dividirInteiros,
  entradaInvalida,
  type Mes,
  mesDe,
  mesesEntre,
} from '../../kernel/index.js';
import type { Indice } from '../indices/indices.js';
import type { Serie } from '../indices/serie.js';
import { Anotador } from '../memoria.js';
import { comoCentavos, comoDecimal, executar } from '../norma.js';
import type { Regras } from '../regras.js';
import type { Atraso, RegraDeMora } from './regra.js';

export interface EntradaDeEncargos {
  readonly tributo: string;
  readonly principal: Centavos;
  readonly vencimento: Data;
  readonly pagamento: Data;
}

export interface IndiceIncompleto {
  readonly indice: Indice;
  /** Later months counted as zero. */
  readonly ultimoMes: Mes;
}

export interface Encargos {
  readonly correcao: Centavos;
  readonly juros: Centavos;
  readonly multa: Centavos;
  /** The principal and its charges. */
  readonly total: Centavos;
  readonly emAtraso: boolean;
  /** From the due date itself; zero within the grace. */
  readonly diasDeAtraso: number;
  /** The most that correção and juros may come to. */
  readonly teto: Centavos;
  readonly tetoAplicado: boolean;
  /** What the town's rule alone would charge. */
  readonly semTeto: { readonly correcao: Centavos; readonly juros: Centavos };
  readonly indicesIncompletos: IndiceIncompleto[];
  /** An example value took part. */
  readonly exemplo: boolean;
}

/** STF, Tema 816. */
const MULTA_MAXIMA_EM_PONTOS = 20n;

const menor = (a: Centavos, b: Centavos): Centavos => (a < b ? a : b);

/** The indices over one delay, noting those that are not yet published to its end. */
class IndicesDoAtraso {
  readonly incompletos: IndiceIncompleto[] = [];
  private readonly mesDoVencimento: Mes;
  private readonly mesAnteriorAoPagamento: Mes;

  constructor(
    private readonly regras: Regras,
    { vencimento, pagamento }: EntradaDeEncargos,
  ) {
    this.mesDoVencimento = mesDe(vencimento);
    this.mesAnteriorAoPagamento = deslocarMes(mesDe(pagamento), -1);
  }

  readonly variacao = (indice: Indice): Decimal => {
    const de = this.mesDoVencimento;
    return this.serieDesde(de, indice).fator(de, this.mesAnteriorAoPagamento).menos(1);
  };

  /** The federal method: the simple sum of the months between due date and payment, and 1% for the month of payment. */
  selic(): Decimal {
    if (this.mesAnteriorAoPagamento < this.mesDoVencimento) return Decimal.ZERO;
    const de = deslocarMes(this.mesDoVencimento, 1);
    return this.serieDesde(de, 'selic').soma(de, this.mesAnteriorAoPagamento).mais(1).porCento();
  }

  private serieDesde(de: Mes, indice: Indice): Serie {
    const serie = this.regras.serie(indice);
    const ate = this.mesAnteriorAoPagamento;
    if (de <= ate && serie.ultimoMes < ate && !this.incompletos.some((anotado) => anotado.indice === indice))
      this.incompletos.push({ indice, ultimoMes: serie.ultimoMes });
    return serie;
  }
}

/** Correção and juros together never pass the SELIC (STF, Tema 1217). The juros give way first. */
function aplicarRegra(regra: RegraDeMora, atraso: Atraso, principal: Centavos, teto: Centavos) {
  const sobre = (correcao: Centavos, encargo: 'juros' | 'multa') =>
    comoCentavos(regra, encargo, regra[encargo]({ ...atraso, corrigido: Decimal.deCentavos(principal + correcao) }));

  const semDeflacao = comoDecimal(regra, 'correcao', regra.correcao(atraso)).noMinimo(Decimal.ZERO);
  const correcaoDaLei = comoCentavos(regra, 'correcao', semDeflacao);
  const semTeto = { correcao: correcaoDaLei, juros: sobre(correcaoDaLei, 'juros') };

  const correcao = menor(correcaoDaLei, teto);
  const juros = menor(semTeto.juros, teto - correcao);
  const multaMaxima = dividirInteiros((principal + correcao) * MULTA_MAXIMA_EM_PONTOS, 100n);
  return { correcao, juros, multa: menor(sobre(correcao, 'multa'), multaMaxima), semTeto };
}

function emDia(principal: Centavos): Encargos {
  return {
    correcao: 0n,
    juros: 0n,
    multa: 0n,
    total: principal,
    emAtraso: false,
    diasDeAtraso: 0,
    teto: 0n,
    tetoAplicado: false,
    semTeto: { correcao: 0n, juros: 0n },
    indicesIncompletos: [],
    exemplo: false,
  };
}

/**
 * What a debt comes to on a date, under the rule in force when it fell due. Payment is on time up to the first bank
 * business day on or after the due date; past that, the delay counts from the due date itself.
 */
export function calcularEncargos(regras: Regras, entrada: EntradaDeEncargos): Encargos {
  const { principal, vencimento, pagamento } = entrada;
  const tributo = regras.ehReceitaPropria(entrada.tributo) ? undefined : regras.tributo(entrada.tributo);
  if (principal < 0n) throw entradaInvalida('principal', 'O principal não pode ser negativo.');
  if (pagamento <= vencimento || pagamento <= regras.calendario.primeiroDiaUtil(vencimento)) return emDia(principal);
  if (!tributo) return { ...emDia(principal), emAtraso: true, diasDeAtraso: diasEntre(vencimento, pagamento) };

  const regra = regras.regraDeMora(tributo.codigo, vencimento);
  const anotador = new Anotador(regras, vencimento);
  const indices = new IndicesDoAtraso(regras, entrada);
  const reais = Decimal.deCentavos(principal);
  const atraso: Atraso = {
    principal: reais,
    vencimento,
    pagamento,
    dias: diasEntre(vencimento, pagamento),
    meses: mesesEntre(vencimento, pagamento),
    selic: reais.vezes(indices.selic().noMinimo(Decimal.ZERO)).arredondar(),
    valor: anotador.valor,
    variacao: indices.variacao,
  };
  const teto = atraso.selic.emCentavos();
  const { correcao, juros, multa, semTeto } = executar(regra, () => aplicarRegra(regra, atraso, principal, teto));
  return {
    correcao,
    juros,
    multa,
    total: principal + correcao + juros + multa,
    emAtraso: true,
    diasDeAtraso: atraso.dias,
    teto,
    tetoAplicado: semTeto.correcao + semTeto.juros > teto,
    semTeto,
    indicesIncompletos: indices.incompletos,
    exemplo: anotador.exemplo,
  };
}
