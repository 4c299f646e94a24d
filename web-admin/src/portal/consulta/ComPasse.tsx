import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { ApiError, type Query } from '@/shared/api';
import { Loaded, Section } from '@/shared/ui';
import { FormularioDoImovel } from './FormularioDoImovel';
import { usePasse } from './passe';

interface Props<Result> {
  /** Enabled only while there is a pass. */
  query: Query<Result>;
  submit: string;
  children: (data: Result) => ReactNode;
}

/** Shows what a pass gives or, while there is none that holds, asks for the property. */
export function ComPasse<Result>({ query, submit, children }: Props<Result>) {
  const { passe } = usePasse();
  const expirou = query.error instanceof ApiError && query.error.campo === 'passe';
  if (passe && !expirou) return <Loaded query={query}>{children}</Loaded>;
  return (
    <Section>
      {expirou && <Alert color="yellow">{query.error?.message}</Alert>}
      <FormularioDoImovel submit={submit} />
    </Section>
  );
}
