// From a judge's verdict to the amounts that stand. Pure.
import { dividirInteiros, entradaInvalida, formatarReais, somar, type Centavos } from '../../../kernel/index.js';
import type { MERITOS } from '../impugnacao.js';
import type { ValorJulgado } from './julgamento.js';

export interface ValorLancado extends Omit<ValorJulgado, 'mantido'> {
  /** The fine of an auto's item. */
  readonly multa: boolean;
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

/** `ganhos` is what an earlier decision gave, and this one may not take back. */
export const comTetos = (valores: readonly ValorLancado[], ganhos: readonly ValorJulgado[] = []): ValorEmJulgamento[] =>
  valores.map((valor) => {
    const ganho = ganhos.find(({ chave, lancado, mantido }) => chave === valor.chave && mantido < lancado);
    return { ...valor, teto: menor(valor.lancado, ganho?.mantido ?? valor.lancado) };
  });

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

function emParte(valores: readonly ValorEmJulgamento[], pedidos: Veredicto['valores'], campo: string): Centavos[] {
  const fixados = new Map<string, Centavos>();
  for (const [indice, { chave, valor }] of (pedidos ?? []).entries()) {
    const [qual, seuCampo] = [valores.find((um) => um.chave === chave), `${campo}.valores.${indice}.valor`];
    if (!qual || fixados.has(chave))
      throw entradaInvalida(seuCampo, 'Este valor veio duas vezes, ou não é do lançamento em vigor.');
    if (typeof valor === 'bigint') fixados.set(chave, conferir(qual, valor, seuCampo));
  }
  const tributos = valores.filter(({ multa }) => !multa);
  const antes = somar(tributos, ({ lancado }) => lancado);
  const depois = somar(tributos, ({ chave, teto }) => fixados.get(chave) ?? teto);
  const mantidos = valores.map(
    ({ chave, multa, lancado, teto }) =>
      fixados.get(chave) ?? (multa && antes > 0n ? menor(teto, dividirInteiros(lancado * depois, antes)) : teto),
  );
  const total = somar(mantidos, (mantido) => mantido);
  if (total > 0n && total < somar(valores, ({ lancado }) => lancado)) return mantidos;
  const causa = total > 0n ? 'Nenhum valor foi reduzido' : 'Nenhum valor foi mantido';
  throw entradaInvalida(`${campo}.resultado`, `${causa}. Corrija os valores, ou escolha outro resultado.`);
}

/** A tax that the verdict leaves out stays as it is, and a fine falls in the same proportion as its tax. */
export function valoresJulgados(
  valores: readonly ValorEmJulgamento[],
  { resultado, valores: pedidos }: Veredicto,
  campo: string,
): ValorJulgado[] {
  if (resultado !== 'procedente_em_parte' && pedidos?.length)
    throw entradaInvalida(`${campo}.resultado`, 'Só se informam valores quando a impugnação procede em parte.');
  const mantidos =
    resultado === 'procedente_em_parte'
      ? emParte(valores, pedidos, campo)
      : valores.map((valor) => conferir(valor, resultado === 'procedente' ? 0n : valor.lancado, `${campo}.resultado`));
  return valores.map(({ chave, descricao, lancado }, indice) => ({
    ...{ chave, descricao, lancado },
    mantido: mantidos[indice] ?? lancado,
  }));
}
