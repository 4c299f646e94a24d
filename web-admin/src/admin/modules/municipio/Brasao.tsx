import { Text } from '@mantine/core';
import { upload, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import { FileDrop, notify, Section } from '@/shared/ui';
import { DefinirBrasao } from './municipio.generated';

export function Brasao({ brasao }: { brasao: string | null }) {
  const definir = useMutation(DefinirBrasao);
  const podeEnviar = useCan()('arquivos.enviar');

  async function enviar(file: File, onProgress: (percent: number) => void) {
    await definir({ input: { arquivoId: (await upload(file, { onProgress })).id } });
    notify('Brasão trocado.');
  }

  const retirar = brasao && (
    <Confirm
      label="Retirar"
      title="Retirar o brasão"
      danger
      done="Brasão retirado."
      action={() => definir({ input: {} })}
    >
      O portal e os próximos documentos ficam sem brasão, até você enviar outro.
    </Confirm>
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
    </Section>
  );
}
