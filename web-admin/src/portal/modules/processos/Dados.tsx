import { Anchor, Button, Group, Stack } from '@mantine/core';
import { Link } from 'react-router';
import { Paragrafos } from '@/portal/Paragrafos';
import { instant } from '@/shared/format';
import { Facts, Section } from '@/shared/ui';
import type { ProcessoParaMimFragment } from './meus-processos.generated';

function linksPara(processos: readonly NonNullable<ProcessoParaMimFragment['origem']>[]) {
  if (processos.length === 0) return null;
  return (
    <Stack gap={4}>
      {processos.map(({ id, nomeDoTipo, numero }) => (
        <Anchor key={id} component={Link} to={`/processos/${id}`} inherit>
          {nomeDoTipo} nº {numero}
        </Anchor>
      ))}
    </Stack>
  );
}

export function Dados({ processo }: { processo: ProcessoParaMimFragment }) {
  const { assunto, nomeDoTipo, imovel, debitos, origem, respostas } = processo;
  const termo = processo.abertura.nodes.find(({ tipo }) => tipo === 'abertura')?.pecas[0];
  return (
    <Section title={processo.categoria === 'INTERNO' ? 'Dados do processo' : 'O seu pedido'}>
      <Facts
        items={[
          { label: 'Assunto', value: assunto !== nomeDoTipo && assunto, wide: true },
          { label: 'Em nome de', value: processo.contribuinte?.nome },
          { label: 'Aberto em', value: instant(processo.abertoEm) },
          { label: 'Imóvel', value: imovel && `${imovel.endereco} (${imovel.inscricao})`, wide: true },
          { label: 'Inscrição municipal', value: processo.empresa?.inscricao },
          { label: 'Débitos', value: debitos.map(({ descricao }) => descricao).join('; '), wide: true },
          ...respostas.map(({ rotulo, texto }) => ({
            label: rotulo,
            value: <Paragrafos>{texto}</Paragrafos>,
            wide: true,
          })),
          { label: 'Originado de', value: linksPara(origem ? [origem] : []), wide: true },
          { label: 'Deu origem a', value: linksPara(processo.derivados.nodes), wide: true },
        ]}
      />
      {termo && (
        <Group>
          <Button component="a" href={termo.url} download variant="default">
            Baixar o comprovante do protocolo
          </Button>
        </Group>
      )}
    </Section>
  );
}
