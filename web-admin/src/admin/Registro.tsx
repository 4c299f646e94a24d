import type { ReactNode } from 'react';
import { hasCode, type Query } from '@/shared/api';
import { NotFound, Unavailable } from '@/shared/Screens';
import { Loaded } from '@/shared/ui';

interface RegistroProps<Resultado, Dados> {
  query: Query<Resultado>;
  pick: (resultado: Resultado) => Dados | null | undefined;
  /** The title while there is no record to name, and when none exists. */
  titulos: readonly [esperando: string, inexistente: string];
  children: (dados: Dados) => ReactNode;
}

/** The page of the record that the address names, or why there is none. */
export function Registro<Resultado, Dados>({ query, pick, titulos, children }: RegistroProps<Resultado, Dados>) {
  const inexistente = <NotFound what={titulos[1]} />;
  if (hasCode(query.error, 'ENTRADA_INVALIDA')) return inexistente;
  const pagina = (resultado: Resultado) => {
    const dados = pick(resultado);
    return dados ? children(dados) : inexistente;
  };
  const conteudo = <Loaded query={query}>{pagina}</Loaded>;
  if (query.data !== undefined || !query.error) return conteudo;
  return <Unavailable title={titulos[0]}>{conteudo}</Unavailable>;
}
