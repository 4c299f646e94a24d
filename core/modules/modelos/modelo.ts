import { Recusa, tentar } from '../../kernel/index.js';
import { sql, type App, type Session, type Tx } from '../../platform/index.js';
import { camposDe } from './campos.js';
import { lerModelo, normalizarModelo } from './linguagem/ler-modelo.js';
import { tiposDeDocumento, type TipoDeDocumento } from './tipo-de-documento.js';

export const ALTERAR_MODELOS = 'modelos.alterar';

export interface Versao {
  readonly numero: number;
  readonly tipo: string;
  /** `null` stands for the default. */
  readonly corpo: string | null;
}

export interface ModeloEmVigor {
  readonly corpo: string;
  /** The newest version's number, or 0 if none was ever saved. */
  readonly versao: number;
  readonly padrao: boolean;
}

/** The wording of the last of the town's plugins that has one, or else Erário's. */
export async function modeloPadrao(
  { app, tenant }: Session,
  { codigo, modeloPadrao }: TipoDeDocumento,
): Promise<string> {
  const dosPlugins = (await app.plugins.of(tenant)).flatMap(({ modelos }) => modelos?.[codigo] ?? []);
  return normalizarModelo(dosPlugins.at(-1) ?? modeloPadrao);
}

export const ultimasVersoes = (tx: Tx): Promise<Versao[]> =>
  tx.query(sql`select distinct on (tipo) tipo, numero, corpo from versao_do_modelo order by tipo, numero desc`);

export async function modeloEmVigor(
  tx: Tx,
  tipo: TipoDeDocumento,
  ultimas?: readonly Versao[],
): Promise<ModeloEmVigor> {
  const { numero = 0, corpo } = (ultimas ?? (await ultimasVersoes(tx))).find((uma) => uma.tipo === tipo.codigo) ?? {};
  return { corpo: corpo ?? (await modeloPadrao(tx, tipo)), versao: numero, padrao: !corpo };
}

/** A template that was sound when saved may lack a field that a later release requires, or use one that it dropped. */
export function defeitoDoModelo(tx: Tx, tipo: TipoDeDocumento, corpo: string): string | undefined {
  const lido = tentar(() => lerModelo(corpo, camposDe(tx, tipo)));
  return lido instanceof Recusa ? lido.message : undefined;
}

const codigosDe = (app: App) => tiposDeDocumento.of(app).map(({ codigo }) => codigo);

/** A misspelt code would otherwise leave the town with Erário's wording, and nobody the wiser. */
export async function conferirModelosDosPlugins({ app, tenant }: Session): Promise<void> {
  for (const { nome, modelos = {} } of await app.plugins.of(tenant)) {
    const estranho = Object.keys(modelos).find((codigo) => !codigosDe(app).includes(codigo));
    if (estranho === undefined) continue;
    const mensagem = `No plugin "${nome}", "${estranho}" não é um tipo de documento. Use ${codigosDe(app).join(', ')}.`;
    throw new Recusa('PLUGIN_INVALIDO', mensagem);
  }
}
