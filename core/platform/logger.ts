import { pino, type DestinationStream, type Logger } from 'pino';

export type { Logger };

const SENSITIVE: [RegExp, string][] = [
  [/(?<![\w.-])\d{3}\.?\d{3}\.?\d{3}-?\d{2}(?![\w-])/g, '[cpf]'],
  [/erario_[\w-]{20,}/g, '[token]'],
  [/(:\/\/[^:/@\s"]*):[^@\s"]+@/g, '$1:[senha]@'],
];

/**
 * PostgreSQL's errors quote the offending row in `detail` and `where`, so only these members are kept. The ORM's start
 * with the whole statement, values included, and their stack repeats it.
 */
function describeError(error: unknown) {
  if (!(error instanceof Error)) return { message: String(error) };
  const message = error.message.replace(/^(?:select|insert|update|delete) .* - /s, '');
  const stack = error.stack?.match(/^ +at .*/gm)?.join('\n');
  return { type: error.name, code: (error as { code?: unknown }).code, message, stack };
}

/** One JSON object a line, on stderr. Callers log ids, not people; the last filter catches what slips into a message. */
export function createLogger(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      hooks: { streamWrite: (line) => SENSITIVE.reduce((text, [pattern, mask]) => text.replace(pattern, mask), line) },
    },
    destination,
  );
}
