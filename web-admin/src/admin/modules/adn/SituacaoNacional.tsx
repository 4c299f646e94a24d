import { useQuery } from '@/shared/api';
import { Status } from '@/shared/ui';
import { SituacaoNacionalDaNota } from './adn.generated';
import { SITUACOES_DO_ENVIO } from './palavras';

export default function SituacaoNacional({ nfseId }: { nfseId: string }) {
  const situacao = useQuery(SituacaoNacionalDaNota, { id: nfseId }).data?.nfse?.situacaoNacional;
  if (!situacao) return null;
  const [rotulo, cor] = SITUACOES_DO_ENVIO[situacao];
  return <Status of={[`ADN: ${rotulo}`, cor]} />;
}
