import type { ButtonProps } from '@mantine/core';
import { AbrirPdf } from '../AbrirPdf';
import { useQuery } from '../api';
import { PdfDaNota } from './nota-impressa.generated';

export default function BotaoDoPdf({
  nfseId,
  size,
  variant = 'default',
}: { nfseId: string } & Pick<ButtonProps, 'size' | 'variant'>) {
  const pdf = useQuery(PdfDaNota, { id: nfseId }).data?.nfse?.pdf;
  return (
    pdf && (
      <AbrirPdf href={pdf} size={size} variant={variant}>
        Abrir o PDF
      </AbrirPdf>
    )
  );
}
