import type { Tx } from './database/transaction.js';
import type { Dado } from './documents/index.js';
import { enumOf, field, INHERITED, optional, output, PUBLIC } from './graphql/decorators.js';
import type { RateLimit } from './rate-limit/index.js';

const VEREDITOS = {
  valido: 'É autêntico e pode ser usado.',
  sem_validade: 'É autêntico, mas venceu, foi pago ou perdeu o efeito.',
  desconhecido: 'O município não emitiu nada com este código.',
};
const VereditoEnum = enumOf('Veredito', 'O que se conclui de um código.', VEREDITOS);

@output('Um dado impresso em um documento.', INHERITED)
export class DadoDoDocumento {
  @field(() => String, 'O que é.')
  rotulo!: string;

  @field(() => String, 'O valor.')
  valor!: string;
}

@output('O que qualquer pessoa que tenha o código de um documento pode saber dele.', PUBLIC)
export class Verificacao {
  @field(() => VereditoEnum, 'O que se conclui.')
  veredito!: keyof typeof VEREDITOS;

  @field(() => String, 'A conclusão, em poucas palavras.')
  titulo!: string;

  @field(() => String, 'O que ela quer dizer, e o que fazer.')
  explicacao!: string;

  @field(() => [DadoDoDocumento], 'O que comparar com o papel.')
  dados!: readonly Dado[];

  @field(() => Boolean, 'Se o documento saiu de valores de exemplo.')
  exemplo!: boolean;

  @optional(() => String, 'Se o código dá direito a uma cópia, o caminho do PDF, que vale por um dia.')
  pdf?: string;
}

/** Lets the public check one kind of document by its code. The first verifier that recognises a text answers for it. */
export interface Verifier {
  /** What to type, as in "o código de uma certidão". */
  readonly accepts: string;
  /** By its shape alone. */
  recognises(text: string): boolean;
  verify(tx: Tx, text: string): Promise<Verificacao>;
}

/** Shared by every way of checking a code. */
export const VERIFICATIONS_BY_ADDRESS: RateLimit = { name: 'verificacao.ip', max: 60, minutes: 10 };

export const unknownCode = (titulo: string, explicacao: string): Verificacao => ({
  veredito: 'desconhecido',
  titulo,
  explicacao,
  dados: [],
  exemplo: false,
});
