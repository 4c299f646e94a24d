import type { CalendarioBancario } from './calendario.js';
import { somarDias, type Data } from './data.js';
import { entradaInvalida } from './erros.js';

export const CONTAGENS = { corridos: 'Dias corridos.', uteis: 'Dias úteis.' };

/** How long someone has to act. */
export interface Prazo {
  readonly dias: number;
  readonly contagem: keyof typeof CONTAGENS;
  /** Its clock stands still from 20 December to 20 January. */
  readonly recesso: boolean;
}

export type PrazoDeclarado = Pick<Prazo, 'dias' | 'contagem'> & { readonly recesso?: boolean | null };

/** A deadline this many days away, or fewer, is soon due. */
export const DIAS_DE_AVISO = 3;

const MAIOR_PRAZO = 730;

export function lerPrazo(campo: string, { dias, contagem, recesso }: PrazoDeclarado): Prazo {
  if (!Number.isInteger(dias) || dias < 1 || dias > MAIOR_PRAZO)
    throw entradaInvalida(campo, `Um prazo tem de 1 a ${MAIOR_PRAZO} dias.`);
  if (!Object.hasOwn(CONTAGENS, contagem)) throw entradaInvalida(campo, 'Conte o prazo em dias corridos ou úteis.');
  return { dias, contagem, recesso: recesso ?? false };
}

export const lerPrazoOpcional = (campo: string, prazo: PrazoDeclarado | null | undefined): Prazo | null =>
  prazo ? lerPrazo(campo, prazo) : null;

const ehRecesso = (dia: Data) => dia.slice(5) >= '12-20' || dia.slice(5) <= '01-20';

function primeiroDepois(data: Data, serve: (dia: Data) => boolean): Data {
  let dia = somarDias(data, 1);
  while (!serve(dia)) dia = somarDias(dia, 1);
  return dia;
}

/** The last day. The day of the notice is skipped, and a period starts and ends only on a working day (CTN, art. 210). */
export function fimDoPrazo(calendario: CalendarioBancario, desde: Data, { dias, contagem, recesso }: Prazo): Data {
  const corre = (dia: Data) => !(recesso && ehRecesso(dia));
  const temExpediente = (dia: Data) => corre(dia) && calendario.ehDiaUtil(dia);
  let dia = primeiroDepois(desde, temExpediente);
  for (let contados = 1; contados < dias; contados++)
    dia = primeiroDepois(dia, contagem === 'uteis' ? temExpediente : corre);
  return temExpediente(dia) ? dia : primeiroDepois(dia, temExpediente);
}

/** `20 dias úteis`. */
export function descreverPrazo({ dias, contagem }: Pick<Prazo, 'dias' | 'contagem'>): string {
  if (contagem === 'uteis') return dias === 1 ? '1 dia útil' : `${dias} dias úteis`;
  return dias === 1 ? '1 dia corrido' : `${dias} dias corridos`;
}
