// Everything is checked here, when the auto is written. Its ciência runs inside a taxpayer's reading, and must not fail.
import {
  comparar,
  distintos,
  entradaInvalida,
  formatarData,
  formatarReais,
  lerData,
  lerMes,
  mesDe,
  type Centavos,
  type Data,
  type Mes,
} from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { ultimoDiaParaLancar, type ParcelaApurada } from '../auto.js';
import type { ItemDoAutoInput } from './entradas.js';

/** What a barcode holds. */
const MAIOR_VALOR = 99_999_999_999n;
/** Six years of months: all that may not have lapsed. */
const MAXIMO_DE_PERIODOS = 72;

export interface Fato {
  readonly dia: Data;
  readonly competencia: Mes | null;
  /** The input that gave it. */
  readonly campo: string;
  readonly parcela?: ParcelaApurada;
}

export const nomeDoPeriodo = ({ competencia, dia }: Pick<Fato, 'competencia' | 'dia'>): string =>
  formatarData(competencia ?? dia);

export function conferirValor(campo: string, valor: Centavos, minimo: Centavos): Centavos {
  if (minimo <= valor && valor <= MAIOR_VALOR) return valor;
  throw entradaInvalida(campo, `O valor deve estar entre ${formatarReais(minimo)} e ${formatarReais(MAIOR_VALOR)}.`);
}

function conferirDia(campo: string, dia: Data, hoje: Data, seFuturo: string): Data {
  if (lerData(dia) !== dia) throw entradaInvalida(campo, `"${dia}" não é uma data.`);
  if (dia > hoje) throw entradaInvalida(campo, seFuturo);
  return dia;
}

const FUTURO = 'O fato não pode ter data futura.';

function daParcela(regras: Regras, hoje: Data, pedida: ParcelaApurada, campo: string): Fato {
  const { tributo, receita, fatoGerador, vencimento, antecipado } = pedida;
  const competencia = pedida.competencia ?? null;
  const receitas = regras.legislacao.tributos.find(({ codigo }) => codigo === tributo)?.receitas;
  if (!receitas) throw entradaInvalida(`${campo}.tributo`, `O município não tem o tributo "${tributo}".`);
  if (!receitas.some(({ codigo }) => codigo === receita))
    throw entradaInvalida(`${campo}.receita`, `"${receita}" não é uma receita de ${regras.nomeDoTributo(tributo)}.`);
  const doPeriodo = `${campo}.${competencia ? 'competencia' : 'fatoGerador'}`;
  conferirDia(doPeriodo, fatoGerador, hoje, FUTURO);
  if (competencia && competencia !== mesDe(fatoGerador))
    throw entradaInvalida(doPeriodo, 'A competência deve ser o mês do fato gerador.');
  conferirDia(`${campo}.vencimento`, vencimento, hoje, 'Um auto só exige o tributo que já venceu.');
  if (vencimento < fatoGerador)
    throw entradaInvalida(`${campo}.vencimento`, 'O vencimento não pode vir antes do fato gerador.');
  const base = conferirValor(`${campo}.base`, pedida.base, 0n);
  const valor = conferirValor(`${campo}.valor`, pedida.valor, 1n);
  const parcela = { tributo, receita, fatoGerador, competencia, vencimento, base, valor, antecipado };
  return { dia: fatoGerador, competencia, campo: doPeriodo, parcela };
}

function daCompetencia(hoje: Data, competencia: Mes, campo: string): Fato {
  if (lerMes(competencia) !== competencia) throw entradaInvalida(campo, `"${competencia}" não é um mês.`);
  return { dia: conferirDia(campo, `${competencia}-01`, hoje, FUTURO), competencia, campo };
}

/** An item's periods of tax, or else its months, or else its one day. Oldest first. */
export function conferirFatos(regras: Regras, hoje: Data, item: ItemDoAutoInput, campo: string): Fato[] {
  const [parcelas, meses] = [item.parcelas ?? [], distintos(item.competencias ?? [])];
  if (parcelas.length + meses.length > MAXIMO_DE_PERIODOS)
    throw entradaInvalida(`${campo}.infracao`, `Um item tem até ${MAXIMO_DE_PERIODOS} períodos. Divida-o.`);
  if (parcelas.length > 0 && meses.length > 0)
    throw entradaInvalida(`${campo}.competencias`, 'Informe os períodos do tributo ou as competências, e não ambos.');
  const fatos = [
    ...parcelas.map((parcela, indice) => daParcela(regras, hoje, parcela, `${campo}.parcelas.${indice}`)),
    ...meses.map((mes) => daCompetencia(hoje, mes, `${campo}.competencias`)),
  ];
  const vistos = new Set<string>();
  for (const fato of fatos) {
    const chave = `${fato.parcela?.tributo} ${fato.competencia ?? fato.dia}`;
    // Only one lançamento of an item, a tributo and a day can be in force.
    const doDia = `${fato.parcela?.tributo} ${fato.dia}`;
    if (vistos.has(chave) || vistos.has(doDia))
      throw entradaInvalida(fato.campo, `O período ${nomeDoPeriodo(fato)} está duas vezes no item. Use dois itens.`);
    vistos.add(chave).add(doDia);
  }
  if (fatos.length > 0) return fatos.sort((um, outro) => comparar(um.dia, outro.dia));
  const doDia = `${campo}.ocorridaEm`;
  return [{ dia: conferirDia(doDia, item.ocorridaEm ?? hoje, hoje, FUTURO), competencia: null, campo: doDia }];
}

/** The last day for the ciência of a tax fact. One with no tax has nothing paid ahead, and so follows art. 173, I. */
export function exigirEmTempo(fato: Fato, dolo: boolean, hoje: Data): Data {
  const antecipado = fato.parcela?.antecipado ?? false;
  const ultimoDia = ultimoDiaParaLancar({ fatoGerador: fato.dia, antecipado }, dolo);
  if (hoje <= ultimoDia) return ultimoDia;
  const artigo = antecipado && !dolo ? '150, § 4º' : '173, I';
  const decaiu = `O direito de lançar ${nomeDoPeriodo(fato)} decaiu em ${formatarData(ultimoDia)}`;
  throw entradaInvalida(fato.campo, `${decaiu} (CTN, art. ${artigo}).`);
}
