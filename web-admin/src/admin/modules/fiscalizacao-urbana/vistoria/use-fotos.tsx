import { Button, CloseButton, Group, Image, Input, Stack, Text, TextInput } from '@mantine/core';
import { IconCamera, IconPhoto, type Icon } from '@tabler/icons-react';
import { useEffect, useRef, useState } from 'react';
import { upload } from '@/shared/api';
import { messageOf } from '@/shared/ui/states';
import classes from './fotos.module.css';
import { reduzirFoto } from './reduzir-foto';

interface Foto {
  readonly arquivo: File;
  /** The address of its preview, which also tells it from the others. */
  readonly previa: string;
  readonly legenda: string;
  readonly arquivoId?: string;
  readonly falha?: string;
}

interface OrigemProps {
  label: string;
  icon: Icon;
  camera?: boolean;
  onFiles: (arquivos: File[]) => void;
}

function Origem({ label, icon: Symbol, camera, onFiles }: OrigemProps) {
  return (
    <label className={classes.origem}>
      <Symbol size={20} stroke={1.6} aria-hidden />
      {label}
      <input
        type="file"
        accept="image/*"
        capture={camera ? 'environment' : undefined}
        multiple={!camera}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          input.value = '';
        }}
      />
    </label>
  );
}

/** A vistoria's photos. One that fails to go stays on screen to be sent again, since the camera may have kept no copy. */
export function useFotos() {
  const [fotos, setFotos] = useState<readonly Foto[]>([]);
  const [aReduzir, setAReduzir] = useState(0);
  const previas = useRef<string[]>([]);
  useEffect(() => () => previas.current.forEach((previa) => URL.revokeObjectURL(previa)), []);

  const mudar = ({ previa }: Foto, mudanca: Partial<Foto>) =>
    setFotos((todas) => todas.map((foto) => (foto.previa === previa ? { ...foto, ...mudanca } : foto)));

  function enviar(foto: Foto) {
    mudar(foto, { falha: undefined });
    upload(foto.arquivo, { parameters: { finalidade: 'peca' } }).then(
      ({ id }) => mudar(foto, { arquivoId: id }),
      (error: unknown) => mudar(foto, { falha: messageOf(error) }),
    );
  }

  /** One at a time: a phone has little memory for whole photos. */
  async function incluir(originais: File[]) {
    setAReduzir((quantas) => quantas + originais.length);
    for (const original of originais) {
      const arquivo = await reduzirFoto(original);
      const foto = { arquivo, previa: URL.createObjectURL(arquivo), legenda: '' };
      previas.current.push(foto.previa);
      setFotos((outras) => [...outras, foto]);
      setAReduzir((quantas) => quantas - 1);
      enviar(foto);
    }
  }

  const campo = (
    <Stack gap="xs">
      <Input.Label component="span">Fotos</Input.Label>
      {fotos.map((foto, indice) => (
        <Group key={foto.previa} gap="xs" wrap="nowrap" align="start" aria-busy={!foto.arquivoId && !foto.falha}>
          <Image src={foto.previa} alt={`Foto ${indice + 1}`} w={72} h={72} radius="md" flex="none" />
          <Stack gap={4} flex={1} miw={0} align="start">
            <TextInput
              w="100%"
              aria-label={`Legenda da foto ${indice + 1}`}
              placeholder="Legenda"
              maxLength={120}
              value={foto.legenda}
              error={foto.falha}
              onChange={({ currentTarget }) => mudar(foto, { legenda: currentTarget.value })}
            />
            {foto.falha ? (
              <Button size="xs" variant="default" onClick={() => enviar(foto)}>
                Enviar de novo
              </Button>
            ) : (
              <Text size="xs" c="dimmed" role="status">
                {foto.arquivoId ? 'Enviada' : 'Enviando…'}
              </Text>
            )}
          </Stack>
          <CloseButton
            size="lg"
            aria-label={`Tirar a foto ${indice + 1} da vistoria`}
            onClick={() => setFotos((todas) => todas.filter(({ previa }) => previa !== foto.previa))}
          />
        </Group>
      ))}
      <Group gap="xs" grow>
        <Origem label="Fotografar" icon={IconCamera} camera onFiles={(arquivos) => void incluir(arquivos)} />
        <Origem label="Da galeria" icon={IconPhoto} onFiles={(arquivos) => void incluir(arquivos)} />
      </Group>
    </Stack>
  );

  return {
    campo,
    fotos: fotos.flatMap(({ arquivoId, legenda }) => (arquivoId ? { arquivoId, rotulo: legenda } : [])),
    /** The form waits until each has gone, or was taken out. */
    pendentes: aReduzir > 0 || fotos.some(({ arquivoId }) => !arquivoId),
  };
}
