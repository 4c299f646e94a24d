import { Badge, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { date } from './format';
import type { MemoriaFragment } from './memoria.generated';
import classes from './Memoria.module.css';

function Etapa({ title, children }: { title: string; children: ReactNode }) {
  return (
    <li>
      <Title order={3}>{title}</Title>
      <dl>{children}</dl>
    </li>
  );
}

const linhas = (itens: MemoriaFragment['passos']) =>
  itens.map(({ rotulo, valor }, posicao) => (
    <div key={posicao}>
      <dt>{rotulo}</dt>
      <dd>{valor}</dd>
    </div>
  ));

interface MemoriaProps {
  memoria: MemoriaFragment;
  /** A lançamento's `explicacao`. A simulation has none. */
  explicacao?: readonly string[];
}

/** How a tax was worked out: the gist in words, then the property's data, the law's values and the sums. */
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
        <Etapa title="O que o cadastro diz do imóvel">{linhas(entradas)}</Etapa>
        <Etapa title="Os valores que a lei fixa">
          {parametros.map(({ nome, valor, inicio, fundamento: norma, exemplo }, posicao) => (
            <div key={posicao}>
              <dt>
                {nome}{' '}
                {exemplo && (
                  <Badge component="span" color="yellow" size="sm">
                    exemplo
                  </Badge>
                )}
              </dt>
              <dd>{valor}</dd>
              <dd className={classes.norma}>
                Desde {date(inicio)}. {norma}
              </dd>
            </div>
          ))}
        </Etapa>
        <Etapa title="As contas, passo a passo">{linhas(passos)}</Etapa>
      </ol>
      <Text size="xs" c="dimmed">
        Fórmula: {formula}. Base legal: {fundamento}
      </Text>
    </div>
  );
}
