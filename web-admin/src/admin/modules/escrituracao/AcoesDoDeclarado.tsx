import { CorrigirOuExcluir, useAlteravel } from '@/shared/escrituracao/CorrigirOuExcluir';

export default function AcoesDoDeclarado({ nfseId }: { nfseId: string }) {
  const alteravel = useAlteravel(nfseId);
  if (!alteravel) return null;
  return (
    <CorrigirOuExcluir {...alteravel} correcao={`/empresas/${alteravel.empresaId}/declarados/${nfseId}/corrigir`} />
  );
}
