import { agrupar, idsDe } from '../../../kernel/index.js';
import { Registry, type Tx } from '../../../platform/index.js';
import { fichaDe, type Comparavel, type Ficha, type Local } from './indicios.js';
import { lerNome, type Nome } from './nomes.js';

/** Places tied to these people that their own records do not list, such as their properties. */
export const outrosLocais = new Registry<
  (tx: Tx, ids: readonly string[]) => Promise<(Local & { contribuinteId: string })[]>
>();

/** `nomes` keeps the names already read, for calls that make one `Fichario` together. */
export async function lerFichas(
  tx: Tx,
  pessoas: readonly Comparavel[],
  nomes = new Map<string, Nome>(),
): Promise<Ficha[]> {
  const locais = await Promise.all(outrosLocais.of(tx.app).map((ler) => ler(tx, idsDe(pessoas))));
  const locaisDe = agrupar(locais.flat(), ({ contribuinteId }) => contribuinteId);
  return pessoas.map((pessoa) => {
    const nome = nomes.get(pessoa.nome) ?? lerNome(pessoa.nome);
    nomes.set(pessoa.nome, nome);
    return fichaDe(pessoa, locaisDe.get(pessoa.id), nome);
  });
}
