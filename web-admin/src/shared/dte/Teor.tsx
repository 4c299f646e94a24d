import { Button, Group, Text } from '@mantine/core';
import { IconDownload, IconFolderOpen } from '@tabler/icons-react';
import { Link } from 'react-router';
import { date, instant } from '../format';
import { useOpens } from '../modules';
import { PecaLink, Pecas } from '../pecas';
import { prazoPorExtenso } from '../processos';
import { town } from '../town';
import { Facts, Section } from '../ui';
import type { ComunicacaoInteiraFragment } from './dte.generated';
import { FORMAS_DE_CIENCIA } from './palavras';

interface Props {
  comunicacao: ComunicacaoInteiraFragment;
}

export const Paragrafos = ({ children }: { children: string | null }) => (
  <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{children}</Text>
);

/** What a message says, and what came with it. */
export function Teor({ comunicacao: { texto, pecas, pdf, referenciaTipo, referenciaId } }: Props) {
  const processo = `/processos/${String(referenciaId)}`;
  const temProcesso = useOpens()(processo) && referenciaTipo === 'processo';
  return (
    <Section>
      <Paragrafos>{texto}</Paragrafos>
      <Pecas pecas={pecas} />
      <Group gap="xs">
        {temProcesso && (
          <Button component={Link} to={processo} leftSection={<IconFolderOpen size={18} aria-hidden />}>
            Ver o processo
          </Button>
        )}
        {pdf && (
          <Button
            component="a"
            href={pdf}
            download
            variant="default"
            leftSection={<IconDownload size={18} aria-hidden />}
          >
            Salvar em PDF
          </Button>
        )}
      </Group>
    </Section>
  );
}

const comSegundos = (momento: string) =>
  new Date(momento).toLocaleString('pt-BR', { timeZone: town.fuso }).replace(',', '');

/** Who learnt of it, when, and what period runs from then. */
export function Prova({ comunicacao }: Props) {
  const { exigeCiencia, enviadaEm, lidaEm, lidaPor, decursoEm, ciencia, prazo, prazoAte } = comunicacao;
  const ate = prazoAte ? `até ${date(prazoAte)}` : 'a partir da ciência';
  return (
    <Section title={exigeCiencia ? 'Ciência e prazo' : 'Entrega'}>
      <Facts
        items={[
          { label: 'Enviada em', value: instant(enviadaEm) },
          { label: 'Aberta em', value: lidaEm && comSegundos(lidaEm) },
          { label: 'Tem-se por lida em', value: !ciencia && decursoEm && date(decursoEm) },
          { label: 'Ciência em', value: ciencia && date(ciencia.dia) },
          { label: 'Forma', value: ciencia && FORMAS_DE_CIENCIA[ciencia.forma] },
          { label: 'Prazo', value: prazo && `${prazoPorExtenso(prazo)}, ${ate}`, wide: true },
          { label: 'Aberta por', value: lidaPor, wide: true },
          { label: 'Prova da entrega', value: ciencia?.forma !== 'LEITURA' && ciencia?.quem, wide: true },
        ]}
      />
      {ciencia && <PecaLink peca={ciencia.termo} />}
    </Section>
  );
}
