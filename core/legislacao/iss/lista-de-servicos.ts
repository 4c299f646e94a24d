import { agrupar, comparar, type Decimal } from '../../kernel/index.js';
import type { Tabela } from '../parametros/tabela.js';
import { DESDOBROS, SUBITENS } from './lista-de-servicos.dados.js';

export interface Desdobro {
  /** The national standard's six digits (cTribNac). */
  readonly codigo: string;
  readonly descricao: string;
}

export interface ItemDeServico {
  /** As `07.02`. */
  readonly item: string;
  readonly descricao: string;
  /** At least one. */
  readonly desdobros: readonly Desdobro[];
}

const semPonto = (item: string) => item.replace('.', '');

const desdobrosPorItem = agrupar(
  Object.entries(DESDOBROS)
    .map(([codigo, descricao]) => ({ codigo, descricao }))
    .sort((a, b) => comparar(a.codigo, b.codigo)),
  ({ codigo }) => codigo.slice(0, 4),
);

export const LISTA_DE_SERVICOS: readonly ItemDeServico[] = Object.entries(SUBITENS).map(([item, descricao]) => ({
  item,
  descricao,
  desdobros: desdobrosPorItem.get(semPonto(item)) ?? [{ codigo: `${semPonto(item)}01`, descricao }],
}));

const porDigitos = new Map(LISTA_DE_SERVICOS.map((servico) => [semPonto(servico.item), servico]));

/** A subitem however it is written: `01.07`, `1.07`, `0107` or `107`. */
export function itemDeServico(texto: string): ItemDeServico | undefined {
  const partes = /^(\d{1,2})[.,]?(\d\d)$/.exec(texto.trim());
  return partes ? porDigitos.get(partes.slice(1).join('').padStart(4, '0')) : undefined;
}

/** A whole item, as `07`, or a subitem, as `07.02`, however it is written. */
export function chaveDeServico(texto: string): string | undefined {
  const item = texto.trim().padStart(2, '0');
  return `${item}.02` in SUBITENS || `${item}.01` in SUBITENS ? item : itemDeServico(texto)?.item;
}

/** A subitem's own row in a table `porServico`, or else its item's. */
export const valorDoServico = (tabela: Tabela, subitem: string): Decimal | undefined =>
  tabela.procurar(subitem) ?? tabela.procurar(subitem.slice(0, 2));
