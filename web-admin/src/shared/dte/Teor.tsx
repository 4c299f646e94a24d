import { Text } from '@mantine/core';
import { date, instant } from '../format';
import { PecaLink, Pecas } from '../pecas';
import { prazoPorExtenso } from '../processos';
import { Facts, PageLink, Section } from '../ui';
import type { ComunicacaoInteiraFragment } from './dte.generated';
import { FORMAS_DE_CIENCIA } from './palavras';

interface Props {
  comunicacao: ComunicacaoInteiraFragment;
}

export const Paragrafos = ({ children }: { children: string | null }) => (
  <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{children}</Text>
);

/** What a message says, and what came with it. */
export function Teor({ comunicacao: { texto, pecas, referenciaTipo, referenciaId } }: Props) {
  return (
    <Section>
      <Paragrafos>{texto}</Paragrafos>
      <Pecas pecas={pecas} />
      {referenciaTipo === 'processo' && (
        <Text fw={550}>
          <PageLink to={`/processos/${String(referenciaId)}`} inherit>
            Ver o processo
          </PageLink>
        </Text>
      )}
    </Section>
  );
}

/** Who learnt of it, when, and what period runs from then. */
export function Prova({ comunicacao }: Props) {
  const { exigeCiencia, enviadaEm, lidaEm, lidaPor, decursoEm, ciencia, prazo, prazoAte } = comunicacao;
  const ate = prazoAte ? `até ${date(prazoAte)}` : 'a partir da ciência';
  return (
    <Section title={exigeCiencia ? 'Ciência e prazo' : 'Entrega'}>
      <Facts
        items={[
          { label: 'Enviada em', value: instant(enviadaEm) },
          { label: 'Aberta em', value: lidaEm && instant(lidaEm) },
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
