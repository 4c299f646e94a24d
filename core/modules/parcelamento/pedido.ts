// Who asks to agree, and for which debts.
import { distintos, encontrado, entradaInvalida, idsDe, Recusa } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { contribuintePorId, idsDoContribuinte, type Contribuinte } from '../contribuintes/index.js';
import { debitosEmAberto, lerDebitos, MAXIMO_POR_PEDIDO } from '../debitos/index.js';
import { consolidar, DE_OUTRA_PESSOA, type DebitoConsolidado } from './consolidar.js';
import { debitoIdsPorParcelamento, exigirEmVigor, type Parcelamento } from './parcelamento.js';

export interface SobreADivida {
  readonly contribuinteId: string;
  readonly debitoIds?: readonly string[] | null;
  /** An agreement in force, whose open debts join the others. */
  readonly substituiId?: string | null;
}

export interface DividaPedida {
  readonly pessoa: Contribuinte;
  readonly debitos: readonly DebitoConsolidado[];
  readonly substituido: (Parcelamento & { readonly debitoIds: readonly string[] }) | undefined;
}

/** Another person's is as one that does not exist. */
export async function lerSubstituido(tx: Tx, pessoa: Contribuinte, id?: string | null) {
  if (!id) return undefined;
  const achado = await tx.first<Parcelamento>(
    sql`select * from parcelamento where id = ${id} and contribuinte_id in ${idsDoContribuinte(pessoa.id)}`,
  );
  const parcelamento = encontrado(achado, 'o parcelamento', 'substituiId');
  exigirEmVigor(parcelamento, 'substituiId');
  return { ...parcelamento, debitoIds: (await debitoIdsPorParcelamento(tx, [id])).flat() };
}

export async function lerDivida(tx: Tx, pedido: SobreADivida): Promise<DividaPedida> {
  const pessoa = encontrado(
    (await contribuintePorId(tx, [pedido.contribuinteId]))[0],
    'o contribuinte',
    'contribuinteId',
  );
  const substituido = await lerSubstituido(tx, pessoa, pedido.substituiId);
  const doAcordo = substituido ? await debitosEmAberto(tx, sql`d.id = any(${substituido.debitoIds})`) : [];
  const ids = distintos([...(pedido.debitoIds ?? []), ...idsDe(doAcordo.map(({ debito }) => debito))]);
  if (ids.length === 0 || ids.length > MAXIMO_POR_PEDIDO)
    throw entradaInvalida('debitoIds', `Um parcelamento reúne de 1 a ${MAXIMO_POR_PEDIDO} débitos.`);
  const debitos = await consolidar(tx, pessoa.id, await lerDebitos(tx, sql`id = any(${ids})`), substituido?.id);
  // A taxpayer learns nothing of a stranger's debt, not even that it exists.
  const visiveis = debitos.filter(({ impedimento }) => tx.actor.tipo !== 'CIDADAO' || impedimento !== DE_OUTRA_PESSOA);
  encontrado(visiveis[ids.length - 1], 'um dos débitos', 'debitoIds');
  return { pessoa, debitos, substituido };
}

export function exigirParcelaveis(debitos: readonly DebitoConsolidado[]): void {
  const impedido = debitos.find(({ impedimento }) => impedimento);
  if (!impedido?.impedimento) return;
  const porque = impedido.impedimento.replace(/^./, (letra) => letra.toLowerCase());
  throw new Recusa(
    'OPERACAO_RECUSADA',
    `O débito "${impedido.descricao}" não pode ser parcelado: ${porque}`,
    'debitoIds',
  );
}
