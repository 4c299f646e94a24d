import { Liquid } from 'liquidjs';
import { Recusa } from '../../../kernel/index.js';
import { html, Html } from '../../../platform/index.js';
import type { DadosDoDocumento, Tabela } from '../tipo-de-documento.js';

export const MAIOR_MODELO = 60_000;
/** In characters: some 20,000 rows of a table. */
const MAIOR_DOCUMENTO = 8_000_000;

/** With no loop, assignment or inclusion, a template's work is bounded by its length. */
const TAGS = ['if', 'unless'];
export const FILTROS = ['upcase', 'downcase'];

const texto = (valor: string) => new Html(html`${valor}`.markup.replace(/\r?\n/g, '<br>'));

function tabela({ colunas, linhas, total }: Tabela): Html {
  const linha = (celula: 'th' | 'td', valores: readonly string[]) => {
    const celulas = valores.map((valor, posicao) => {
      const atributo = colunas[posicao]?.numerica ? ' data-numerica' : '';
      return `<${celula}${atributo}>${texto(valor).markup}</${celula}>`;
    });
    return `<tr>${celulas.join('')}</tr>`;
  };
  const rotulos = colunas.map(({ rotulo }) => rotulo);
  const corpo = linhas.map((valores) => linha('td', valores)).join('');
  const pe = total ? `<tfoot>${linha('td', total)}</tfoot>` : '';
  return new Html(`<table><thead>${linha('th', rotulos)}</thead><tbody>${corpo}</tbody>${pe}</table>`);
}

/** An engine for one document, as it counts what it prints. */
export function novoLiquid(): Liquid {
  let impressos = 0;
  const liquid = new Liquid({
    // In place of the file system.
    templates: {},
    strictVariables: true,
    strictFilters: true,
    ownPropertyOnly: true,
    // An empty field is false.
    jsTruthy: true,
    parseLimit: 2 * MAIOR_MODELO,
    renderLimit: 10_000,
    memoryLimit: MAIOR_DOCUMENTO,
    outputEscape(valor: string | Tabela) {
      const { markup } = typeof valor === 'string' ? texto(valor) : tabela(valor);
      impressos += markup.length;
      if (impressos > MAIOR_DOCUMENTO) throw new RangeError('output limit exceeded');
      return markup;
    },
  });
  for (const tag of Object.keys(liquid.tags)) if (!TAGS.includes(tag)) Reflect.deleteProperty(liquid.tags, tag);
  for (const filtro of Object.keys(liquid.filters)) if (!FILTROS.includes(filtro)) liquid.unregisterFilter(filtro);
  return liquid;
}

/** Fills in a template that `lerModelo` accepted. A table with no rows is an empty field. */
export function preencher(corpo: string, dados: DadosDoDocumento): Html {
  const valores = Object.entries(dados).map(
    ([nome, valor]) => [nome, typeof valor === 'string' || valor.linhas.length > 0 ? valor : ''] as const,
  );
  // A line that its author left blank stays. One that a condition or a field left empty goes.
  const comLinhasEmBranco = corpo.replace(/(<p[^>]*>)<\/p>/g, '$1<br></p>');
  try {
    const preenchido = novoLiquid().parseAndRenderSync(comLinhasEmBranco, Object.fromEntries(valores)) as string;
    return new Html(preenchido.replace(/<p[^>]*>\s*<\/p>/g, '').replace(/<li>\s*<\/li>/g, ''));
  } catch (erro) {
    if (!String(erro).includes('limit exceeded')) throw erro;
    throw new Recusa('LIMITE_EXCEDIDO', 'O documento ficou longo demais. Veja se o modelo repete uma tabela.', 'corpo');
  }
}
