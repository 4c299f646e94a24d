import { z } from 'zod';

const HINT = 'use um número de segundos, até 60';

/** A variable that is written in seconds, and read as milliseconds. */
export const seconds = (byDefault: number) =>
  z.coerce
    .number(HINT)
    .positive(HINT)
    .max(60, HINT)
    .default(byDefault)
    .transform((value) => Math.ceil(value * 1000));
