import { comparar } from './colecoes.js';
import { anoDe, type Data, dataDe, ehFimDeSemana, somarDias } from './data.js';

export interface Feriado {
  readonly data: Data;
  readonly nome: string;
  /** A `bancario` day is not a national holiday by law, yet banks are shut. */
  readonly tipo: 'nacional' | 'bancario' | 'local';
}

const FERIADOS_NACIONAIS: readonly { dia: number; mes: number; nome: string; desde?: number }[] = [
  { dia: 1, mes: 1, nome: 'Confraternização Universal' },
  { dia: 21, mes: 4, nome: 'Tiradentes' },
  { dia: 1, mes: 5, nome: 'Dia do Trabalho' },
  { dia: 7, mes: 9, nome: 'Independência' },
  { dia: 12, mes: 10, nome: 'Nossa Senhora Aparecida' },
  { dia: 2, mes: 11, nome: 'Finados' },
  { dia: 15, mes: 11, nome: 'Proclamação da República' },
  { dia: 20, mes: 11, nome: 'Consciência Negra', desde: 2024 },
  { dia: 25, mes: 12, nome: 'Natal' },
];

const FERIADOS_MOVEIS = [
  { diasDaPascoa: -48, nome: 'Carnaval (segunda-feira)' },
  { diasDaPascoa: -47, nome: 'Carnaval (terça-feira)' },
  { diasDaPascoa: -2, nome: 'Sexta-feira da Paixão' },
  { diasDaPascoa: 60, nome: 'Corpus Christi' },
];

/** Easter Sunday, by the Gregorian computus: the first Sunday after the paschal full moon. */
export function pascoa(ano: number): Data {
  const cicloLunar = ano % 19;
  const seculo = Math.floor(ano / 100);
  const correcaoSolar = seculo - Math.floor(seculo / 4);
  const correcaoLunar = Math.floor((8 * seculo + 13) / 25);
  const dias = (19 * cicloLunar + 15 + correcaoSolar - correcaoLunar) % 30;
  const antecipada = dias === 29 || (dias === 28 && cicloLunar > 10);
  const luaCheia = somarDias(dataDe(ano, 3, 21), antecipada ? dias - 1 : dias);
  return somarDias(luaCheia, 7 - new Date(luaCheia).getUTCDay());
}

/** The days on which banks open in one town. */
export class CalendarioBancario {
  private readonly fechadosPorAno = new Map<number, Set<Data>>();

  constructor(private readonly feriadosLocais: readonly Data[] = []) {}

  /** In date order. Two holidays that fall on one day are both listed. */
  feriados(ano: number): Feriado[] {
    const domingoDePascoa = pascoa(ano);
    const nacionais = FERIADOS_NACIONAIS.filter(({ desde = ano }) => desde <= ano).map(
      ({ dia, mes, nome }): Feriado => ({ data: dataDe(ano, mes, dia), nome, tipo: 'nacional' }),
    );
    const moveis = FERIADOS_MOVEIS.map(({ diasDaPascoa, nome }): Feriado => ({
      data: somarDias(domingoDePascoa, diasDaPascoa),
      nome,
      tipo: 'bancario',
    }));
    const locais = this.feriadosLocais
      .filter((data) => anoDe(data) === ano)
      .map((data): Feriado => ({ data, nome: 'Feriado local', tipo: 'local' }));
    return [...nacionais, ...moveis, ...locais].sort((a, b) => comparar(a.data, b.data));
  }

  ehDiaUtil(data: Data): boolean {
    return !ehFimDeSemana(data) && !this.fechadosEm(anoDe(data)).has(data);
  }

  /** The first business day on or after `data`. */
  primeiroDiaUtil(data: Data): Data {
    let dia = data;
    while (!this.ehDiaUtil(dia)) dia = somarDias(dia, 1);
    return dia;
  }

  private fechadosEm(ano: number): Set<Data> {
    let fechados = this.fechadosPorAno.get(ano);
    if (!fechados) this.fechadosPorAno.set(ano, (fechados = new Set(this.feriados(ano).map(({ data }) => data))));
    return fechados;
  }
}
