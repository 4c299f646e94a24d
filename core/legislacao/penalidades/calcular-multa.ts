// The fine of one item of an auto, with the sentences that say how it came about.
import {
  agrupar,
  Decimal,
  distintos,
  formatarData,
  formatarReais,
  garantido,
  mesDe,
  ratear,
  somar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import type { Multa, RegraDeInfracao } from './infracao.js';
import { tetoDaMulta, type Agravantes } from './tetos.js';
import type { UnidadeFiscal } from './unidade-fiscal.js';

export interface FatoPunido {
  readonly dia: Data;
  /** The one in force on that day (CTN, art. 144). */
  readonly regra: RegraDeInfracao;
  readonly tributo: Centavos;
  readonly operacao: Centavos;
}

export interface Conduta extends Agravantes {
  /** Oldest first, and never empty. */
  readonly fatos: readonly FatoPunido[];
  readonly quantidade: Decimal;
}

export interface MultaCalculada {
  readonly multa: Centavos;
  /** Each fact's share, which is lost if that fact lapses. */
  readonly quotas: readonly Centavos[];
  readonly calculo: readonly string[];
}

type UnidadeEm = (dia: Data) => UnidadeFiscal;

export const DE_QUE = { tributo: 'do tributo', operacao: 'do valor da operação' };

const emCentavos = (reais: Decimal): Centavos => reais.arredondar().emCentavos();

const porCento = (valor: Centavos, pontos: Decimal) => Decimal.deCentavos(valor).vezes(pontos.porCento());

/** Where the rule has no figure for the two together, the larger of each. */
function cifraDe(multa: Multa, { dolo, reincidencia }: Agravantes): Decimal {
  const { valor, comDolo, naReincidencia, comDoloEReincidencia } = multa;
  const cabiveis = [dolo && comDolo, reincidencia && naReincidencia, dolo && reincidencia && comDoloEReincidencia];
  return cabiveis.reduce((maior: Decimal, cifra) => (cifra ? maior.noMinimo(cifra) : maior), Decimal.de(valor));
}

function emReais(cifra: Decimal, { regra, dia }: FatoPunido, unidadeEm: UnidadeEm) {
  if (!regra.multa.emUnidadeFiscal) return { reais: cifra, texto: `R$ ${cifra.formatar(2)}` };
  const { sigla, valor } = unidadeEm(dia);
  return { reais: cifra.vezes(valor), texto: `${cifra.formatar()} ${sigla} de R$ ${valor.formatar(2)}` };
}

const umaSoVez = ({ regra: { multa } }: FatoPunido) => multa.base === 'fixa' && !multa.porCompetencia;

/** The facts that share a rule and a value of the fiscal unit. A fine that applies once follows the first fact's. */
function trechosDe(fatos: readonly FatoPunido[], unidadeEm: UnidadeEm): (readonly FatoPunido[])[] {
  if (umaSoVez(garantido(fatos[0]))) return [fatos];
  const chaveDe = ({ regra: { inicio, multa }, dia }: FatoPunido) =>
    multa.porCompetencia && multa.emUnidadeFiscal ? `${inicio} ${unidadeEm(dia).valor.toString()}` : inicio;
  return [...agrupar(fatos, chaveDe).values()];
}

function multaDoTrecho(fatos: readonly FatoPunido[], conduta: Conduta, unidadeEm: UnidadeEm) {
  const primeiro = garantido(fatos[0]);
  const { base, porCompetencia, unidade } = primeiro.regra.multa;
  const [cifra, { quantidade }] = [cifraDe(primeiro.regra.multa, conduta), conduta];
  if (base !== 'fixa') {
    const soma = somar(fatos, (fato) => fato[base]);
    const conta = `${cifra.formatar()}% ${DE_QUE[base]}, de ${formatarReais(soma)}`;
    return { valor: emCentavos(porCento(soma, cifra)), pesos: fatos.map((fato) => fato[base]), conta };
  }
  const { reais, texto } = emReais(cifra, primeiro, unidadeEm);
  const meses = porCompetencia ? distintos(fatos.map(({ dia }) => mesDe(dia))).length : 1;
  const fatores = [
    ...(quantidade.igualA(1) && !unidade ? [] : [`${quantidade.formatar()}${unidade ? ` (${unidade})` : ''}`]),
    ...(porCompetencia ? [meses === 1 ? '1 competência' : `${meses} competências`] : []),
  ];
  return {
    valor: emCentavos(reais.vezes(quantidade).vezes(meses)),
    // One that applies once stands for as long as its last fact does.
    pesos: fatos.map((fato) => (porCompetencia || fato === fatos.at(-1) ? 1n : 0n)),
    conta: `Valor fixo de ${[texto, ...fatores].join(' × ')}`,
  };
}

/** The town's minimum and maximum, and then the national ceiling, which prevails over both. */
function sobOsLimites(bruta: Centavos, conduta: Conduta, unidadeEm: UnidadeEm) {
  const [primeiro, frases] = [garantido(conduta.fatos[0]), [] as string[]];
  let multa = bruta;
  for (const limite of ['minimo', 'maximo'] as const) {
    const cifra = primeiro.regra.multa[limite];
    if (!cifra) continue;
    const { reais, texto } = emReais(Decimal.de(cifra), primeiro, unidadeEm);
    if (limite === 'minimo' ? multa >= emCentavos(reais) : multa <= emCentavos(reais)) continue;
    multa = emCentavos(reais);
    const emUnidades = primeiro.regra.multa.emUnidadeFiscal ? ` (${texto})` : '';
    frases.push(
      `${limite === 'minimo' ? 'Sobe ao mínimo' : 'Desce ao máximo'} de ${formatarReais(multa)}${emUnidades}.`,
    );
  }
  const somaDe = (base: keyof typeof DE_QUE) => somar(conduta.fatos, (fato) => fato[base]);
  const teto = tetoDaMulta(primeiro.regra, somaDe('tributo'), conduta);
  const maxima = teto ? emCentavos(porCento(somaDe(teto.sobre), Decimal.de(teto.percentual))) : multa;
  if (!teto || multa <= maxima) return { multa, frases };
  const quanto = `${teto.percentual}% ${DE_QUE[teto.sobre]}, de ${formatarReais(somaDe(teto.sobre))}`;
  frases.push(`Fica em ${formatarReais(maxima)}, pois não pode passar de ${quanto} (${teto.fundamento}).`);
  return { multa: maxima, frases };
}

const repartir = (valor: Centavos, pesos: readonly Centavos[]): Centavos[] =>
  ratear(valor, pesos.some((peso) => peso > 0n) ? pesos : pesos.map(() => 1n));

function periodoDe(fatos: readonly FatoPunido[]): string {
  const [de, ate] = [fatos[0], fatos.at(-1)].map((fato) => formatarData(mesDe(garantido(fato).dia)));
  return de === ate ? `, em ${de}` : `, de ${de} a ${ate}`;
}

export function calcularMulta(conduta: Conduta, unidadeEm: UnidadeEm): MultaCalculada {
  const trechos = trechosDe(conduta.fatos, unidadeEm);
  const partes = trechos.map((fatos) => ({ fatos, ...multaDoTrecho(fatos, conduta, unidadeEm) }));
  const brutas = new Map<FatoPunido, Centavos | undefined>();
  for (const { fatos, valor, pesos } of partes)
    repartir(valor, pesos).forEach((quota, indice) => brutas.set(garantido(fatos[indice]), quota));
  const bruta = somar(partes, ({ valor }) => valor);
  const { multa, frases } = sobOsLimites(bruta, conduta, unidadeEm);
  const agravantes = [conduta.dolo && 'dolo, fraude ou simulação', conduta.reincidencia && 'reincidência'];
  const varios = trechos.length > 1;
  return {
    multa,
    quotas: repartir(
      multa,
      conduta.fatos.map((fato) => garantido(brutas.get(fato))),
    ),
    calculo: [
      ...agravantes.flatMap((agravante) => (agravante ? `Houve ${agravante}.` : [])),
      ...partes.map(({ conta, fatos, valor }) => `${conta}${varios ? periodoDe(fatos) : ''}: ${formatarReais(valor)}.`),
      ...(varios ? [`Soma: ${formatarReais(bruta)}.`] : []),
      ...frases,
    ],
  };
}
