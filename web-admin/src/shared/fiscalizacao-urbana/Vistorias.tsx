import { Anchor, Group, Stack, Text } from '@mantine/core';
import { instant } from '../format';
import { Pecas } from '../pecas';
import { Section, Status } from '../ui';
import { CONSTATACOES } from './palavras';
import type { VistoriaUrbanaFragment } from './urbana.generated';
import classes from './urbana.module.css';

const seMostra = ({ tipo }: { tipo: string }) => ['image/jpeg', 'image/png', 'image/webp'].includes(tipo);

function Vistoria({ vistoria: { constatacao, latitude, longitude, andamento } }: { vistoria: VistoriaUrbanaFragment }) {
  const fotos = andamento.pecas.filter(seMostra);
  return (
    <Stack gap="xs">
      <Group gap="xs">
        <Status of={CONSTATACOES[constatacao]} />
        <Text size="sm" c="dimmed">
          {instant(andamento.em)}, por {andamento.autor}
        </Text>
      </Group>
      <Text size="sm" className={classes.escrito}>
        {andamento.texto}
      </Text>
      {latitude && (
        <Text size="sm" c="dimmed">
          Coordenadas:{' '}
          <Anchor href={`geo:${latitude},${longitude}`} inherit>
            {latitude}, {longitude}
          </Anchor>
        </Text>
      )}
      {fotos.length > 0 && (
        <div className={classes.fotos}>
          {fotos.map(({ url, rotulo }, indice) => (
            <figure key={url}>
              <a href={url} download>
                <img src={url} alt={`Foto ${indice + 1}`} loading="lazy" />
              </a>
              {rotulo && <figcaption>{rotulo}</figcaption>}
            </figure>
          ))}
        </div>
      )}
      <Pecas pecas={andamento.pecas.filter((peca) => !seMostra(peca))} />
    </Stack>
  );
}

/** The newest first. */
export function Vistorias({ vistorias }: { vistorias: readonly VistoriaUrbanaFragment[] }) {
  if (vistorias.length === 0) return null;
  return (
    <Section title="Vistorias">
      <Stack gap="xl">
        {[...vistorias].reverse().map((vistoria) => (
          <Vistoria key={vistoria.id} vistoria={vistoria} />
        ))}
      </Stack>
    </Section>
  );
}
