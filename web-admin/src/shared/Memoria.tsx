import { Badge, Text, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { agrupar } from '@core/kernel';
import { date } from './format';
import type { MemoriaFragment } from './memoria.generated';
import classes from './Memoria.module.css';

function Etapa({ title, children }: { title: string; children: ReactNode }) {
  return (
    <li>
      <Title order={3}>{title}</Title>
      {children}
    </li>
  );
}

function Linhas({ itens }: { itens: MemoriaFragment['passos'] }) {
  return (
    <dl>
      {itens.map(({ rotulo, valor }, posicao) => (
        <div key={posicao}>
          <dt>{rotulo}</dt>
          <dd>{valor}</dd>
        </div>
      ))}
    </dl>
  );
}

interface MemoriaProps {
  memoria: MemoriaFragment;
  /** A lançamento's `explicacao`. A simulation has none. */
  explicacao?: readonly string[];
}

/** How a tax was worked out: the gist in words, then the data, the law's values and the sums. */
export function Memoria({ memoria, explicacao }: MemoriaProps) {
  const { formula, fundamento, entradas, parametros, passos } = memoria;
  return (
    <div className={classes.memoria}>
      {explicacao && (
        <div className={classes.resumo}>
          {explicacao.map((frase) => (
            <p key={frase}>{frase.replaceAll('R$ ', 'R$\u00a0')}</p>
          ))}
        </div>
      )}
      <ol className={classes.etapas}>
        <Etapa title="Os dados do cálculo">
          <Linhas itens={entradas} />
        </Etapa>
        {parametros.length > 0 && (
          <Etapa title="Os valores que a lei fixa">
            {[...agrupar(parametros, (um) => `Desde ${date(um.inicio)}. ${um.fundamento}`)].map(([norma, seus]) => (
              <Fragment key={norma}>
                <Linhas itens={seus.map(({ nome, valor }) => ({ rotulo: nome, valor }))} />
                <p className={classes.norma}>
                  {seus.some(({ exemplo }) => exemplo) && (
                    <Badge component="span" color="yellow" size="sm" mr={6}>
                      exemplo
                    </Badge>
                  )}
                  {norma}
                </p>
              </Fragment>
            ))}
          </Etapa>
        )}
        <Etapa title="As contas, passo a passo">
          <Linhas itens={passos} />
        </Etapa>
      </ol>
      <Text size="xs" c="dimmed">
        Fórmula: {formula}. Base legal: {fundamento}
      </Text>
    </div>
  );
}
