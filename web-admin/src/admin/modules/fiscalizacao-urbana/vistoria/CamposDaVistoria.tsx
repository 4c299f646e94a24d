import { Button, Group, Radio, Stack, Text, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconCurrentLocation } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { CONSTATACOES } from '@/shared/fiscalizacao-urbana';
import { DateInput } from '@/shared/ui';
import type { VistoriaUrbanaInput } from '../processo/processo-urbano.generated';

export interface ValoresDaVistoria {
  constatacao: VistoriaUrbanaInput['constatacao'];
  relato: string;
  voltarEm: string;
  posicao: Posicao | null;
}

interface Posicao {
  latitude: string;
  longitude: string;
}

export const VISTORIA_EM_BRANCO: ValoresDaVistoria = {
  constatacao: 'IRREGULAR',
  relato: '',
  voltarEm: '',
  posicao: null,
};

export const vistoriaDosValores = (
  { posicao, voltarEm, ...valores }: ValoresDaVistoria,
  fotos: VistoriaUrbanaInput['fotos'],
): VistoriaUrbanaInput => ({ ...valores, ...posicao, fotos, voltarEm: voltarEm || null });

function Coordenadas({ value, onChange }: { value?: Posicao | null; onChange: (posicao: Posicao | null) => void }) {
  const [nota, setNota] = useState('Opcional. O aparelho pede a sua permissão.');

  function tirar() {
    onChange(null);
    setNota('');
  }

  function localizar() {
    setNota('Procurando…');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        onChange({ latitude: coords.latitude.toFixed(6), longitude: coords.longitude.toFixed(6) });
        setNota(`Precisão de cerca de ${Math.round(coords.accuracy)} m.`);
      },
      () => setNota('O aparelho não informou onde está. Ligue a localização, ou siga sem ela.'),
      { enableHighAccuracy: true, timeout: 20_000 },
    );
  }

  return (
    <Stack gap={4} align="start">
      <Button
        variant="default"
        leftSection={<IconCurrentLocation size={18} stroke={1.6} aria-hidden />}
        onClick={value ? tirar : localizar}
      >
        {value ? 'Tirar as coordenadas' : 'Usar a minha localização'}
      </Button>
      <Text size="xs" c="dimmed" role="status">
        {value && `${value.latitude}, ${value.longitude}. `}
        {nota}
      </Text>
    </Stack>
  );
}

/** The form keeps its `ValoresDaVistoria` under `vistoria`, where the server blames them too. */
export function CamposDaVistoria<Values>({ form, fotos }: { form: UseFormReturnType<Values>; fotos: ReactNode }) {
  return (
    <>
      <Radio.Group label="O que você encontrou" {...form.getInputProps('vistoria.constatacao')}>
        <Group mt={6} gap="sm">
          {Object.entries(CONSTATACOES).map(([value, [label]]) => (
            <Radio key={value} value={value} label={label} size="md" />
          ))}
        </Group>
      </Radio.Group>
      <Textarea
        label="Relato"
        description="O responsável lerá o relato e verá as fotos. Não diga quem denunciou."
        required
        rows={4}
        maxLength={4000}
        {...form.getInputProps('vistoria.relato')}
      />
      {fotos}
      <Coordenadas {...form.getInputProps('vistoria.posicao')} />
      <DateInput
        label="Voltar em"
        description="Opcional. O retorno de uma notificação é marcado sozinho."
        {...form.getInputProps('vistoria.voltarEm')}
      />
    </>
  );
}
