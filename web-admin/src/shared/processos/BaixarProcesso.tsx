import { IconFileTypePdf } from '@tabler/icons-react';
import { ApiError, request } from '../api';
import { unreachable, type ServerError } from '../api/request';
import { ActionButton, saveFile } from '../ui';
import { PdfDoProcesso } from './impressos.generated';
import type { ProcessoAberto } from './slots';

/** The server holds each request for a while, so these add up to some minutes. */
const TENTATIVAS = 8;

async function obter(caminho: string): Promise<Blob> {
  for (let tentativa = 1; ; tentativa++) {
    const resposta = await fetch(caminho).catch(() => Promise.reject(unreachable()));
    if (resposta.ok) return resposta.blob();
    if (resposta.status === 503 && tentativa < TENTATIVAS) continue;
    const { errors } = (await resposta.json().catch(() => ({}))) as { errors?: ServerError[] };
    throw errors?.[0] ? new ApiError(errors[0]) : unreachable();
  }
}

export default function BaixarProcesso({ processoId }: ProcessoAberto) {
  async function baixar() {
    const { processo } = await request(PdfDoProcesso, { id: processoId });
    if (!processo) throw new ApiError({ message: 'Você não tem mais acesso a este processo.' });
    saveFile(`processo-${processo.numero.replace('/', '-')}.pdf`, await obter(processo.pdf), 'application/pdf');
  }
  return (
    <ActionButton
      variant="default"
      size="sm"
      leftSection={<IconFileTypePdf size={18} stroke={1.6} aria-hidden />}
      action={baixar}
    >
      Baixar em PDF
    </ActionButton>
  );
}
