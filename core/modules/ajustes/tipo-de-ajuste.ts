import { garantido, type Centavos, type Data } from '../../kernel/index.js';
import { Registry, unpack, type Act, type App } from '../../platform/index.js';
import type { Ajuste } from './ajuste.js';

/** What an ajuste is about. The imóveis and the responsáveis of its debts are added to these. */
export interface Alvos {
  readonly debito?: readonly string[];
  readonly pagamento?: readonly string[];
  readonly contribuinte?: readonly string[];
  readonly imovel?: readonly string[];
}

export interface Avaliacao {
  /** What is held against the limit. It must not grow by the mere passing of days: work it out as of `pedidoEm`. */
  readonly valor: Centavos;
  /** What will happen, in pt-BR sentences for whoever asks and whoever approves. */
  readonly efeito: readonly string[];
  readonly alvos: Alvos;
}

/** An ajuste that was carried out, as its kind's `desfazer` sees it. */
export interface Feito<Pedido, Resultado> {
  readonly ajuste: Ajuste;
  readonly pedido: Pedido;
  readonly resultado: Resultado;
}

/**
 * One kind of act. `Pedido` and `Resultado` are stored, so they hold only text, numbers, bigints, lists and plain objects.
 * `aplicar` always follows `avaliar` in the same transaction, which is the approver's if there is one.
 */
export interface TipoDeAjuste<Pedido = unknown, Resultado = unknown> {
  /** Stored, and never renamed: `remissao`. */
  readonly codigo: string;
  readonly nome: string;
  /** What it takes to ask for one, or for its undoing. */
  readonly permissao: string;
  /** Whether the request must cite a law or a decision. */
  exigeFundamento?(pedido: Pedido): boolean;
  readonly exigeProcesso?: boolean;
  /** It waits for a second person whatever the limits, and so does its undoing. */
  readonly sempreExigeAprovacao?: boolean;
  /** It carries out a decision that had its own review, in whoever's act makes that final: no permission and no limit apply. */
  readonly jaDecidido?: boolean;
  /** Locks what it is about, refuses what cannot be done, and changes nothing. Runs again on approval. */
  avaliar(act: Act, pedido: Pedido, pedidoEm: Data): Promise<Avaliacao>;
  aplicar(act: Act, pedido: Pedido, ajuste: Ajuste): Promise<Resultado>;
  /** Its undoing, which has the ajuste's own value; or a sentence that says what to do instead. */
  readonly desfazer:
    | string
    | {
        /** Locks and refuses as above, and gives the effect in sentences. */
        avaliar(act: Act, feito: Feito<Pedido, Resultado>): Promise<readonly string[]>;
        aplicar(act: Act, feito: Feito<Pedido, Resultado>, desfazimento: Ajuste): Promise<void>;
      };
}

export const tiposDeAjuste = new Registry<TipoDeAjuste>();

export const tipoDoAjuste = (app: App, codigo: string): TipoDeAjuste =>
  garantido(
    tiposDeAjuste.of(app).find((tipo) => tipo.codigo === codigo),
    `the kind of ajuste ${codigo}`,
  );

export function nomeDoAjuste(app: App, { tipo, desfazId }: Pick<Ajuste, 'tipo' | 'desfazId'>): string {
  const { nome } = tipoDoAjuste(app, tipo);
  return desfazId ? `Desfazimento de ${nome.charAt(0).toLowerCase()}${nome.slice(1)}` : nome;
}

/** What `aplicar` gave, if this ajuste is of that kind and has been carried out. */
export const resultadoDe = <P, R>({ codigo }: TipoDeAjuste<P, R>, ajuste: Ajuste | undefined): R | undefined =>
  ajuste?.tipo === codigo && ajuste.resultado ? (unpack(ajuste.resultado) as R) : undefined;
