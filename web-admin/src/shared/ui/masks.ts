import { Decimal, formatarData, lerCpfCnpj, lerData, lerMes, type Data } from '../../../../core/kernel/index.js';

/** How a kind of value is typed. */
export interface Mask {
  /** Tidies the text after each key. */
  readonly type: (text: string) => string;
  /** The API's value, or `undefined` while the text is not one. */
  readonly read: (text: string) => string | undefined;
  readonly write: (value: string) => string;
  readonly problem: string;
  /** The length at which a text is complete, and so can be judged without waiting for the cursor to leave. */
  readonly length?: number;
  /** Whether a text edited in its middle stays as it is. */
  readonly inPlace?: (text: string) => boolean;
}

const digitsOf = (text: string) => text.replace(/\D/g, '');

/** Lays characters over a pattern's `#`. Punctuation appears only before a character, so Backspace never sticks. */
function lay(characters: string, pattern: string): string {
  let used = 0;
  return pattern.replace(/([^#]*)#/g, (_, before: string) =>
    used < characters.length ? before + characters.charAt(used++) : '',
  );
}

/** `1/4/2027` and a pasted `2027-04-01` are as good as `01042027`. */
function typeDate(text: string, pattern: string): string {
  const brazilian = /^\d{4}-\d\d(-\d\d)?$/.test(text.trim()) ? formatarData(text.trim() as Data) : text;
  return lay(digitsOf(brazilian.replace(/(?<!\d)(\d)(?=[/.-])/g, '0$1')), pattern);
}

const toIso = (text: string) =>
  text
    .split('/')
    .map((part) => part.padStart(2, '0'))
    .reverse()
    .join('-');

export const DATE: Mask = {
  type: (text) => typeDate(text, '##/##/####'),
  read: (text) => lerData(toIso(text)),
  write: (value) => formatarData(value as Data),
  problem: 'Digite uma data que exista, como 31/12/2026.',
  length: 10,
  inPlace: (text) => /^\d{0,3}\/\d{0,3}\/\d{0,5}$/.test(text),
};

export const MONTH: Mask = {
  type: (text) => typeDate(text, '##/####'),
  read: (text) => lerMes(toIso(text)),
  write: DATE.write,
  problem: 'Digite o mês e o ano, como 12/2026.',
  length: 7,
  inPlace: (text) => /^\d{0,3}\/\d{0,5}$/.test(text),
};

function typeDocument(text: string): string {
  const characters = text.toUpperCase().replace(/[^0-9A-Z]/g, '');
  return lay(characters, /^\d{0,11}$/.test(characters) ? '###.###.###-##' : '##.###.###/####-##');
}

export const CPF_CNPJ: Mask = {
  type: typeDocument,
  read: lerCpfCnpj,
  write: typeDocument,
  problem: 'Este CPF ou CNPJ não existe. Confira os dígitos.',
  length: 18,
};

const typeCpf = (text: string) => lay(digitsOf(text), '###.###.###-##');

export const CPF: Mask = {
  type: typeCpf,
  read: lerCpfCnpj,
  write: typeCpf,
  problem: 'Este CPF não existe. Confira os dígitos.',
  length: 14,
};

const typeCep = (text: string) => lay(digitsOf(text), '#####-###');

export const CEP: Mask = {
  type: typeCep,
  read: (text) => (text.length === 9 ? digitsOf(text) : undefined),
  write: typeCep,
  problem: 'O CEP tem oito algarismos.',
};

function typePhone(text: string): string {
  const digits = digitsOf(text.replace(/^\s*\+55/, ''));
  return lay(digits, digits.length > 10 ? '(##) #####-####' : '(##) ####-####');
}

export const PHONE: Mask = {
  type: typePhone,
  read: (text) => /^[1-9]{2}9?\d{8}$/.exec(digitsOf(text))?.[0],
  write: typePhone,
  problem: 'Digite o telefone com o DDD, como (93) 99123-4567.',
};

/** A dot between groups of three is a thousands mark. Any other lone dot is the numeric keypad's comma. */
function readNumber(text: string): Decimal | undefined {
  const grouped = /^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(text);
  const plain = (grouped ? text.replaceAll('.', '') : text).replace(',', '.');
  return /^-?(\d{1,13}\.?\d*|\.\d+)$/.test(plain) && /^-?\d{0,13}(\.|$)/.test(plain)
    ? Decimal.ler(plain.replace(/^(-?)\./, (_, sign: string) => `${sign}0.`).replace(/\.$/, ''))
    : undefined;
}

/** Nothing is rounded: a number with more than `places` decimals is refused. */
export function numberMask({ places, money = false, negative = false }: NumberOptions): Mask {
  const shown = money ? places : 0;
  return {
    type: (text) => text.replace(/[^\d.,-]/g, ''),
    read(text) {
      const number = readNumber(text);
      if (!number?.igualA(number.arredondar(places)) || (!negative && number.menorQue(0))) return undefined;
      return number.toString(shown);
    },
    write: (value) => Decimal.de(value).formatar(shown),
    problem: money
      ? 'Digite um valor como 1.234,56.'
      : `Digite um número${negative ? '' : ' sem sinal'}, ${places ? `com até ${places} casas decimais` : 'inteiro'}.`,
  };
}

export interface NumberOptions {
  readonly places: number;
  readonly money?: boolean;
  readonly negative?: boolean;
}
