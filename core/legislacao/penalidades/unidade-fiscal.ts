import { Recusa, type Data, type Decimal } from '../../kernel/index.js';
import type { Legislacao } from '../legislacao.js';
import type { Parametro } from '../parametros/parametro.js';
import type { Regras } from '../regras.js';

export interface UnidadeFiscal {
  readonly sigla: string;
  /** In reais. */
  readonly valor: Decimal;
}

export const unidadeFiscalDe = ({ parametros }: Legislacao) =>
  parametros.find(({ papel }) => papel === 'unidade_fiscal') as Parametro<Decimal> | undefined;

/** What its name has in brackets, as in `Unidade Fiscal do Município (UFM)`. */
export function siglaDaUnidadeFiscal(legislacao: Legislacao): string | null {
  const nome = unidadeFiscalDe(legislacao)?.nome;
  return nome ? (/\((.+)\)/.exec(nome)?.[1] ?? nome) : null;
}

export function unidadeFiscalEm(regras: Regras, dia: Data): UnidadeFiscal {
  const [parametro, sigla] = [unidadeFiscalDe(regras.legislacao), siglaDaUnidadeFiscal(regras.legislacao)];
  if (parametro && sigla) return { sigla, valor: regras.valor(parametro, dia) };
  throw new Recusa('LEGISLACAO_INCOMPLETA', 'O município não tem unidade fiscal. Defina a multa em reais.');
}
