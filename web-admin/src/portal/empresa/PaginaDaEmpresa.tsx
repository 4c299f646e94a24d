import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Loaded, Page } from '@/shared/ui';
import { Bloqueado } from '../Bloqueado';
import { SemAcesso, SemOPoder } from '../SemAcesso';
import { identificar, useEmpresas, type EmpresaDoPortal } from './use-empresas';

interface Props {
  /** If omitted, this is the home, which is headed by the name. */
  title?: string;
  help: string | readonly string[];
  /** The power that it takes. */
  poder?: string;
  /** The screen above it, if that is not the home. */
  acima?: { secao: string; label: string };
  children: (empresa: EmpresaDoPortal) => ReactNode;
}

/** The frame of every screen under `/empresas/:empresaId`. */
export function PaginaDaEmpresa({ title, help, poder, acima, children }: Props) {
  const { empresaId } = useParams();
  const { query, empresas } = useEmpresas();
  const empresa = empresas.find(({ id }) => id === empresaId);

  function tela() {
    if (!empresa) {
      return (
        <SemAcesso title="Você não tem acesso a esta empresa" to="/painel">
          Se tinha uma procuração, ela venceu ou foi revogada.
        </SemAcesso>
      );
    }
    const { inicio, nome } = empresa;
    if (poder && !empresa.pode(poder)) return <SemOPoder to={inicio} />;
    if (empresa.bloqueadaPor) return <Bloqueado nome={nome} mensagem={empresa.bloqueadaPor} />;
    const daSecao = acima ? { to: `${inicio}/${acima.secao}`, label: acima.label } : { to: inicio, label: 'Empresa' };
    return (
      <Page
        key={empresa.id}
        title={title ?? nome}
        help={help}
        subtitle={title ? nome : identificar(empresa)}
        back={title ? daSecao : { to: '/empresas', label: 'Empresas' }}
      >
        {children(empresa)}
      </Page>
    );
  }

  return <Loaded query={query}>{tela}</Loaded>;
}
