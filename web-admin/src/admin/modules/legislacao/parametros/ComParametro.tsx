import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { UmParametro, type ParametroFragment } from './parametros.generated';

/** Loads the parameter that the address names. */
export function ComParametro({ children }: { children: (parametro: ParametroFragment) => ReactNode }) {
  const { codigo = '' } = useParams();
  const query = useQuery(UmParametro, { codigo, autoria: useCan()('autoria.ler') });
  return (
    <Registro query={query} pick={({ parametro }) => parametro} titulos={['Parâmetro', 'Parâmetro não encontrado']}>
      {children}
    </Registro>
  );
}
