import { CloseButton, Group, Stack, Text } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import { useState } from 'react';
import { upload } from '../api';
import type { Uploaded } from '../api/upload';
import { fileSize } from '../format';
import { FileDrop } from '../ui';

export type Anexado = Uploaded & { readonly rotulo: string | null };

interface CampoDeAnexos {
  /** The name of a document that was asked for, which its files then carry. */
  rotulo?: string;
  label?: string;
  hint?: string;
  accept?: string;
}

const FORMATOS = 'PDF, fotos, vídeos, textos e planilhas, com até 25 MB cada um';

/** The files that go with a form. `anexos` is the API's input, and the form waits while `enviando`. */
export function useAnexos(iniciais: readonly Anexado[] = []) {
  const [anexados, setAnexados] = useState(iniciais);
  const [envios, setEnvios] = useState(0);

  async function anexar(file: File, onProgress: (percent: number) => void, rotulo: string | null) {
    setEnvios((quantos) => quantos + 1);
    const enviado = await upload(file, { parameters: { finalidade: 'peca' }, onProgress }).finally(() =>
      setEnvios((quantos) => quantos - 1),
    );
    setAnexados((outros) => [...outros, { ...enviado, rotulo }]);
  }

  const campo = ({ rotulo, label = rotulo ?? 'Anexar arquivos', hint = FORMATOS, accept }: CampoDeAnexos = {}) => (
    <Stack gap="xs" key={rotulo}>
      <FileDrop
        label={label}
        hint={hint}
        accept={accept}
        multiple
        onFile={(file, onProgress) => anexar(file, onProgress, rotulo ?? null)}
      />
      {anexados
        .filter((anexo) => anexo.rotulo === (rotulo ?? null))
        .map((anexo) => (
          <Group key={anexo.id} gap="xs" wrap="nowrap">
            <IconPaperclip size={16} aria-hidden />
            <Text size="sm" truncate flex={1}>
              {anexo.nome} ({fileSize(anexo.tamanho)})
            </Text>
            <CloseButton
              aria-label={`Tirar ${anexo.nome}`}
              onClick={() => setAnexados((outros) => outros.filter((outro) => outro !== anexo))}
            />
          </Group>
        ))}
    </Stack>
  );

  return {
    anexos: anexados.map(({ id, rotulo }) => ({ arquivoId: id, rotulo })),
    enviando: envios > 0,
    campo,
    limpar: () => setAnexados([]),
  };
}
