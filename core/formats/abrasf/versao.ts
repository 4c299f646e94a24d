import { Recusa, tentar } from '../../kernel/index.js';
import { lerRecebido } from './documento.js';
import { Grupo } from './grupo.js';
import { recusar } from './mensagens.js';
import { VERSOES, type Versao } from './padrao.js';

const ANTIGAS = ['1.00', '2.00', '2.01'];

function doCabecalho(cabecalho: string): string {
  const versao = tentar(() =>
    lerRecebido(cabecalho, (raiz) => new Grupo(raiz).texto('versaoDados') ?? raiz.attr('versao')?.value),
  );
  if (versao && !(versao instanceof Recusa)) return versao;
  throw recusar(
    'E183',
    'O cabeçalho não diz a versão. Envie <cabecalho versao="2.04"><versaoDados>2.04</versaoDados></cabecalho>.',
  );
}

/** The versions share a namespace. With no header, a batch says its own, and only 2.04 has a `TomadorServico`. */
function dosDados(dados: string): string {
  const doLote = /[<:]LoteRps\s[^<>]{0,500}?versao=["']([^"']{1,10})/.exec(dados)?.[1];
  return doLote ?? (/[<:]TomadorServico>/.test(dados) ? '2.04' : '2.03');
}

/** The version in which to answer. Reading needs none. */
export function versaoPedida(dados: string, cabecalho = ''): Versao {
  const pedida = cabecalho ? doCabecalho(cabecalho) : dosDados(dados);
  const versao = VERSOES.find((uma) => uma === pedida);
  if (versao) return versao;
  throw recusar(
    ANTIGAS.includes(pedida) ? 'E184' : 'E185',
    `A versão "${pedida.slice(0, 10)}" não é atendida. Use uma destas: ${VERSOES.join(', ')}.`,
  );
}
