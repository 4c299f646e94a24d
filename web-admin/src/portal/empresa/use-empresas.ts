import { IconBuildingStore } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import { EmpresasDaConta, type EmpresaDaContaFragment, type EmpresasDaContaQuery } from './empresa.generated';

export interface EmpresaDoPortal extends EmpresaDaContaFragment {
  readonly contribuinteId: string;
  readonly nome: string;
  readonly cpfCnpj: string;
  /** The address of its home. Its other screens are under it. */
  readonly inicio: string;
  readonly pode: (poder: string) => boolean;
  /** The message that must be opened before anything is done for it. */
  readonly bloqueadaPor: { readonly id: string; readonly assunto: string } | null;
}

const empresasDe = ({ representacoes }: EmpresasDaContaQuery): EmpresaDoPortal[] =>
  representacoes.flatMap(({ poderes, bloqueadaPor, contribuinte }) =>
    contribuinte.empresas.nodes.map((empresa) => ({
      ...empresa,
      bloqueadaPor,
      contribuinteId: contribuinte.id,
      nome: contribuinte.nome,
      cpfCnpj: contribuinte.cpfCnpj ?? '',
      inicio: `/empresas/${empresa.id}`,
      pode: (poder: string) => poderes.includes(poder),
    })),
  );

/** Every inscrição of those whom the account represents. */
export function useEmpresas() {
  const query = useQuery(EmpresasDaConta, {});
  return { query, empresas: query.data ? empresasDe(query.data) : [] };
}

export const identificar = (empresa: EmpresaDoPortal): string =>
  `${cpfCnpj(empresa.cpfCnpj)} · Inscrição ${empresa.inscricao}`;

export const atalhoDaEmpresa = (empresa: EmpresaDoPortal) => ({
  to: empresa.inicio,
  icon: IconBuildingStore,
  titulo: empresa.nomeFantasia ?? empresa.nome,
  texto: identificar(empresa),
});
