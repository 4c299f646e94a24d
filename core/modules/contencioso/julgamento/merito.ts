// From a judge's verdict to the amounts that stand. Pure.
import { dividirInteiros, entradaInvalida, formatarReais, somar, type Centavos } from '../../../kernel/index.js';
import type { Teto } from '../../../legislacao/index.js';
import type { MERITOS } from '../impugnacao.js';
import type { ValorJulgado } from './julgamento.js';

export interface ValorLancado extends Omit<ValorJulgado, 'mantido'> {
  /** The fine of an auto's item. */
  readonly multa: boolean;
  /** It follows records of its own, such as the taxpayer's notes. */
  readonly semRevisao?: boolean;
}

export interface ValorEmJulgamento extends ValorLancado {
  /** The most that may be kept: less than was assessed, if the town did not appeal against an earlier relief. */
  readonly teto: Centavos;
}

export interface Veredicto {
  readonly resultado: keyof typeof MERITOS;
  readonly valores?: readonly { readonly chave: string; readonly valor?: Centavos | null }[] | null;
}

const menor = (um: Centavos, outro: Centavos) => (um < outro ? um : outro);

/** The most that an earlier decision leaves of an amount. What the books have added since was never in dispute. */
export function tetoDe(
  { chave, lancado, semRevisao }: Pick<ValorLancado, 'chave' | 'lancado' | 'semRevisao'>,
  ganhos: readonly ValorJulgado[],
): Centavos {
  const ganho = ganhos.find((um) => um.chave === chave && um.mantido < um.lancado);
  if (!ganho) return lancado;
  return menor(lancado, ganho.mantido + (semRevisao && lancado > ganho.lancado ? lancado - ganho.lancado : 0n));
}

/** `ganhos` is what an earlier decision gave, and this one may not take back. */
export const comTetos = (valores: readonly ValorLancado[], ganhos: readonly ValorJulgado[] = []): ValorEmJulgamento[] =>
  valores.map((valor) => ({ ...valor, teto: tetoDe(valor, ganhos) }));

function conferir({ descricao, lancado, teto }: ValorEmJulgamento, mantido: Centavos, campo: string): Centavos {
  if (mantido < 0n) throw entradaInvalida(campo, 'O valor não pode ser negativo.');
  if (mantido > lancado) {
    const saida = 'Para exigir a diferença, lavre outro auto de infração, com novo prazo de defesa.';
    throw entradaInvalida(campo, `Uma decisão não aumenta o que foi lançado (${formatarReais(lancado)}). ${saida}`);
  }
  if (mantido > teto) {
    const antes = `A decisão anterior reduziu ${descricao} a ${formatarReais(teto)}`;
    throw entradaInvalida(campo, `${antes}, e o pedido do próprio interessado não pode piorá-la.`);
  }
  return mantido;
}

function exigirSobOTeto(multa: Centavos, tributo: Centavos, { percentual, fundamento }: Teto, campo: string): void {
  const maxima = dividirInteiros(tributo * BigInt(percentual), 100n);
  if (multa <= maxima) return;
  const quanto = `${percentual}% do tributo mantido: ${formatarReais(maxima)}`;
  throw entradaInvalida(campo, `A multa não pode passar de ${quanto} (${fundamento}).`);
}

function emParte(
  valores: readonly ValorEmJulgamento[],
  pedidos: Veredicto['valores'],
  campo: string,
  legal?: Teto,
): Centavos[] {
  const fixados = new Map<string, Centavos>();
  for (const [indice, { chave, valor }] of (pedidos ?? []).entries()) {
    const [qual, seuCampo] = [valores.find((um) => um.chave === chave), `${campo}.valores.${indice}.valor`];
    if (!qual || fixados.has(chave))
      throw entradaInvalida(seuCampo, 'Este valor veio duas vezes, ou não é do lançamento em vigor.');
    if (typeof valor === 'bigint') fixados.set(chave, conferir(qual, valor, seuCampo));
  }
  const tributos = valores.filter(({ multa }) => !multa);
  const antes = somar(tributos, ({ teto }) => teto);
  const depois = somar(tributos, ({ chave, teto }) => fixados.get(chave) ?? teto);
  const mantidos = valores.map(({ chave, multa, teto }) => {
    const fixado = fixados.get(chave);
    if (!multa || antes === 0n) return fixado ?? teto;
    const proporcional = dividirInteiros(teto * depois, antes);
    if (fixado === undefined) return proporcional;
    const indice = (pedidos ?? []).findIndex((pedido) => pedido.chave === chave);
    if (legal && fixado > proporcional) exigirSobOTeto(fixado, depois, legal, `${campo}.valores.${indice}.valor`);
    return fixado;
  });
  const total = somar(mantidos, (mantido) => mantido);
  if (total > 0n && total < somar(valores, ({ lancado }) => lancado)) return mantidos;
  const causa = total > 0n ? 'Nenhum valor foi reduzido' : 'Nenhum valor foi mantido';
  throw entradaInvalida(`${campo}.resultado`, `${causa}. Corrija os valores, ou escolha outro resultado.`);
}

/** A tax that the verdict leaves out stays as it stands, and a fine falls in the same proportion as its tax. */
export function valoresJulgados(
  valores: readonly ValorEmJulgamento[],
  { resultado, valores: pedidos }: Veredicto,
  campo: string,
  tetoDaMulta?: Teto,
): ValorJulgado[] {
  if (resultado !== 'procedente_em_parte' && pedidos?.length)
    throw entradaInvalida(`${campo}.resultado`, 'Só se informam valores quando a impugnação procede em parte.');
  const mantidos =
    resultado === 'procedente_em_parte'
      ? emParte(valores, pedidos, campo, tetoDaMulta)
      : valores.map((valor) => conferir(valor, resultado === 'procedente' ? 0n : valor.lancado, `${campo}.resultado`));
  return valores.map(({ chave, descricao, lancado }, indice) => ({
    ...{ chave, descricao, lancado },
    mantido: mantidos[indice] ?? lancado,
  }));
}
