import { createHash } from 'node:crypto';
import { garantido, idsDe } from '../../../kernel/index.js';
import { loadAll, sql, type Arquivo, type Tx } from '../../../platform/index.js';
import { pecasPorDono, type Peca } from '../../pecas/index.js';
import { PARA_O_INTERESSADO, type Andamento } from '../andamentos/andamento.js';
import { processoPorId, type Processo } from '../processo.js';

/** A case has two copies: the staff's, and one with only what the interested party may see. */
export interface Via {
  readonly processoId: string;
  readonly doInteressado: boolean;
}

export type AndamentoDaEdicao = Andamento & { readonly desentranhado: boolean; readonly pecas: readonly Peca[] };

/** All that a copy holds today. */
export interface Edicao extends Via {
  readonly processo: Processo;
  readonly andamentos: readonly AndamentoDaEdicao[];
  /** What its file is stored as. A history only grows, so a name that was left behind never comes back. */
  readonly nome: string;
}

const prefixoDe = ({ doInteressado }: Via) => (doInteressado ? 'integra-do-interessado-' : 'integra-da-prefeitura-');

/** The caller has checked who may have this copy. */
export async function lerEdicao(tx: Tx, via: Via): Promise<Edicao> {
  const lidos = await tx.query<Omit<AndamentoDaEdicao, 'pecas'>>(sql`
    select t.*, exists (select from andamento where desentranha_id = t.id) as desentranhado from andamento t
    where t.processo_id = ${via.processoId} and ${via.doInteressado ? PARA_O_INTERESSADO : sql`true`} order by t.numero`);
  const pecasDe = await loadAll(tx, pecasPorDono, idsDe(lidos));
  const andamentos = lidos.map((um) => ({ ...um, pecas: um.desentranhado ? [] : pecasDe(um.id) }));
  const teor = andamentos.map(({ id, pecas }) => [id, pecas.map((peca) => [peca.id, peca.semEfeito])]);
  const nome = `${prefixoDe(via)}${createHash('sha256').update(JSON.stringify(teor)).digest('hex').slice(0, 32)}.pdf`;
  return { ...via, processo: garantido((await processoPorId(tx, [via.processoId]))[0]), andamentos, nome };
}

/** The files that were ever made of a copy. Only the newest still has its bytes. */
export const arquivosDaVia = (tx: Tx, via: Via): Promise<Arquivo[]> =>
  tx.query(sql`select * from arquivo where assunto_id = ${via.processoId} and starts_with(nome, ${prefixoDe(via)})`);
