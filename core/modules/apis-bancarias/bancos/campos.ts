// Fields and notices that more than one API has.
import { z } from 'zod';
import { lerBrCode } from '../../../formats/pix/index.js';
import { dataNoFuso, Recusa, tentar, type Data } from '../../../kernel/index.js';
import type { Aviso } from './adaptador.js';
import { textoQueE } from './json-exato.js';

export const FUSO_DOS_BANCOS = 'America/Sao_Paulo';
const HORA_DE_BRASILIA = '-03:00';

/** The day that it was in a time zone. A time with no offset is Brasília's. */
export function diaDoInstante(texto: string, fuso: string): Data | undefined {
  const [, dia, hora, desvio] = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?$/.exec(texto) ?? [];
  const instante = new Date(`${dia}T${hora}${desvio ?? HORA_DE_BRASILIA}`);
  return dia && !Number.isNaN(instante.getTime()) ? dataNoFuso(instante, fuso) : undefined;
}

export const diaEm = (fuso: string) => textoQueE((texto) => diaDoInstante(texto, fuso));

export const ehBrCode = (texto: string): boolean => !(tentar(() => lerBrCode(texto)) instanceof Recusa);
export const brCode = z.string().refine(ehBrCode);

/** It has 32 characters, but the Banco Central's own examples have more, and no payment is refused over that. */
export const endToEndId = z.string().regex(/^[A-Za-z\d]{20,64}$/);

/** The items of a list that have a form. One that lacks it does not hide the others. */
export const itensDe = <T>(forma: z.ZodType<T>, lista: unknown): T[] =>
  Array.isArray(lista) ? lista.flatMap((item) => forma.safeParse(item).data ?? []) : [];

const pixAvisado = z.object({
  endToEndId,
  txid: z.string().regex(/^[A-Za-z\d]{1,35}$/),
  devolucoes: z.unknown().optional(),
});

export function lerAvisosDePix(corpo: unknown): Aviso[] {
  return itensDe(pixAvisado, (corpo as { pix?: unknown } | null)?.pix).map((pix) => ({
    titulo: pix.txid,
    referencia: pix.endToEndId,
    desfeito: [pix.devolucoes ?? []].flat().length > 0,
  }));
}
