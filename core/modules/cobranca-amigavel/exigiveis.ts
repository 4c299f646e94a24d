import { garantido, idsDe, indexar, Recusa, tentar, type Centavos, type Data } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import {
  atualizar,
  bloqueiosPorDebito,
  emAtraso,
  impedimento,
  saldoPorDebito,
  totalDe,
  type Bloqueio,
  type Debito,
  type Linha,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { prescricoesDe } from '../prescricao/index.js';

/** A debt that was passed over. The reason names nothing of the debt itself, so equal ones can be counted together. */
export interface Passado {
  readonly debitoId: string;
  readonly motivo: string;
}

export type Exigivel = ReturnType<typeof atualizar> & { readonly debito: Debito };

/** `valor` has the charges, unless the law cannot work them out. */
type Inexigivel = Passado & { readonly valor: Centavos };

function porBloqueio(bloqueios: readonly Bloqueio[], dia: Data): string | undefined {
  const negociacao = impedimento(bloqueios, 'negociacao', dia);
  if (negociacao?.causa === 'parcelamento') return 'Está em um parcelamento.';
  if (impedimento(bloqueios, 'cobranca', dia)) return 'A exigibilidade está suspensa (CTN, art. 151).';
  return negociacao && 'Tem um bloqueio que impede levar adiante a cobrança, como o do cartório.';
}

/** Tells the debts that may be collected today, with what settles each on the day `ate`, from those that may not. */
export async function separarExigiveis(
  tx: Tx,
  debitos: readonly Debito[],
  ate: Data = tx.hoje,
): Promise<{ exigiveis: Exigivel[]; passados: Inexigivel[] }> {
  const regras = await regrasDe(tx);
  const saldoDe = await loadAll(tx, saldoPorDebito, idsDe(debitos));
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(debitos));
  const prazos = await prescricoesDe(tx, debitos);
  const prescritos = indexar(
    debitos.filter((_, indice) => garantido(prazos[indice]).prescrito),
    ({ id }) => id,
  );

  function impedimentoDe({ id, vencimento }: Debito): string | undefined {
    const bloqueado = porBloqueio(bloqueiosDe(id), tx.hoje);
    if (bloqueado) return bloqueado;
    if (prescritos.has(id)) return 'Está prescrito (CTN, art. 174).';
    return emAtraso(regras, vencimento, tx.hoje) ? undefined : 'O prazo para pagar ainda não terminou.';
  }

  const [exigiveis, passados]: [Exigivel[], Inexigivel[]] = [[], []];
  for (const debito of debitos) {
    const saldo = saldoDe(debito.id);
    const passar = (motivo: string, linhas = saldo) =>
      passados.push({ debitoId: debito.id, motivo, valor: totalDe(linhas) });
    if (saldo.length === 0) {
      passar('Já foi pago ou cancelado.');
      continue;
    }
    const [motivo, atualizado] = [impedimentoDe(debito), tentar(() => atualizar(regras, debito, saldo, ate))];
    if (atualizado instanceof Recusa) passar(motivo ?? atualizado.message);
    else if (motivo) passar(motivo, atualizado.linhas);
    else exigiveis.push({ debito, ...atualizado });
  }
  return { exigiveis, passados };
}

export const linhasDos = (exigiveis: readonly Exigivel[]): Linha[] => exigiveis.flatMap(({ linhas }) => linhas);
