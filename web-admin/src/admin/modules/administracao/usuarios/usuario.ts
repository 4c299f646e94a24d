import { useParam, type Standing } from '@/shared/ui';
import type { DadosDoUsuarioFragment, OpcoesDoUsuarioQuery, OrdemDeUsuarios } from './usuarios.generated';

export type Usuario = DadosDoUsuarioFragment;
export type Opcoes = OpcoesDoUsuarioQuery;

export function standingOf({ ativo, servidor, bloqueadoAte, temSenha, identidades }: Usuario): Standing {
  const ending = servidor ? 'o' : 'a';
  if (!ativo) return [`Desativad${ending}`, 'gray'];
  if (bloqueadoAte) return [`Bloquead${ending}`, 'red'];
  return temSenha || identidades.length > 0 ? [`Ativ${ending}`, 'green'] : ['Sem senha', 'yellow'];
}

export const rolesOf = ({ papeis }: Usuario, opcoes: Opcoes | undefined): string =>
  papeis.map((codigo) => opcoes?.papeis.find((papel) => papel.codigo === codigo)?.nome ?? codigo).join(', ');

export const pathOf = ({ id, servidor }: Pick<Usuario, 'id' | 'servidor'>): string =>
  `/${servidor ? 'usuarios' : 'contas-do-portal'}/${id}`;

/** The order that the address asks for, of staff or of the portal's accounts. */
export const useOrder = (usual: OrdemDeUsuarios) =>
  useParam<OrdemDeUsuarios>('ordem', usual, (given) => ['NOME', 'LOGIN', 'RECENTES'].includes(given));
