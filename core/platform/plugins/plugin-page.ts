// What a plugin's page and the web pages agree on. It imports nothing, as the browser's code reads it too.

export interface ContextoDaPagina {
  readonly municipio: { readonly slug: string; readonly nome: string; readonly uf: string };
  /** Of whoever is signed in. */
  readonly permissoes: readonly string[];
  /** Runs an operation with the visitor's login. A refusal is thrown, with `message` in pt-BR, `code` and `campo`. */
  graphql<Dados = unknown>(consulta: string, variaveis?: Record<string, unknown>): Promise<Dados>;
  /** Goes to another screen of the same area, such as `/imoveis/ID`. */
  navegar(caminho: string): void;
  /** Write the API's `Dinheiro`, `Data` and `Instante` as the other screens do. */
  readonly formatar: Readonly<Record<'dinheiro' | 'data' | 'instante', (valor: string) => string>>;
  /** Aborted when the visitor leaves the page. */
  readonly saida: AbortSignal;
}

/** Draws the page inside an empty element, with the DOM or any library that the module bundles. */
export type MontarPagina<Elemento = unknown> = (elemento: Elemento, contexto: ContextoDaPagina) => void | Promise<void>;
