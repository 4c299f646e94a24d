// What is left of instalments, and what that costs on a day. Pure.
import {
  agrupar,
  Decimal,
  dividirInteiros,
  garantido,
  mesesEntre,
  somarMeses,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { IndicesDoAtraso, rendimento, type Regras } from '../../legislacao/index.js';
import { distribuir, emAtraso, porCentoDe, totalDe, type Linha, type NovoMovimento } from '../debitos/index.js';
import type { PrestacaoPrevista } from './cronograma.js';
import { menos, principalDe, temAlgo, type LinhaDoAcordo } from './plano.js';
import type { Termos } from './termos.js';

type Baixa = Pick<NovoMovimento, 'prestacaoId' | 'debitoId' | 'receita' | 'componente' | 'tipo' | 'valor'>;

const chaveDe = ({ prestacaoId, debitoId, receita, componente }: Omit<Baixa, 'tipo' | 'valor'>) =>
  [prestacaoId, debitoId, receita, componente].join();

const NADA = { valor: 0n, abatimento: 0n };

/** How much of each instalment's lines a run of movimentos has settled. */
export class Baixas {
  private readonly porLinha = new Map<string, typeof NADA>();

  somar(movimentos: readonly Baixa[]): void {
    for (const movimento of movimentos) {
      if (!movimento.prestacaoId || movimento.tipo === 'encargo') continue;
      const baixado = { ...(this.porLinha.get(chaveDe(movimento)) ?? NADA) };
      baixado[movimento.tipo === 'abatimento' ? 'abatimento' : 'valor'] -= movimento.valor;
      this.porLinha.set(chaveDe(movimento), baixado);
    }
  }

  /**
   * What is left of each of these lists of lines, in turn. Where a debt has less principal than they ask, as when a payment
   * older than the agreement is reported after it, its lines shrink in step.
   */
  restos(
    prestacoes: readonly (readonly LinhaDoAcordo[])[],
    saldoDe: (debitoId: string) => readonly Linha[],
  ): LinhaDoAcordo[][] {
    const livres = new Map<string, Centavos>();
    return prestacoes.map((linhas) => {
      const abertas = linhas.map((linha) => menos(linha, this.porLinha.get(chaveDe(linha)) ?? NADA)).filter(temAlgo);
      const resto = [...agrupar(abertas, ({ debitoId, receita }) => `${debitoId} ${receita}`)].flatMap(
        ([conta, suas]) => {
          const { debitoId, receita } = garantido(suas[0]);
          const saldo = saldoDe(debitoId).find((linha) => linha.receita === receita && linha.valor > 0n);
          const livre = livres.get(conta) ?? saldo?.valor ?? 0n;
          const pedido = principalDe(suas);
          livres.set(conta, pedido < livre ? livre - pedido : 0n);
          if (pedido <= livre) return suas;
          const reduzir = (valor: Centavos) => dividirInteiros(valor * livre, pedido);
          return suas.map((linha) => ({
            ...linha,
            valor: reduzir(linha.valor),
            abatimento: linha.componente === 'principal' ? livre - reduzir(linha.valor) : reduzir(linha.abatimento),
          }));
        },
      );
      return totalDe(resto) > 0n ? resto.filter(temAlgo) : [];
    });
  }
}

/** What an instalment costs beyond its share of the debts. `juros` are the agreement's and those of any delay. */
export interface Acrescimos {
  readonly juros: Centavos;
  readonly multa: Centavos;
}

/** Whole months only: a day early earns nothing. */
function mesesAntecipados(dia: Data, vencimento: Data): number {
  const meses = mesesEntre(dia, vencimento);
  return Math.max(0, somarMeses(dia, meses) > vencimento ? meses - 1 : meses);
}

function jurosCorridos(
  { jurosAoMes, capitalizados }: Termos,
  prestacao: PrestacaoPrevista,
  resto: Centavos,
  dia: Data,
): Centavos {
  const { meses, vencimento, amortizacao, juros } = prestacao;
  if (juros === 0n) return 0n;
  const corridos = Math.max(0, meses - mesesAntecipados(dia, vencimento));
  return Decimal.deCentavos(juros * resto)
    .vezes(rendimento(jurosAoMes, corridos, capitalizados))
    .divididoPor(rendimento(jurosAoMes, meses, capitalizados).vezes(amortizacao), 2)
    .emCentavos();
}

/** Paid ahead, an instalment sheds the interest still to run. Paid late, it bears its own charges, under the SELIC. */
export function acrescimosEm(
  regras: Regras,
  termos: Termos,
  prestacao: PrestacaoPrevista,
  resto: Centavos,
  dia: Data,
): Acrescimos {
  const { vencimento } = prestacao;
  const juros = jurosCorridos(termos, prestacao, resto, dia);
  if (!emAtraso(regras, vencimento, dia)) return { juros, multa: 0n };
  const valor = resto + juros;
  const deMora = porCentoDe(valor, Decimal.de(termos.jurosPorMesDeAtraso).vezes(mesesEntre(vencimento, dia)));
  const teto = new IndicesDoAtraso(regras, vencimento).teto(valor, dia);
  return {
    juros: juros + (deMora < teto ? deMora : teto),
    multa: porCentoDe(valor, Decimal.de(termos.multaPorAtraso)),
  };
}

/** The lines that settle an instalment. Its acréscimos are no part of the schedule, so they do not name it. */
export function linhasAPagar(resto: readonly LinhaDoAcordo[], { juros, multa }: Acrescimos): Linha[] {
  const linhas = resto.flatMap(({ abatimento, ...linha }) => (linha.valor > 0n ? linha : []));
  const principais = linhas.filter(({ componente }) => componente === 'principal');
  const sobre = (principais.length > 0 ? principais : linhas).map(({ prestacaoId, ...linha }) => linha);
  return [...linhas, ...distribuir(juros, sobre, 'juros'), ...distribuir(multa, sobre, 'multa')];
}

/** What settles the rest of an instalment on a day. */
export function custoEm(
  regras: Regras,
  termos: Termos,
  prestacao: PrestacaoPrevista & { readonly resto: readonly LinhaDoAcordo[] },
  dia: Data,
): Centavos {
  const resto = totalDe(prestacao.resto);
  const { juros, multa } = acrescimosEm(regras, termos, prestacao, resto, dia);
  return resto + juros + multa;
}
