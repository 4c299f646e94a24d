import { Group, Stack, Text } from '@mantine/core';
import { date, money } from '../format';
import { PageLink, Status } from '../ui';
import type { ResumoDaImpugnacaoFragment } from './contencioso.generated';
import { FASES } from './palavras';

function efeitoDe({ fase, tempestiva, objetos }: ResumoDaImpugnacaoFragment): string {
  if (fase === 'ENCERRADA') return '';
  const oQue = objetos.some(({ encerradoEm }) => encerradoEm) ? 'do que segue em discussão' : 'do que foi impugnado';
  return tempestiva ? `A cobrança ${oQue} está suspensa.` : 'Veio fora do prazo, e não suspende a cobrança.';
}

export function ListaDeImpugnacoes({ impugnacoes }: { impugnacoes: readonly ResumoDaImpugnacaoFragment[] }) {
  return impugnacoes.map((impugnacao) => (
    <Stack key={impugnacao.id} gap={4}>
      <Group gap="xs">
        <PageLink to={`/processos/${impugnacao.processo.id}`} fw={550}>
          Processo nº {impugnacao.processo.numero}
        </PageLink>
        <Status of={FASES[impugnacao.fase]} />
      </Group>
      {impugnacao.objetos.map(({ id, descricao, valor }) => (
        <Text key={id} size="sm">
          {descricao}, {money(valor)}
        </Text>
      ))}
      <Text size="sm" c="dimmed">
        Apresentada em {date(impugnacao.apresentadaEm)}. {efeitoDe(impugnacao)}
      </Text>
    </Stack>
  ));
}
