import { Group, Stack, Text } from '@mantine/core';
import { prazoPorExtenso } from '@/shared/processos';
import { useCan } from '@/shared/session';
import { DialogButton, Section } from '@/shared/ui';
import { Dispensar, Prorrogar, Responder } from '../atos/exigencias';
import { Prazo } from '../Prazo';
import type { ExigenciaDoGabineteFragment, ProcessoDoGabineteFragment } from './processo.generated';
import classes from './processo.module.css';

function Exigencia({ exigencia, emMaos }: { exigencia: ExigenciaDoGabineteFragment; emMaos: boolean }) {
  const { andamento, prazo, prazoAte } = exigencia;
  const atos = [
    { label: 'Receber a resposta', Dialogo: Responder, cabe: useCan()('processos.tramitar') },
    { label: 'Prorrogar o prazo', Dialogo: Prorrogar, cabe: emMaos && Boolean(prazoAte) },
    { label: 'Encerrar sem resposta', Dialogo: Dispensar, cabe: emMaos },
  ];
  return (
    <Stack component="section" gap={6}>
      <Text size="sm" fw={600}>
        {andamento.titulo} (andamento {andamento.numero})
      </Text>
      <Text size="sm" className={classes.texto}>
        {andamento.texto}
      </Text>
      <Text size="sm">
        Prazo do interessado: {prazoAte ? <Prazo ate={prazoAte} /> : `${prazoPorExtenso(prazo)}, a contar da ciência`}
      </Text>
      <Group gap="xs">
        {atos
          .filter(({ cabe }) => cabe)
          .map(({ label, Dialogo }) => (
            <DialogButton key={label} size="xs" dialog={(fechar) => <Dialogo exigencia={exigencia} onClose={fechar} />}>
              {label}
            </DialogButton>
          ))}
      </Group>
    </Stack>
  );
}

/** Those still open. The others are told by the history. */
export function Exigencias({ processo: { exigencias, emMaos } }: { processo: ProcessoDoGabineteFragment }) {
  const abertas = exigencias.filter(({ encerradaEm }) => !encerradaEm);
  if (abertas.length === 0) return null;
  return (
    <Section title="Exigências em aberto">
      {abertas.map((exigencia) => (
        <Exigencia key={exigencia.id} exigencia={exigencia} emMaos={emMaos} />
      ))}
    </Section>
  );
}
