import { Text } from '@mantine/core';
import { Paragrafos } from '@/portal/Paragrafos';
import { useList } from '@/shared/api';
import { instant } from '@/shared/format';
import { Pecas } from '@/shared/pecas';
import { Loaded, Pager, Section } from '@/shared/ui';
import { AndamentosDoMeuProcesso } from './meus-processos.generated';
import classes from './processos.module.css';

const POR_PAGINA = 200;

export function Historico({ processoId: id }: { processoId: string }) {
  const lista = useList(AndamentosDoMeuProcesso, { id }, ({ processo }) => processo?.andamentos, POR_PAGINA);
  return (
    <Section title="O que aconteceu" description="Do mais recente ao mais antigo.">
      <Loaded query={lista.query}>
        {() => (
          <ol className={classes.historico} reversed>
            {[...lista.rows].reverse().map((andamento) => (
              <li key={andamento.id} data-do-interessado={andamento.doInteressado || undefined}>
                <div>
                  <Text fw={600}>{andamento.titulo}</Text>
                  <Text size="sm" c="dimmed">
                    {[instant(andamento.em), andamento.autor, andamento.setor].filter(Boolean).join(' · ')}
                  </Text>
                </div>
                <Paragrafos>{andamento.texto}</Paragrafos>
                <Pecas pecas={andamento.pecas} />
                {andamento.desentranhado && (
                  <Text size="sm" c="dimmed">
                    Os anexos foram retirados do processo.
                  </Text>
                )}
              </li>
            ))}
          </ol>
        )}
      </Loaded>
      {(lista.previous ?? lista.next) && <Pager list={lista} />}
    </Section>
  );
}
