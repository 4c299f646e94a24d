import { anoDe, formatarData, somarDias, type Data } from '../../kernel/index.js';
import { defeitoDe, executar } from '../norma.js';
import { formatarValor } from '../parametros/valores.js';
import type { Regras } from '../regras.js';
import type { EntradaDeEncargos } from './calcular-encargos.js';
import { comoSeCobra, DEBITO_NA_FASE, NOMES_DOS_ENCARGOS, semOEncargo } from './descrever-regra.js';
import { FASES, fasesAlcancadas } from './fases.js';
import { correPorTrechos, ENCARGOS, type Encargo, type RegraDeEncargo } from './regra-de-encargo.js';
import { alcancadaEm, cobre, regraDoPeriodo, trechosDe, type Periodo, type Trecho } from './trechos.js';

type Devido = Pick<EntradaDeEncargos, 'tributo' | 'exercicio' | 'vencimento' | 'fases' | 'semMultaDeMora'>;

const SEM_FIM: Data = '9999-12-31';

const TETO_DA_SELIC = 'A correção monetária e os juros, somados, não passam da taxa SELIC do período (STF, Tema 1217)';
const TETO_DA_MULTA = ', e a multa não passa de 20% do valor corrigido (STF, Tema 816)';

export const SEM_MULTA_DE_MORA = 'Não há multa de mora, pois a penalidade é a do auto de infração.';

export const baseLegal = (fundamento: string): string => `Base legal: ${fundamento.replace(/\.?$/, '.')}`;

/** The due date is not spelt out, so that the parcelas of one year share their sentences. */
function prazoDe({ de, ate }: Trecho, { vencimento }: Periodo): string {
  const desde = de === vencimento ? 'o dia seguinte ao vencimento' : formatarData(somarDias(de, 1));
  return `desde ${desde}${ate === SEM_FIM ? '' : ` e até ${formatarData(ate)}`}`;
}

function peloPlugin(regras: Regras, { tributo, vencimento }: Devido, encargo: Encargo) {
  const seguido = regras.tributoDaMora(tributo);
  if (encargo === 'honorarios' || encargo === 'custas' || !seguido) return undefined;
  const regra = regras.regraDeMora(seguido, vencimento);
  const { porExtenso, nome, fundamento } = regra;
  const como: unknown = porExtenso
    ? executar(
        regra,
        () =>
          porExtenso((parametro) => formatarValor(parametro, regras.vigencia(parametro, vencimento).valor))[encargo],
      )
    : `conforme a regra "${nome}"`;
  if (como === null) return undefined;
  if (typeof como !== 'string') throw defeitoDe(regra, `porExtenso deve dar um texto, ou null, em "${encargo}".`);
  return { como: `${NOMES_DOS_ENCARGOS[encargo]} ${como}`, fundamento };
}

function trechosDoEncargo(encargo: Encargo, suas: readonly RegraDeEncargo[], periodo: Periodo): Trecho[] {
  if (correPorTrechos(encargo)) return trechosDe(suas, periodo);
  const regra = regraDoPeriodo(suas, periodo);
  const desde = (regra && alcancadaEm(regra, periodo)) ?? periodo.vencimento;
  return [{ regra, de: desde > periodo.vencimento ? desde : periodo.vencimento, ate: SEM_FIM }];
}

/** What the debt would bear in each phase that it has yet to reach, by the rules of that day. They do not add up. */
function nasProximasFases(suas: readonly RegraDeEncargo[], periodo: Periodo, dia: Data, jaCobra: boolean): string[] {
  const proximas = FASES.flatMap(
    (fase) => suas.find((uma) => uma.fase === fase && !alcancadaEm(uma, periodo) && cobre(uma, dia)) ?? [],
  );
  return proximas.map((regra, indice) => {
    const quando = correPorTrechos(regra.encargo) ? 'Daí em diante' : 'Nesse caso';
    const troca = jaCobra || indice > 0 ? ` ${quando}, esta regra substitui a anterior, e não se soma a ela.` : '';
    return `${comoSeCobra(regra)}, se o débito for ${DEBITO_NA_FASE[regra.fase]}.${troca} ${baseLegal(regra.fundamento)}`;
  });
}

/**
 * How each charge of a debt is worked out, from when and under what law (Lei 6.830/80, art. 2º, §5º, II and IV). It has
 * no amounts, and counts a phase reached on that very day.
 */
export function descreverMora(regras: Regras, devido: Devido, dia: Data): string[] {
  const { tributo, vencimento, exercicio = anoDe(vencimento), fases = [], semMultaDeMora } = devido;
  const periodo = { vencimento, pagamento: SEM_FIM, fases: fasesAlcancadas(fases, somarDias(dia, 1)) };
  const doMunicipio = regras.regrasDeEncargo(tributo, exercicio);
  const frases = ENCARGOS.flatMap((encargo) => {
    if (encargo === 'multa' && semMultaDeMora) return [SEM_MULTA_DE_MORA];
    const suas = doMunicipio.filter((regra) => regra.encargo === encargo);
    const emVigor = trechosDoEncargo(encargo, suas, periodo).flatMap((trecho) => {
      const { regra } = trecho;
      const norma = regra ? { ...regra, como: comoSeCobra(regra) } : peloPlugin(regras, devido, encargo);
      return norma ? `${norma.como}, ${prazoDe(trecho, periodo)}. ${baseLegal(norma.fundamento)}` : [];
    });
    const calado = emVigor.length > 0 || encargo === 'honorarios' || encargo === 'custas';
    return [
      ...(calado ? emVigor : [`${semOEncargo(encargo)}.`]),
      ...nasProximasFases(suas, periodo, dia, emVigor.length > 0),
    ];
  });
  if (!regras.tributoDaMora(tributo) && doMunicipio.length === 0) return frases;
  return [...frases, `${TETO_DA_SELIC}${semMultaDeMora ? '' : TETO_DA_MULTA}.`];
}
