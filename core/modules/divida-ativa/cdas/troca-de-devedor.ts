import { garantido } from '../../../kernel/index.js';
import { loadAll, type Tx } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { responsaveisPorLancamento, type Debito } from '../../debitos/index.js';
import type { Cda } from './cda.js';

/**
 * A CDA names its debtors for good, and the register may since have shown that one was somebody else. Gives a lookup of
 * why each can no longer be used, if so. `abertosDe` gives a CDA's open debts.
 */
export async function trocasDeDevedor(
  tx: Tx,
  cdas: readonly Cda[],
  abertosDe: (cdaId: string) => readonly Debito[],
): Promise<(cda: Cda) => string | undefined> {
  const lancamentosDe = ({ id }: Cda) => abertosDe(id).map(({ lancamentoId }) => lancamentoId);
  const responsaveisDe = await loadAll(tx, responsaveisPorLancamento, cdas.flatMap(lancamentosDe));
  const quemResponde = (lancamentoId: string) =>
    responsaveisDe(lancamentoId).flatMap(({ contribuinteId, encerradaEm }) => (encerradaEm ? [] : contribuinteId));
  const pessoaDe = await loadAll(tx, contribuintePorId, [
    ...cdas.flatMap(lancamentosDe).flatMap(quemResponde),
    ...cdas.flatMap(({ devedores }) => devedores.map(({ contribuinteId }) => contribuinteId)),
  ]);
  return (cda) => {
    const { id, nome } = pessoaDe(garantido(cda.devedores[0]).contribuinteId);
    if (!lancamentosDe(cda).every((lancamentoId) => quemResponde(lancamentoId).some((um) => pessoaDe(um).id === id)))
      return `${nome} não responde mais pelo débito. Estorne a inscrição.`;
    const outro = cda.devedores.find(({ contribuinteId, cpfCnpj }) => pessoaDe(contribuinteId).cpfCnpj !== cpfCnpj);
    return outro && `O CPF ou CNPJ de ${outro.nome} mudou no cadastro depois de emitida a CDA.`;
  };
}
