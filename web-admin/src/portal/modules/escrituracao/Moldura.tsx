import type { ComponentProps } from 'react';
import { PaginaDaEmpresa } from '@/portal/empresa';
import { SemOPoder } from '@/portal/SemAcesso';

/** These screens show notes and what is owed, so they take both powers. */
export function Moldura({ children, ...props }: ComponentProps<typeof PaginaDaEmpresa>) {
  return (
    <PaginaDaEmpresa {...props} poder="declaracoes">
      {(empresa) => (empresa.pode('notas') ? children(empresa) : <SemOPoder to={empresa.inicio} />)}
    </PaginaDaEmpresa>
  );
}
