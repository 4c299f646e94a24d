const PASTA_DO_NUCLEO = decodeURIComponent(new URL('..', import.meta.url).pathname);

/** A stack frame, or the `file:line` with which Node heads an error in a module's text. */
const LUGAR = /^(?:\s+at (?:async )?(?:.*? \()?)?((?:file:\/\/)?\/.+?):(\d+)(?::\d+\)?)?$/;

/** Below these frames is whoever called the plugin. */
const FRONTEIRA = /^\s+at (executar \(|.*node:internal\/modules\/)/;

/** ` (iptu.js, linha 12)`, or nothing if the stack does not tell. API clients read it, so the folder is left out. */
export function ondeNoPlugin(pilha = ''): string {
  for (const quadro of pilha.split('\n')) {
    if (FRONTEIRA.test(quadro)) break;
    const [, endereco, linha] = LUGAR.exec(quadro) ?? [];
    if (!endereco || !linha) continue;
    const arquivo = endereco.startsWith('file:') ? decodeURIComponent(new URL(endereco).pathname) : endereco;
    if (!arquivo.startsWith(PASTA_DO_NUCLEO))
      return ` (${arquivo.slice(arquivo.lastIndexOf('/') + 1)}, linha ${linha})`;
  }
  return '';
}
