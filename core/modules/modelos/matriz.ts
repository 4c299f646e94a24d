import { createHash } from 'node:crypto';
import { insertRows, newId, publicAddress, rowBy, sql, type Act, type Session } from '../../platform/index.js';
import type { ModeloEmVigor } from './modelo.js';
import type { TipoDeDocumento } from './tipo-de-documento.js';

export type TimbreGuardado = Pick<Session['tenant'], 'nome' | 'uf' | 'orgao' | 'fuso' | 'brasaoId'> & {
  readonly endereco: string;
};

/** All that a documento shares with the others of its kind that were issued under the same template and letterhead. */
export interface Matriz {
  readonly corpo: string;
  /** `null` for the default. */
  readonly versao: number | null;
  readonly timbre: TimbreGuardado;
  readonly assinatura: TipoDeDocumento['assinatura'];
}

export const matrizPorId = rowBy<Matriz>('matriz_de_documento');

export function timbreDeHoje(session: Session): TimbreGuardado {
  const { nome, uf, orgao, fuso, brasaoId } = session.tenant;
  return { nome, uf, orgao, fuso, brasaoId, endereco: publicAddress(session) };
}

/** Gives its id. Two acts at once may each store the same one, which is better than one waiting for the other. */
export async function guardarMatriz(act: Act, { assinatura }: TipoDeDocumento, modelo: ModeloEmVigor): Promise<string> {
  const { corpo, versao, padrao } = modelo;
  const matriz: Matriz = { corpo, versao: padrao ? null : versao, timbre: timbreDeHoje(act), assinatura };
  const sha256 = createHash('sha256').update(JSON.stringify(matriz)).digest('hex');
  const igual = await act.first<{ id: string }>(
    sql`select id from matriz_de_documento where sha256 = ${sha256} limit 1`,
  );
  if (igual) return igual.id;
  const id = newId();
  await insertRows(act, 'matriz_de_documento', [{ id, sha256, ...matriz }]);
  return id;
}
