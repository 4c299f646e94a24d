import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { upload, useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import { FileDrop, FormDialog, notify, Section } from '@/shared/ui';
import { DefinirBrasao } from './municipio.generated';

export function Brasao({ brasao }: { brasao: string | null }) {
  const definir = useMutation(DefinirBrasao);
  const podeEnviar = useCan()('arquivos.enviar');
  const [retirando, setRetirando] = useState(false);

  async function enviar(file: File, onProgress: (percent: number) => void) {
    await definir({ input: { arquivoId: (await upload(file, { onProgress })).id } });
    notify('Brasão trocado.');
  }

  const retirar = brasao && (
    <Button variant="subtle" color="red" size="compact-sm" onClick={() => setRetirando(true)}>
      Retirar
    </Button>
  );
  return (
    <Section title="Brasão" actions={retirar}>
      {podeEnviar ? (
        <FileDrop
          label={brasao ? 'Trocar o brasão' : 'Enviar o brasão'}
          hint="PNG ou JPEG de até 5 MB, de preferência com fundo transparente"
          accept="image/png,image/jpeg"
          onFile={enviar}
        />
      ) : (
        <Text size="sm">Para trocar o brasão é preciso ter a permissão de enviar arquivos.</Text>
      )}
      {retirando && (
        <FormDialog
          title="Retirar o brasão"
          submit="Retirar brasão"
          danger
          onSubmit={() => definir({ input: {} }).then(() => notify('Brasão retirado.'))}
          onClose={() => setRetirando(false)}
        >
          <Text size="sm">O portal e os próximos documentos ficam sem brasão, até você enviar outro.</Text>
        </FormDialog>
      )}
    </Section>
  );
}
