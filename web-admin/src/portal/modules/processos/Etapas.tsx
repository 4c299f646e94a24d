import { VisuallyHidden } from '@mantine/core';
import { IconCircle, IconCircleCheck, IconCircleDot } from '@tabler/icons-react';
import { date } from '@/shared/format';
import { Section } from '@/shared/ui';
import type { ProcessoParaMimFragment } from './meus-processos.generated';
import classes from './processos.module.css';

export function Etapas({ processo }: { processo: ProcessoParaMimFragment }) {
  const { nomesDasEtapas, nomeDaEtapa, prazoFinal } = processo;
  const atual = nomesDasEtapas.indexOf(nomeDaEtapa);
  return (
    <Section title="Onde está" description={prazoFinal && `Conclusão prevista para até ${date(prazoFinal)}.`}>
      <ol className={classes.etapas}>
        {nomesDasEtapas.map((nome, indice) => {
          const Symbol = indice < atual ? IconCircleCheck : indice === atual ? IconCircleDot : IconCircle;
          return (
            <li key={indice} aria-current={indice === atual ? 'step' : undefined}>
              <Symbol size={22} stroke={1.6} aria-hidden />
              {nome}
              {indice < atual && <VisuallyHidden>(concluída)</VisuallyHidden>}
            </li>
          );
        })}
      </ol>
    </Section>
  );
}
