/** A civil date, `YYYY-MM-DD`. It is not an instant and has no time zone; as text it sorts and compares correctly. */
export type Data = `${number}-${number}-${number}`;

/** A calendar month, `YYYY-MM`. */
export type Mes = `${number}-${number}`;

const DIA_EM_MS = 86_400_000;

const deInstanteUtc = (ms: number): Data => new Date(ms).toISOString().slice(0, 10) as Data;

/** Reads `YYYY-MM-DD` from 1900 to 2199; anything else, 30 February included, gives `undefined`. */
export function lerData(texto: string): Data | undefined {
  if (!/^(19|20|21)\d\d-\d\d-\d\d$/.test(texto)) return undefined;
  const ms = Date.parse(texto);
  return !Number.isNaN(ms) && deInstanteUtc(ms) === texto ? texto : undefined;
}

export function lerMes(texto: string): Mes | undefined {
  const primeiroDia = lerData(`${texto}-01`);
  return primeiroDia && mesDe(primeiroDia);
}

/** A month past 12 rolls into the next year; a day that the month lacks becomes its last. */
export function dataDe(ano: number, mes: number, dia: number): Data {
  return deInstanteUtc(Math.min(Date.UTC(ano, mes - 1, dia), Date.UTC(ano, mes, 0)));
}

export const anoDe = (data: Data | Mes): number => Number(data.slice(0, 4));

export const mesDe = (data: Data): Mes => data.slice(0, 7) as Mes;

const numeroDoMes = (data: Data | Mes): number => Number(data.slice(5, 7));

export function somarDias(data: Data, dias: number): Data {
  return deInstanteUtc(Date.parse(data) + dias * DIA_EM_MS);
}

export function somarMeses(data: Data, meses: number): Data {
  return dataDe(anoDe(data), numeroDoMes(data) + meses, Number(data.slice(8)));
}

export function deslocarMes(mes: Mes, meses: number): Mes {
  return mesDe(dataDe(anoDe(mes), numeroDoMes(mes) + meses, 1));
}

export function diasEntre(inicio: Data, fim: Data): number {
  return (Date.parse(fim) - Date.parse(inicio)) / DIA_EM_MS;
}

/** Calendar months turned: from 31 March to 1 April is 1. */
export function mesesEntre(inicio: Data | Mes, fim: Data | Mes): number {
  return (anoDe(fim) - anoDe(inicio)) * 12 + numeroDoMes(fim) - numeroDoMes(inicio);
}

export function ehFimDeSemana(data: Data): boolean {
  return new Date(data).getUTCDay() % 6 === 0;
}

/** `31/12/2026`, or `12/2026` for a month. */
export function formatarData(data: Data | Mes): string {
  return data.split('-').reverse().join('/');
}

const POR_EXTENSO = new Intl.DateTimeFormat('pt-BR', { dateStyle: 'long', timeZone: 'UTC' });

/** `1º de março de 2026`. */
export const dataPorExtenso = (data: Data): string => POR_EXTENSO.format(new Date(data)).replace(/^1 /, '1º ');

const calendariosPorFuso = new Map<string, Intl.DateTimeFormat>();

/** The date that the wall calendar shows in an IANA time zone at that instant. */
export function dataNoFuso(instante: Date, fuso: string): Data {
  let calendario = calendariosPorFuso.get(fuso);
  if (!calendario) calendariosPorFuso.set(fuso, (calendario = new Intl.DateTimeFormat('sv-SE', { timeZone: fuso })));
  return calendario.format(instante) as Data;
}

/** `31/12/2026 23:59`, on the clocks of an IANA time zone. */
export function formatarInstante(instante: Date, fuso: string): string {
  return instante.toLocaleString('pt-BR', { timeZone: fuso, dateStyle: 'short', timeStyle: 'short' }).replace(',', '');
}
