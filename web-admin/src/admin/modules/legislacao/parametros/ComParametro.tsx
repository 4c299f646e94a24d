import { IconSearchOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { Empty, Loaded, Page } from '@/shared/ui';
import { UmParametro, type ParametroFragment } from './parametros.generated';

export const VOLTAR = { to: '/parametros', label: 'Parâmetros' };

/** Loads the parameter that the address names. */
export function ComParametro({ children }: { children: (parametro: ParametroFragment) => ReactNode }) {
  const { codigo = '' } = useParams();
  const query = useQuery(UmParametro, { codigo, autoria: useCan()('autoria.ler') });
  const parametro = query.data?.parametro;
  if (parametro) return <Loaded query={query}>{() => children(parametro)}</Loaded>;
  return (
    <Page title="Parâmetro" back={VOLTAR} help="Volte à lista e escolha um parâmetro.">
      <Loaded query={query}>{() => <Empty title="O município não tem esse parâmetro" icon={IconSearchOff} />}</Loaded>
    </Page>
  );
}
