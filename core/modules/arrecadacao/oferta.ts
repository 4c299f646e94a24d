import { distintos, idsDe, type Centavos } from '../../kernel/index.js';
import { fracaoDe, totalDe, type Debito } from '../debitos/index.js';
import { emItens, type Guia, type ItemDaGuia } from '../guias/index.js';
import type { Sucessor } from '../lancamentos/index.js';
import type { AlvoNoAcordo } from './acordos.js';

export type GuiaComItens = Guia & { readonly itens: readonly ItemDaGuia[] };

/** What a guia offers today: its own lines, moved to the debts that have replaced any that were cancelled. */
export interface Oferta extends Pick<Guia, 'id' | 'tipo' | 'valor' | 'vencimento' | 'contribuinteId' | 'origemId'> {
  readonly itens: readonly ItemDaGuia[];
  /** Where a revision changed the amounts, what the lines leave over goes to these, before it is credit. */
  readonly sobrasPara: readonly Debito[];
  /** The debt that has taken the place of each of its cancelled ones. */
  readonly substitutos: ReadonlyMap<string, string>;
}

/** Whoever earned the discount keeps it, on as much of the new tax as the old guia covers. */
function novaCotaUnica({ cotaUnica = [] }: Sucessor, valor: Centavos): ItemDaGuia[] {
  return emItens(totalDe(cotaUnica) > valor ? fracaoDe(cotaUnica, valor) : cotaUnica);
}

const mudou = (antigo: Debito, novo: Debito | undefined): boolean =>
  novo?.valor !== antigo.valor || novo.parcelas !== antigo.parcelas;

export function ofertaDe(
  guia: GuiaComItens,
  debitoDe: (id: string) => Debito,
  sucessores: ReadonlyMap<string, Sucessor>,
): Oferta {
  const sobrasPara = new Set<Debito>();
  const substitutos = new Map<string, string>();
  let cotaUnica: ItemDaGuia[] | undefined;
  const itens = guia.itens.flatMap((item) => {
    const antigo = debitoDe(item.debitoId);
    const sucessor = sucessores.get(antigo.lancamentoId);
    if (!sucessor) return item;
    if (guia.tipo === 'cota_unica' && sucessor.cotaUnica) cotaUnica ??= novaCotaUnica(sucessor, guia.valor);

    const novo = sucessor.debitos[antigo.parcela - 1];
    // What an instalment leaves over would pay, with every charge, a debt that a later one pays with its discounts.
    const sobra = guia.tipo === 'parcelamento' ? novo?.parcelas !== antigo.parcelas : mudou(antigo, novo);
    if (sobra) for (const debito of sucessor.debitos) sobrasPara.add(debito);
    if (novo) substitutos.set(antigo.id, novo.id);
    return novo ? { debitoId: novo.id, linhas: item.linhas.map((linha) => ({ ...linha, debitoId: novo.id })) } : [];
  });
  const { id, tipo, valor, vencimento, contribuinteId, origemId } = guia;
  return {
    id,
    tipo,
    valor,
    vencimento,
    contribuinteId,
    origemId,
    itens: cotaUnica ?? itens,
    sobrasPara: [...sobrasPara],
    substitutos,
  };
}

/** The debts that stand today for these: each parcela's successor and then, if the amounts changed, the others. */
export function debitosDeHoje(
  ids: readonly string[],
  debitoDe: (id: string) => Debito,
  sucessores: ReadonlyMap<string, Sucessor>,
): string[] {
  const sobrasPara: Debito[] = [];
  const mesmos = ids.map(debitoDe).flatMap((antigo) => {
    const sucessor = sucessores.get(antigo.lancamentoId);
    if (!sucessor) return antigo;
    const novo = sucessor.debitos[antigo.parcela - 1];
    if (mudou(antigo, novo)) sobrasPara.push(...sucessor.debitos);
    return novo ?? [];
  });
  return distintos(idsDe([...mesmos, ...sobrasPara]));
}

/** A whole agreement over these debts, as they stand today. */
export function acordoDeHoje(
  id: string,
  debitos: readonly Debito[],
  sucessores: ReadonlyMap<string, Sucessor> = new Map(),
): AlvoNoAcordo {
  const substitutos = new Map<string, string>();
  for (const antigo of debitos) {
    const novo = sucessores.get(antigo.lancamentoId)?.debitos[antigo.parcela - 1];
    if (novo) substitutos.set(antigo.id, novo.id);
  }
  return { id, substitutos, itens: debitos.map((debito) => ({ debitoId: substitutos.get(debito.id) ?? debito.id })) };
}
