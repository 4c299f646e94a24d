import { Decimal, diasEntre, mesesEntre, somar, type Centavos, type Data } from '../../kernel/index.js';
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
import type { Atraso, RegraDeMora } from './regra.js';
import { regraDoPeriodo, trechosDe, type Periodo, type Trecho } from './trechos.js';

/** The charges that were worked out before this one. */
type Anteriores = { readonly correcao: Centavos } & Partial<Record<Encargo, Centavos>>;

const vezes = (valor: Centavos, taxa: Decimal): Centavos =>
  Decimal.deCentavos(valor).vezes(taxa).arredondar().emCentavos();

const noMinimoZero = (valor: Centavos): Centavos => (valor > 0n ? valor : 0n);

/** Each charge of one delay as the town's own law has it, before any national ceiling. */
export class ContaDoAtraso {
  readonly indices: IndicesDoAtraso;
  /** The staff's rules that took part. */
  readonly aplicadas = new Set<RegraDeEncargo>();
  private readonly anotador: Anotador;
  private readonly atrasos = new Map<Data, Atraso>();

  constructor(
    regras: Regras,
    private readonly principal: Centavos,
    private readonly periodo: Periodo,
    /** A receita of the town's own has none. */
    private readonly doPlugin: RegraDeMora | undefined,
    /** By precedence. */
    private readonly doMunicipio: readonly RegraDeEncargo[],
  ) {
    this.indices = new IndicesDoAtraso(regras, periodo.vencimento);
    this.anotador = new Anotador(regras, periodo.vencimento);
  }

  get exemplo(): boolean {
    return this.anotador.exemplo || [...this.aplicadas].some(({ exemplo }) => exemplo);
  }

  get teto(): Centavos {
    return this.atrasoAte(this.periodo.pagamento).selic.emCentavos();
  }

  /** Each stretch corrects what the earlier ones left. Deflation never brings the whole below the principal. */
  correcao(): Centavos {
    let correcao = 0n;
    for (const trecho of this.trechos('correcao')) {
      correcao += trecho.regra
        ? vezes(this.principal + correcao, this.taxa(trecho.regra, trecho))
        : this.peloPlugin('correcao', trecho, 0n);
    }
    return noMinimoZero(correcao);
  }

  juros(anteriores: Anteriores): Centavos {
    let juros = 0n;
    for (const trecho of this.trechos('juros')) {
      const { regra } = trecho;
      juros += regra
        ? vezes(this.base(regra.base, anteriores) + (regra.capitalizado ? juros : 0n), this.taxa(regra, trecho))
        : this.peloPlugin('juros', trecho, anteriores.correcao);
    }
    return noMinimoZero(juros);
  }

  /** These do not run in stretches: the rule of the latest phase gives all of one. */
  inteiro(encargo: 'multa' | 'honorarios' | 'custas', anteriores: Anteriores): Centavos {
    const regra = regraDoPeriodo(this.regrasDe(encargo), this.periodo);
    const trecho = { regra, de: this.periodo.vencimento, ate: this.periodo.pagamento };
    if (regra) return noMinimoZero(vezes(this.base(regra.base, anteriores), this.taxa(regra, trecho)));
    return encargo === 'multa' ? this.peloPlugin('multa', trecho, anteriores.correcao) : 0n;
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

  /** Periods are counted from the due date, so a month that two stretches share is charged once. */
  private taxa(regra: RegraDeEncargo, { de, ate }: Trecho): Decimal {
    const { indice, encargo, percentual, capitalizado, maximo } = regra;
    const { vencimento } = this.periodo;
    const limitada = (taxa: Decimal) => (maximo ? taxa.noMaximo(Decimal.de(maximo).porCento()) : taxa);
    const primeiroTrecho = !this.aplicadas.has(regra);
    this.aplicadas.add(regra);
    if (indice === 'selic' && encargo === 'juros')
      return limitada(this.indices.selic(ate).menos(this.indices.selic(de)));
    if (indice) return limitada(this.indices.variacao(indice, de, ate));
    const jaCorridas = primeiroTrecho && !seRepete(regra) ? 0 : vezesAte(regra, vencimento, de);
    return limitada(rendimento(percentual, vezesAte(regra, vencimento, ate) - jaCorridas, capitalizado));
  }

  /** What the plugin's rule adds over a stretch: its figure at the end, less that at the start. */
  private peloPlugin(encargo: 'correcao' | 'juros' | 'multa', { de, ate }: Trecho, correcao: Centavos): Centavos {
    const regra = this.doPlugin;
    if (!regra) return 0n;
    const corrigido = Decimal.deCentavos(this.principal + correcao);
    const em = (dia: Data) => {
      const atraso = this.atrasoAte(dia);
      const valor =
        encargo === 'correcao'
          ? comoDecimal(regra, encargo, regra.correcao(atraso)).noMinimo(Decimal.ZERO)
          : regra[encargo]({ ...atraso, corrigido });
      return comoCentavos(regra, encargo, valor);
    };
    return executar(regra, () => em(ate) - (de === this.periodo.vencimento ? 0n : em(de)));
  }

  private atrasoAte(pagamento: Data): Atraso {
    const { vencimento } = this.periodo;
    const atraso = this.atrasos.get(pagamento) ?? {
      principal: Decimal.deCentavos(this.principal),
      vencimento,
      pagamento,
      dias: diasEntre(vencimento, pagamento),
      meses: mesesEntre(vencimento, pagamento),
      selic: Decimal.deCentavos(this.indices.teto(this.principal, pagamento)),
      valor: this.anotador.valor,
      variacao: (indice) => this.indices.variacao(indice, vencimento, pagamento),
    };
    this.atrasos.set(pagamento, atraso);
    return atraso;
  }
}
