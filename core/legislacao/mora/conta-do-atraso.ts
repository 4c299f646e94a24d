import {
  Decimal,
  diasEntre,
  dividirInteiros,
  mesesEntre,
  somar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { Anotador } from '../memoria.js';
import { comoCentavos, comoDecimal, executar } from '../norma.js';
import type { Regras } from '../regras.js';
import { IndicesDoAtraso } from './indices-do-atraso.js';
import {
  rendimento,
  seRepete,
  vezesAte,
  type BaseDoEncargo,
  type Encargo,
  type RegraDeEncargo,
} from './regra-de-encargo.js';
import type { Atraso, AtrasoCorrigido, RegraDeMora } from './regra.js';
import { regraDoPeriodo, trechosDe, type Periodo, type Trecho } from './trechos.js';

/** The charges that were worked out before this one. */
type Anteriores = { readonly correcao: Centavos } & Partial<Record<Encargo, Centavos>>;

const vezes = (valor: Centavos, taxa: Decimal): Centavos =>
  Decimal.deCentavos(valor).vezes(taxa).arredondar().emCentavos();

const noMinimoZero = (valor: Centavos): Centavos => (valor > 0n ? valor : 0n);

/** Field by field, since a spread here costs a fifth of the whole calculation. */
function comCorrigido(atraso: Atraso, corrigido: Decimal): AtrasoCorrigido {
  const { principal, vencimento, pagamento, dias, meses, selic, valor, variacao } = atraso;
  return { principal, vencimento, pagamento, dias, meses, selic, valor, variacao, corrigido };
}

/** Each charge of one delay as the town's own law has it, before any national ceiling. */
export class ContaDoAtraso {
  readonly indices: IndicesDoAtraso;
  /** Set once it has taken part. */
  doPlugin: RegraDeMora | undefined;
  /** The staff's rules that took part, each with the rate that it has added up to. */
  private readonly taxas = new Map<RegraDeEncargo, Decimal>();
  private readonly anotador: Anotador;
  private readonly noPagamento: Atraso;

  constructor(
    private readonly regras: Regras,
    private readonly principal: Centavos,
    private readonly periodo: Periodo,
    /** The tributo whose plugin's rule holds where the staff's do not. A receita of the town's own has none. */
    private readonly tributo: string | undefined,
    /** By precedence. */
    private readonly doMunicipio: readonly RegraDeEncargo[],
  ) {
    this.indices = new IndicesDoAtraso(regras, periodo.vencimento);
    this.anotador = new Anotador(regras, periodo.vencimento);
    this.noPagamento = this.atrasoAte(periodo.pagamento);
  }

  get aplicadas(): RegraDeEncargo[] {
    return [...this.taxas.keys()];
  }

  get exemplo(): boolean {
    return this.anotador.exemplo || this.aplicadas.some(({ exemplo }) => exemplo);
  }

  get teto(): Centavos {
    return this.noPagamento.selic.emCentavos();
  }

  /** Each stretch corrects what the earlier ones left. Deflation never brings the whole below the principal. */
  correcao(): Centavos {
    let correcao = 0n;
    for (const trecho of this.trechos('correcao')) {
      correcao += trecho.regra
        ? vezes(this.principal + correcao, this.taxa(trecho.regra, trecho))
        : this.correcaoDoPlugin(trecho, correcao);
    }
    return noMinimoZero(correcao);
  }

  juros(anteriores: Anteriores): Centavos {
    let juros = 0n;
    for (const trecho of this.trechos('juros')) {
      const { regra } = trecho;
      juros += regra
        ? vezes(this.base(regra.base, anteriores) + (regra.capitalizado ? juros : 0n), this.taxa(regra, trecho))
        : this.peloPlugin('juros', trecho.ate, anteriores.correcao) -
          this.peloPlugin('juros', trecho.de, anteriores.correcao);
    }
    return noMinimoZero(juros);
  }

  /** These do not run in stretches: the rule of the latest phase gives all of one. */
  inteiro(encargo: 'multa' | 'honorarios' | 'custas', anteriores: Anteriores): Centavos {
    const regra = regraDoPeriodo(this.regrasDe(encargo), this.periodo);
    const trecho = { regra, de: this.periodo.vencimento, ate: this.periodo.pagamento };
    if (regra) return noMinimoZero(vezes(this.base(regra.base, anteriores), this.taxa(regra, trecho)));
    return encargo === 'multa' ? this.peloPlugin('multa', trecho.ate, anteriores.correcao) : 0n;
  }

  private regrasDe(encargo: Encargo): RegraDeEncargo[] {
    return this.doMunicipio.filter((regra) => regra.encargo === encargo);
  }

  private trechos(encargo: Encargo): Trecho[] {
    return trechosDe(this.regrasDe(encargo), this.periodo);
  }

  private base(base: BaseDoEncargo, anteriores: Anteriores): Centavos {
    if (base === 'lancado') return this.principal;
    if (base === 'corrigido') return this.principal + anteriores.correcao;
    const encargos = somar(Object.values(anteriores), (valor) => valor);
    return base === 'encargos' ? encargos : this.principal + encargos;
  }

  /** The rule's maximum holds for all of its stretches together. */
  private taxa(regra: RegraDeEncargo, trecho: Trecho): Decimal {
    const somada = this.taxas.get(regra);
    const inteira = this.taxaSemMaximo(regra, trecho, somada === undefined);
    const taxa = regra.maximo
      ? inteira.noMaximo(
          Decimal.de(regra.maximo)
            .porCento()
            .menos(somada ?? 0),
        )
      : inteira;
    this.taxas.set(regra, taxa.mais(somada ?? 0));
    return taxa;
  }

  /** Periods are counted from the due date, so a month that two stretches share is charged once. */
  private taxaSemMaximo(regra: RegraDeEncargo, { de, ate }: Trecho, primeiroTrecho: boolean): Decimal {
    const { indice, percentual, capitalizado } = regra;
    const { vencimento } = this.periodo;
    if (indice === 'selic') return this.indices.selic(ate).menos(this.indices.selic(de));
    if (indice) return this.indices.variacao(indice, de, ate);
    const jaCorridas = primeiroTrecho && !seRepete(regra) ? 0 : vezesAte(regra, vencimento, de);
    return rendimento(percentual, vezesAte(regra, vencimento, ate) - jaCorridas, capitalizado);
  }

  /** The plugin's rule only knows the whole delay. Its growth over the stretch is laid on what was corrected until then. */
  private correcaoDoPlugin({ de, ate }: Trecho, anterior: Centavos): Centavos {
    const [noInicio, noFim] = [this.peloPlugin('correcao', de, 0n), this.peloPlugin('correcao', ate, 0n)];
    if (anterior === noInicio) return noFim - noInicio;
    return dividirInteiros((noFim - noInicio) * (this.principal + anterior), this.principal + noInicio);
  }

  /** What the plugin's rule charges by a day. It is looked up only now, since the staff's may reach debts older than it. */
  private peloPlugin(encargo: 'correcao' | 'juros' | 'multa', dia: Data, correcao: Centavos): Centavos {
    const { vencimento, pagamento } = this.periodo;
    if (!this.tributo || dia === vencimento) return 0n;
    const regra = (this.doPlugin ??= this.regras.regraDeMora(this.tributo, vencimento));
    const atraso = dia === pagamento ? this.noPagamento : this.atrasoAte(dia);
    return executar(regra, () => {
      const valor =
        encargo === 'correcao'
          ? comoDecimal(regra, encargo, regra.correcao(atraso)).noMinimo(Decimal.ZERO)
          : regra[encargo](comCorrigido(atraso, Decimal.deCentavos(this.principal + correcao)));
      return comoCentavos(regra, encargo, valor);
    });
  }

  private atrasoAte(pagamento: Data): Atraso {
    const { vencimento } = this.periodo;
    return {
      principal: Decimal.deCentavos(this.principal),
      vencimento,
      pagamento,
      dias: diasEntre(vencimento, pagamento),
      meses: mesesEntre(vencimento, pagamento),
      selic: Decimal.deCentavos(this.indices.teto(this.principal, pagamento)),
      valor: this.anotador.valor,
      variacao: (indice) => this.indices.variacao(indice, vencimento, pagamento),
    };
  }
}
