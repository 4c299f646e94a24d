import type { Data } from '../../kernel/index.js';
import type {
  AtividadePontuada,
  InfracaoDeclarada,
  Legislacao,
  LeiDoDte,
  TipoDeProcessoDeclarado,
} from '../../legislacao/index.js';
import type { Sql } from '../database/sql.js';
import type { DadosDosEventos, EventoPublicado } from '../events/catalogo.js';

/** The newest plugin API that this release offers. It rises when the API grows; older plugins keep working. */
export const VERSAO_DA_API = 1;

/** What a plugin's code gets: the current town's transaction, under row-level security. */
export interface ContextoDoPlugin {
  readonly municipio: { readonly slug: string; readonly nome: string };
  readonly hoje: Data;
  /** Runs a statement on the plugin's own tables. Column names come back in camelCase. */
  consultar<Linha = Record<string, unknown>>(comando: Sql): Promise<Linha[]>;
}

/** A report names the columns that it takes from one of the core's datasets, so it always agrees with the ledger. */
export interface DefinicaoDeRelatorio {
  readonly codigo: string;
  readonly titulo: string;
  readonly descricao: string;
  readonly conjunto: string;
  /** One row for each combination of these. */
  readonly dimensoes: readonly string[];
  /** Summed in each row and in the total. */
  readonly medidas: readonly string[];
  /** Dimensions that the user may fix at one value. */
  readonly filtros?: readonly string[];
  /** Dimensions that the report itself fixes. */
  readonly somente?: Readonly<Record<string, string>>;
}

/** A letter on the town's letterhead about one row of a dataset. */
export interface DefinicaoDeDocumento {
  readonly codigo: string;
  readonly titulo: string;
  readonly descricao: string;
  readonly conjunto: string;
  /** The dimensions that the user must give to pick the row. */
  readonly filtros: readonly string[];
  /** Gets each of the row's dimensions and measures by name, written for people. */
  readonly paragrafos: (valor: (coluna: string) => string) => readonly string[];
}

export interface CampoGraphQL {
  readonly permissao: string;
  readonly resolver: (contexto: ContextoDoPlugin, argumentos: Record<string, unknown>, pai: unknown) => unknown;
}

/** A screen that the web pages fetch when it is opened, so adding one needs no new build of them. */
export interface DefinicaoDePagina {
  /** Its address is `plugins/{nome}/{codigo}`, under its area's. */
  readonly codigo: string;
  readonly area: 'admin' | 'portal';
  readonly titulo: string;
  readonly ajuda: string;
  /** Who sees it in the back office. A page of the portal is public. */
  readonly permissao?: string;
  /** One ES module, whose default export is a `MontarPagina`: `new URL('pagina.js', import.meta.url)`. */
  readonly modulo: URL;
}

export interface Plugin {
  /** Lower case, digits and hyphens. Its tables, permissions and GraphQL names start with it. */
  readonly nome: string;
  readonly versaoDaApi: number;
  readonly descricao: string;
  /** A town has exactly one plugin with a legislation, and any number without. */
  readonly legislacao?: Legislacao;
  readonly relatorios?: readonly DefinicaoDeRelatorio[];
  readonly documentos?: readonly DefinicaoDeDocumento[];
  /** The wording that its towns start with, in place of Erário's, by the code of the kind of document. */
  readonly modelos?: Readonly<Record<string, string>>;
  /** Kinds of case that its towns start with. Their staff keep them from then on. */
  readonly processos?: readonly TipoDeProcessoDeclarado[];
  readonly dte?: LeiDoDte;
  /** Infractions that its towns start with, each with its dated fine. Their staff keep them from then on. */
  readonly infracoes?: readonly InfracaoDeclarada[];
  /** The points that its towns' auditors earn. */
  readonly produtividade?: readonly AtividadePontuada[];
  readonly paginas?: readonly DefinicaoDePagina[];
  /** Descriptions of the plugin's own permissions, by code (`nome.acao`). */
  readonly permissoes?: Readonly<Record<string, string>>;
  /** Called in order after the event's act commits. What a handler writes commits with its cursor, so exactly once. */
  readonly eventos?: {
    readonly [Tipo in keyof DadosDosEventos]?: (
      evento: EventoPublicado<Tipo>,
      contexto: ContextoDoPlugin,
    ) => Promise<void> | void;
  };
  /** Run once each, in order. Never edit one that was released: add another. */
  readonly migracoes?: readonly { readonly nome: string; readonly sql: string }[];
  readonly graphql?: {
    /** New types and `extend type …`, in the schema language. */
    readonly tipos: string;
    /** Every field added to an existing type, by `Type.field`. */
    readonly campos: Readonly<Record<string, CampoGraphQL>>;
  };
}

/** Declares all that a plugin adds. It only gives the declaration its type: the checks run when the plugin loads. */
export function definePlugin<Declarado extends Plugin>(plugin: Declarado & Plugin): Declarado {
  return plugin;
}
