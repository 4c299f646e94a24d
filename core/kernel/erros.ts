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
  | 'MUITAS_TENTATIVAS'
  | 'CURSOR_EXPIRADO'
  | 'INDISPONIVEL'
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

/** Refuses an id that names nothing in this town. `oQue` reads as in "o imóvel". */
export function encontrado<T>(valor: T | null | undefined, oQue: string, campo: string): T {
  if (valor !== null && valor !== undefined) return valor;
  throw new Recusa('NAO_ENCONTRADO', `Não foi possível encontrar ${oQue} neste município.`, campo);
}

/** For batches, where one item's refusal is a result and must not stop the rest. A bug still throws. */
export function tentar<T>(operacao: () => T): T | Recusa {
  try {
    return operacao();
  } catch (erro) {
    if (erro instanceof Recusa) return erro;
    throw erro;
  }
}

/** For requests that name their subject in one of several ways. */
export function exigirSomenteUm(opcoes: Record<string, unknown>): void {
  const nomes = Object.keys(opcoes);
  if (nomes.filter((nome) => opcoes[nome] !== null && opcoes[nome] !== undefined).length === 1) return;
  throw new Recusa('ENTRADA_INVALIDA', `Informe um, e só um, destes campos: ${nomes.join(', ')}.`, nomes[0]);
}
