import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { upload } from '@/shared/api';
import type { Qualidade } from '@/shared/representacao/palavras';
import { FileDrop } from '@/shared/ui';

const COMPROVANTES: Record<Qualidade, string> = {
  TITULAR: 'Uma foto sua segurando a identidade ou a CNH.',
  ADMINISTRADOR: 'O contrato social e a sua identidade, em um só arquivo.',
  INVENTARIANTE: 'O termo de inventariante e a sua identidade, em um só arquivo.',
  REPRESENTANTE_LEGAL: 'O termo que nomeia você e a sua identidade, em um só arquivo.',
};

/** The paper by which someone shows staff that they may act for a CPF or CNPJ. */
export function useComprovante(finalidade: string) {
  const [arquivo, setArquivo] = useState<{ id: string; nome: string }>();
  const [enviando, setEnviando] = useState(false);

  async function anexar(file: File, onProgress: (percent: number) => void) {
    setEnviando(true);
    setArquivo(await upload(file, { parameters: { finalidade }, onProgress }).finally(() => setEnviando(false)));
  }

  const campo = (qualidade: Qualidade) =>
    arquivo ? (
      <Group justify="space-between" wrap="nowrap">
        <Text size="sm" truncate>
          Anexado: {arquivo.nome}
        </Text>
        <Button variant="subtle" size="sm" flex="none" onClick={() => setArquivo(undefined)}>
          Trocar
        </Button>
      </Group>
    ) : (
      <FileDrop
        label="Anexar documento"
        hint={`${COMPROVANTES[qualidade]} Foto ou PDF, até 8 MB. Sem documento, a prefeitura pode pedir que você vá ao atendimento.`}
        accept="image/*,application/pdf"
        onFile={anexar}
      />
    );

  return { arquivoId: arquivo?.id, enviando, campo };
}
