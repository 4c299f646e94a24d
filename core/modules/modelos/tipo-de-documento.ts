import { encontrado } from '../../kernel/index.js';
import { Registry, type App } from '../../platform/index.js';

/** Every cell is text as it is to be printed: a template does no arithmetic. */
export interface Tabela {
  readonly colunas: readonly { readonly rotulo: string; readonly numerica?: boolean }[];
  readonly linhas: readonly (readonly string[])[];
  readonly total?: readonly string[];
}

export type DadosDoDocumento = Readonly<Record<string, string | Tabela>>;

export interface CampoDoModelo<Valor = string | Tabela> {
  /** What the field picker calls it. */
  readonly rotulo: string;
  /** What the preview shows. */
  readonly exemplo: Valor;
  /** The law that requires it. A template that does not print it is refused. */
  readonly exigidoPor?: string;
}

/** A kind of paper whose wording the town's staff may change. */
export interface TipoDeDocumento<Dados extends DadosDoDocumento = DadosDoDocumento> {
  /** Stored, and never renamed: `cda`. */
  readonly codigo: string;
  readonly nome: string;
  /** Who may read those that were issued. */
  readonly permissao: string;
  /** Named in snake case, as templates write them: `{{ valor_total }}`. A table's name prints the whole table. */
  readonly campos: { readonly [Nome in keyof Dados]: CampoDoModelo<Dados[Nome]> };
  /** The body that a town starts with: fields and `if` in plain HTML, as docs/templates.md describes. The timbre and the check code frame it. */
  readonly modeloPadrao: string;
  /** `obrigatoria` refuses to issue one while the town has no valid certificate. */
  readonly assinatura: 'obrigatoria' | 'se_houver_certificado' | 'nenhuma';
  /** Whether its addressee may read it in the portal. */
  readonly doContribuinte: boolean;
}

export const tiposDeDocumento = new Registry<TipoDeDocumento>();

export const tipoDe = (app: App, codigo: string): TipoDeDocumento =>
  encontrado(
    tiposDeDocumento.of(app).find((tipo) => tipo.codigo === codigo),
    'esse tipo de documento',
    'tipo',
  );
