import type { ListarPapeisQuery } from './papeis.generated';

export type Papel = ListarPapeisQuery['papeis'][number];
export type Permissao = ListarPapeisQuery['permissoes'][number];

export const ADMIN = 'admin';

export const holdsAll = (codigos: readonly string[]): boolean => codigos.includes('*');

export const among = (todas: readonly Permissao[], codigos: readonly string[]): Permissao[] =>
  todas.filter(({ codigo }) => holdsAll(codigos) || codigos.includes(codigo));
