/** Stable codes that API clients may branch on. A new one may be added; none is ever renamed. */
export type CodigoDeErro =
  | 'ENTRADA_INVALIDA'
  | 'NAO_ENCONTRADO'
  | 'CONFLITO'
  | 'OPERACAO_RECUSADA'
  | 'ARQUIVO_INVALIDO'
  | 'LEGISLACAO_INCOMPLETA'
  | 'NAO_AUTENTICADO'
  | 'SEM_PERMISSAO'
  | 'LIMITE_EXCEDIDO'
  | 'CURSOR_EXPIRADO'
  | 'PLUGIN_INVALIDO'
  | 'CONFIGURACAO_INVALIDA';

/** A refusal that its user can act on: the pt-BR message names the thing, the cause and the way out. */
export class Recusa extends Error {
  override readonly name = 'Recusa';

  constructor(
    readonly codigo: CodigoDeErro,
    mensagem: string,
    /** The input field or column at fault. */
    readonly campo?: string,
  ) {
    super(mensagem);
  }
}

export function entradaInvalida(campo: string, mensagem: string): Recusa {
  return new Recusa('ENTRADA_INVALIDA', mensagem, campo);
}

/** For values that the program's own logic guarantees. Failing here is a bug, never bad input. */
export function garantido<T>(valor: T | null | undefined, oQue = 'a value'): T {
  if (valor === null || valor === undefined) throw new Error(`Invariant broken: missing ${oQue}`);
  return valor;
}
