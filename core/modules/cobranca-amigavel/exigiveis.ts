import { garantido, idsDe, indexar, Recusa, tentar, type Data } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import {
  atualizar,
  bloqueiosPorDebito,
  emAtraso,
  impedimento,
  saldoPorDebito,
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
): Promise<{ exigiveis: Exigivel[]; passados: Passado[] }> {
  const regras = await regrasDe(tx);
  const saldoDe = await loadAll(tx, saldoPorDebito, idsDe(debitos));
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(debitos));
  const prazos = await prescricoesDe(tx, debitos);
  const prescritos = indexar(
    debitos.filter((_, indice) => garantido(prazos[indice]).prescrito),
    ({ id }) => id,
  );

  function examinar(debito: Debito): Exigivel | string {
    const saldo = saldoDe(debito.id);
    if (saldo.length === 0) return 'Já foi pago ou cancelado.';
    const bloqueado = porBloqueio(bloqueiosDe(debito.id), tx.hoje);
    if (bloqueado) return bloqueado;
    if (prescritos.has(debito.id)) return 'Está prescrito (CTN, art. 174).';
    if (!emAtraso(regras, debito.vencimento, tx.hoje)) return 'O prazo para pagar ainda não terminou.';
    const atualizado = tentar(() => atualizar(regras, debito, saldo, ate));
    return atualizado instanceof Recusa ? atualizado.message : { debito, ...atualizado };
  }

  const [exigiveis, passados]: [Exigivel[], Passado[]] = [[], []];
  for (const debito of debitos) {
    const exame = examinar(debito);
    if (typeof exame === 'string') passados.push({ debitoId: debito.id, motivo: exame });
    else exigiveis.push(exame);
  }
  return { exigiveis, passados };
}

export const linhasDos = (exigiveis: readonly Exigivel[]): Linha[] => exigiveis.flatMap(({ linhas }) => linhas);
