import { IconBarcode } from '@tabler/icons-react';
import { useQuery } from '../api';
import { ActionButton } from '../ui';
import { useGuiaDoIss } from './GuiaDoIss';
import { IssDeUmaNota } from './mes.generated';
import { notaPorPagar } from './situacoes';

/** `pode` says for which inscrições the user may ask for a guia. */
export default function PagarNota({
  nfseId,
  pode = () => true,
}: {
  nfseId: string;
  pode?: (empresaId: string) => boolean;
}) {
  const nota = useQuery(IssDeUmaNota, { id: nfseId }).data?.nfse;
  const { emitir, dialogo } = useGuiaDoIss();
  const empresaId = nota?.situacao === 'NORMAL' && notaPorPagar(nota) && nota.devedora?.id;
  return (
    <>
      {empresaId && pode(empresaId) && (
        <ActionButton
          variant="default"
          leftSection={<IconBarcode size={18} stroke={1.6} aria-hidden />}
          action={() => emitir({ empresaId, nfseIds: [nfseId] })}
        >
          Pagar o ISS
        </ActionButton>
      )}
      {dialogo}
    </>
  );
}
