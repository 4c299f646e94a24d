import { IconFileTypePdf } from '@tabler/icons-react';
import { request } from '../api';
import type { DpsInput } from '../iss';
import { ActionButton, saveFile } from '../ui';
import { PdfDaPrevia } from './nota-impressa.generated';

export function BaixarPrevia(nota: { empresaId: string; dps: DpsInput }) {
  async function baixar() {
    const { empresa } = await request(PdfDaPrevia, nota);
    if (!empresa) return;
    const bytes = Uint8Array.from(atob(empresa.previaDeNfse.pdfEmBase64), (letra) => letra.charCodeAt(0));
    saveFile('previa-de-nfse.pdf', bytes, 'application/pdf');
  }

  return (
    <ActionButton variant="default" leftSection={<IconFileTypePdf size={20} aria-hidden />} action={baixar}>
      Baixar a prévia
    </ActionButton>
  );
}
