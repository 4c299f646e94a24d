import { Alert } from '@mantine/core';
import { createElement, type ReactNode } from 'react';
import { useQuery } from '@/shared/api';
import { Loaded } from '@/shared/ui';
import classes from './modelos.module.css';
import { VerPreviaDoModelo } from './modelos.generated';

const MARCAS = /^(p|h[1-3]|strong|b|em|i|u|ul|ol|li|blockquote|br|hr|table|thead|tbody|tfoot|tr|th|td)$/;
const ATRIBUTOS = ['align', 'start', 'data-numerica'];

/** Only text and a document's few bare tags reach the page. */
const conteudoDe = (pai: Node): ReactNode[] =>
  [...pai.childNodes].map((filho, key) => {
    if (!(filho instanceof Element && MARCAS.test(filho.localName))) return filho.textContent;
    const atributos = Object.fromEntries(ATRIBUTOS.map((nome) => [nome, filho.getAttribute(nome)]));
    return createElement(filho.localName, { key, ...atributos }, ...conteudoDe(filho));
  });

export function Previa(texto: { tipo: string; corpo: string }) {
  return (
    <Loaded query={useQuery(VerPreviaDoModelo, texto, { keep: true, once: true })}>
      {({ previaDoModelo: { html, defeito } }) =>
        defeito ? (
          <Alert color="yellow" title="Assim o texto não pode ser salvo">
            {defeito}
          </Alert>
        ) : (
          <article className={`${classes.texto} ${classes.folha}`} aria-label="Prévia do documento" tabIndex={0}>
            {conteudoDe(new DOMParser().parseFromString(`<!doctype html>${html ?? ''}`, 'text/html').body)}
          </article>
        )
      }
    </Loaded>
  );
}
