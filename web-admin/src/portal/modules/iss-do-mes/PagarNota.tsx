import { useEmpresas } from '@/portal/empresa';
import Botao from '@/shared/mes/PagarNota';

export default function PagarNota({ nfseId }: { nfseId: string }) {
  const { empresas } = useEmpresas();
  return <Botao nfseId={nfseId} pode={(id) => empresas.some((uma) => uma.id === id && uma.pode('declaracoes'))} />;
}
