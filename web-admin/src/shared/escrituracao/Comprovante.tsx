import { Stack, Text } from '@mantine/core';
import { IconReceiptTax } from '@tabler/icons-react';
import { AbrirPdf } from '../AbrirPdf';
import { useQuery } from '../api';
import { Dialog, DialogButton } from '../ui';
import { ComprovanteDaNota } from './escrituracao.generated';

export default function Comprovante({ nfseId }: { nfseId: string }) {
  const comprovante = useQuery(ComprovanteDaNota, { id: nfseId }).data?.nfse?.comprovanteDeRetencao;
  if (!comprovante) return null;
  const { daNota, doMes } = comprovante;
  const escolha = (fechar: () => void) => (
    <Dialog title="Comprovante de retenção" onClose={fechar}>
      <Stack gap="sm">
        <Text size="sm">Ele mostra o ISS retido, e se o município já o recebeu.</Text>
        <AbrirPdf href={daNota}>Só desta nota</AbrirPdf>
        {doMes && <AbrirPdf href={doMes}>De todo o mês deste prestador</AbrirPdf>}
      </Stack>
    </Dialog>
  );
  return (
    <DialogButton icon={IconReceiptTax} dialog={escolha}>
      Comprovante
    </DialogButton>
  );
}
