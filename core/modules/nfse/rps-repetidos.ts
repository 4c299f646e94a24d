import type { Critica, Rps } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { chaveDoRps, type Nfse } from './nfse.js';

/** A fault for each of these that is already a note, or that comes twice. */
export async function rpsRepetidos(
  tx: Tx,
  cpfCnpj: string | null,
  recibos: readonly (Rps | null | undefined)[],
): Promise<Critica[]> {
  const chaves = recibos.map((rps) => rps && chaveDoRps(rps));
  if (!chaves.some(Boolean)) return [];
  const usadas = await tx.query<Nfse>(sql`
    select chave_do_rps, numero from nfse where cpf_cnpj_do_prestador = ${cpfCnpj} and chave_do_rps = any(${chaves})`);
  return chaves.flatMap((chave, posicao) => {
    const anterior = usadas.find((nota) => nota.chaveDoRps === chave);
    const critica = (codigo: string, mensagem: string) => ({ codigo, campo: 'rps.numero', mensagem, posicao });
    if (anterior) return critica('E10', `Este RPS já foi convertido na NFS-e nº ${anterior.numero}.`);
    return chave && chaves.indexOf(chave) < posicao ? critica('E71', 'Este RPS está duas vezes no lote.') : [];
  });
}
