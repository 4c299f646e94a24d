import { IfTag, LiquidError, Output, TypeGuards, UnlessTag, type Template, type Token } from 'liquidjs';
import { entradaInvalida } from '../../../kernel/index.js';
import { exemplosDe, type Campo } from '../campos.js';
import { FILTROS, MAIOR_MODELO, novoLiquid, preencher } from './liquid.js';

const ALINHAMENTO = '(?:left|center|right|justify)';
/** No attribute but these, so nothing can be fetched, linked to or hidden. */
const MARCA_ACEITA = new RegExp(
  `</?(?:p|h[1-3]|strong|b|em|i|u|ul|ol|li|blockquote)>|<(?:br|hr) ?/?>|<(?:p|h[1-3]) align="${ALINHAMENTO}">|<ol start="\\d{1,4}">`,
  'g',
);
const SAIDA = new RegExp(`^(\\w+)(\\s*\\|\\s*(?:${FILTROS.join('|')}))?$`);
const COMPARACAO = /^(\w+)(?:\s*(==|!=)\s*(""|"…"|blank|empty))?$/;
const ENTIDADES: Record<string, string> = { '&nbsp;': ' ', '&amp;': '&', '&quot;': '"', '“': '"', '”': '"' };

const recusar = (causa: string) => entradaInvalida('corpo', causa);
const citar = (trecho: string) => `"${trecho.length > 60 ? `${trecho.slice(0, 60)}…` : trecho}"`;

/** What editors and word processors write, in the one form that is stored. */
export function normalizarModelo(corpo: string): string {
  return corpo
    .trim()
    .replace(new RegExp(` style="text-align: ?(${ALINHAMENTO});?">`, 'g'), ' align="$1">')
    .replace(/\{[{%][^{}]{0,300}\}/g, (trecho) =>
      trecho.replace(/&nbsp;|&amp;|&quot;|[“”]/g, (entidade) => ENTIDADES[entidade] ?? entidade),
    );
}

function analisar(corpo: string): Template[] {
  try {
    return novoLiquid().parse(corpo);
  } catch (erro) {
    if (!LiquidError.is(erro)) throw erro;
    const { token, message } = erro;
    const trecho = citar(token.input.slice(token.begin, token.begin + 80).replace(/([}%]\}).*/s, '$1'));
    if (/tag ".*" not found/.test(message))
      throw recusar(
        `O comando ${trecho} não é aceito aqui. Um modelo só tem condições: if, elsif, else, unless e os seus fechos.`,
      );
    if (/\{%.*%\} not closed/s.test(message)) throw recusar(`A condição ${trecho} não foi fechada com {% endif %}.`);
    throw recusar(`Há um erro de escrita em ${trecho}. Um campo se escreve assim: {{ nome }}.`);
  }
}

/** What stands between a token's delimiters. */
const conteudoDe = (token: Token) => token.getText().slice(2, -2).replace(/^-|-$/g, '').trim();

interface Comparacao {
  readonly campo: string;
  /** What it comes to when the field is filled in, if that is all that it asks. */
  readonly sePreenchido?: boolean;
}

interface Ramo {
  readonly comparacoes: readonly Comparacao[];
  readonly invertido: boolean;
  readonly partes: readonly Parte[];
}

type Parte = { readonly imprime: string } | { readonly ramos: readonly Ramo[]; readonly senao: readonly Parte[] };

/** Holds Liquid's reading of a template to the little that is allowed, and keeps what decides which fields are printed. */
class Conferencia {
  constructor(private readonly campos: readonly Campo[]) {}

  partes(modelos: readonly Template[]): Parte[] {
    return modelos.flatMap((modelo) => {
      if (modelo instanceof Output) return this.saida(modelo.token);
      if (modelo instanceof IfTag || modelo instanceof UnlessTag) return this.condicao(modelo);
      const sobra = /<[^>]*>?|\}\}|%\}/.exec(modelo.token.getText().replace(MARCA_ACEITA, ' '))?.[0];
      if (sobra?.startsWith('<'))
        throw recusar(
          `A marcação ${citar(sobra)} não é aceita. Use só parágrafos, títulos, listas, negrito, itálico e sublinhado.`,
        );
      if (sobra) throw recusar(`Há um ${citar(sobra)} sem a sua abertura. Um campo se escreve assim: {{ nome }}.`);
      return [];
    });
  }

  private campo(nome: string): Campo {
    const campo = this.campos.find((um) => um.nome === nome);
    if (campo) return campo;
    throw recusar(`O campo ${citar(nome)} não existe neste documento. Escolha um da lista de campos.`);
  }

  private saida(token: Token): Parte {
    const [, nome, filtro] = SAIDA.exec(conteudoDe(token)) ?? [];
    if (!nome)
      throw recusar(`Há um erro de escrita em ${citar(token.getText())}. Um campo se escreve assim: {{ nome }}.`);
    if (typeof this.campo(nome).exemplo !== 'string' && filtro)
      throw recusar(`O campo ${citar(nome)} é uma tabela, e se escreve só assim: {{ ${nome} }}.`);
    return { imprime: nome };
  }

  private condicao(tag: IfTag | UnlessTag): Parte {
    const ramos = tag.branches.map(({ value, templates }, posicao) => {
      const termos = value.initial.postfix;
      const [inicio, fim] = [Math.min(...termos.map(({ begin }) => begin)), Math.max(...termos.map(({ end }) => end))];
      const texto = termos[0]?.input.slice(inicio, fim) ?? '';
      const entreAspas = termos.filter(TypeGuards.isQuotedToken);
      const semTextos = entreAspas.reduce((resto, um) => resto.replace(um.getText(), um.content ? '"…"' : '""'), texto);
      const comparacoes = semTextos.split(/\s+(?:and|or)\s+/).map((uma) => {
        const [, nome, operador, valor] = (value.filters.length === 0 ? COMPARACAO.exec(uma) : null) ?? [];
        if (!nome)
          throw recusar(
            `A condição ${citar(texto)} não é aceita. Escreva {% if campo %} ou {% if campo == "texto" %}.`,
          );
        return { campo: this.campo(nome).nome, sePreenchido: valor === '"…"' ? undefined : operador !== '==' };
      });
      return { comparacoes, invertido: tag instanceof UnlessTag && posicao === 0, partes: this.partes(templates) };
    });
    return { ramos, senao: this.partes(tag.elseTemplates ?? []) };
  }
}

/** Whether the field is printed whenever it has a value, whatever the other fields hold. */
function sempreImprime(partes: readonly Parte[], campo: string): boolean {
  return partes.some((parte) => {
    if ('imprime' in parte) return parte.imprime === campo;
    for (const { comparacoes, invertido, partes: doRamo } of parte.ramos) {
      const [unica] = comparacoes;
      const sabido = comparacoes.length === 1 && unica?.campo === campo ? unica.sePreenchido : undefined;
      const entra = sabido === undefined ? undefined : sabido !== invertido;
      if (entra === false) continue;
      if (!sempreImprime(doRamo, campo)) return false;
      if (entra) return true;
    }
    return sempreImprime(parte.senao, campo);
  });
}

const MAXIMO_DE_CONDICOES = 200;

/** A template as it is to be stored, or a refusal that names what is wrong with it. */
export function lerModelo(digitado: string, campos: readonly Campo[]): string {
  if (digitado.length > MAIOR_MODELO)
    throw recusar(`O modelo passa de ${MAIOR_MODELO.toLocaleString('pt-BR')} caracteres.`);
  const corpo = normalizarModelo(digitado);
  if (!corpo.replace(MARCA_ACEITA, '').trim()) throw recusar('O modelo está em branco.');
  if ((corpo.match(/\{%-?\s*(if|unless)\b/g)?.length ?? 0) > MAXIMO_DE_CONDICOES)
    throw recusar(`O modelo tem mais de ${MAXIMO_DE_CONDICOES} condições.`);

  const partes = new Conferencia(campos).partes(analisar(corpo));
  const faltam = campos.flatMap(({ nome, rotulo, exigidoPor }) =>
    exigidoPor && !sempreImprime(partes, nome) ? `${rotulo}, {{ ${nome} }} (${exigidoPor})` : [],
  );
  if (faltam.length > 0)
    throw recusar(`A lei exige que o documento sempre traga, sem depender de outro campo: ${faltam.join('; ')}.`);
  preencher(corpo, exemplosDe(campos));
  return corpo;
}
