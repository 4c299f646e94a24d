import { agrupar, encontrado, type Data, type Mes } from '../../kernel/index.js';
import { Hook, shareTurn, sql, takeTurn, type Act, type Batch, type Sql } from '../../platform/index.js';
import { empresaIdentificada, type EmpresaIdentificada } from '../empresas/index.js';
import { primeiroExercicioLancavel } from '../lancamentos/index.js';

export const VER_DECLARACOES = 'declaracoes.ler';
export const ENCERRAR_DECLARACOES = 'declaracoes.encerrar';
export const CONFIGURAR_DECLARACOES = 'declaracoes.configurar';

export interface MesDaEmpresa {
  readonly empresaId: string;
  readonly mes: Mes;
}

/** Runs before a month is closed or amended, and may refuse it. */
export const declaracaoVaiMudar = new Hook<MesDaEmpresa>();

export const chaveDoMes = ({ empresaId, mes }: MesDaEmpresa): string => `${empresaId} ${mes}`;

/** These months as the table `m (empresa_id, mes)`. */
export const comoTabela = (chaves: readonly string[]): Sql => sql`
  unnest(${chaves.map((chave) => chave.split(' ')[0])}::uuid[], ${chaves.map((chave) => chave.split(' ')[1])}::text[]) m (empresa_id, mes)`;

/** A batch by `chaveDoMes`, from a statement about one month `m`. */
export function porMes<Linha>(consulta: Sql): Batch<string, Linha[]> {
  return async (tx, chaves) => {
    const linhas = await tx.query<Linha & { chave: string }>(
      sql`select m.empresa_id || ' ' || m.mes as chave, x.* from ${comoTabela(chaves)}, lateral (${consulta}) x`,
    );
    const achadas = agrupar(linhas, ({ chave }) => chave);
    return chaves.map((chave) => achadas.get(chave) ?? []);
  };
}

export const primeiroMesLancavel = (hoje: Data): Mes => `${primeiroExercicioLancavel(hoje)}-01` as Mes;

export const decaiu = (mes: Mes, hoje: Data): boolean => mes < primeiroMesLancavel(hoje);

const vezDe = (empresaId: string) => `iss:${empresaId}`;

/** For billing and closing. It waits for the acts that are changing the company's books, and keeps out new ones. */
export async function travarEmpresa(act: Act, empresaId: string): Promise<EmpresaIdentificada> {
  const empresa = encontrado(await empresaIdentificada(act, empresaId), 'a empresa', 'empresaId');
  await takeTurn(act, vezDe(empresa.id));
  return empresa;
}

/** For a change to the books. What is read after this has every billing and closing, until commit. */
export const impedirApuracoes = (act: Act, empresaIds: readonly string[]): Promise<void> =>
  shareTurn(act, ...empresaIds.map(vezDe));
