import { Alert } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import classes from './modelos.module.css';
import { VerPreviaDoModelo } from './modelos.generated';

export function Previa(texto: { tipo: string; corpo: string }) {
  return (
    <Loaded query={useQuery(VerPreviaDoModelo, texto, { keep: true, once: true })}>
      {({ previaDoModelo: { html, defeito } }) =>
        defeito ? (
          <Alert color="yellow" title="Assim o texto não pode ser salvo">
            {defeito}
          </Alert>
        ) : (
          // The server admits only a few bare tags, and escapes every value.
          <article
            className={`${classes.texto} ${classes.folha}`}
            aria-label="Prévia do documento"
            tabIndex={0}
            dangerouslySetInnerHTML={{ __html: html ?? '' }}
          />
        )
      }
    </Loaded>
  );
}
