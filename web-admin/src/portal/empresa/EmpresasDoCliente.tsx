import { Atalhos } from '../Atalhos';
import { atalhoDaEmpresa, useEmpresas } from './use-empresas';

/** The way from a contribuinte's overview to the home of each of their inscrições. */
export function EmpresasDoCliente({ contribuinteId }: { contribuinteId: string }) {
  const itens = useEmpresas()
    .empresas.filter((empresa) => empresa.contribuinteId === contribuinteId)
    .map((empresa) => ({
      ...atalhoDaEmpresa(empresa),
      titulo: 'Notas fiscais e ISS',
      texto: [empresa.nomeFantasia, `Inscrição ${empresa.inscricao}`].filter(Boolean).join(' · '),
    }));
  return itens.length > 0 && <Atalhos itens={itens} />;
}
