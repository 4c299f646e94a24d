import { Excluir, useAlteravel } from '@/shared/escrituracao/Excluir';

export default function ExcluirPelaEmpresa({ nfseId }: { nfseId: string }) {
  const alteravel = useAlteravel(nfseId);
  return alteravel && <Excluir {...alteravel} />;
}
