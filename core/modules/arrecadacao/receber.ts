import { sql, type Act } from '../../platform/index.js';
import { cobrancaPorChave } from '../guias/index.js';
import { liquidar } from './liquidar.js';
import type { Informe } from './pagamento.js';
import type { Baixa } from './releitura.js';

const chaveDe = ({ chave, retornoId, nsr }: Partial<Informe>) => chave ?? (retornoId ? `${retornoId} ${nsr}` : null);

/** Leaves out the reports whose key is on record, or earlier in the list. Of two acts that race, one runs again. */
async function soOsNovos(act: Act, informes: readonly Informe[]): Promise<Informe[]> {
  const linhas = informes.filter(({ retornoId }) => retornoId);
  const conhecidos = await act.query<Partial<Informe>>(sql`
    select p.* from unnest(${linhas.map(({ retornoId }) => retornoId)}::uuid[], ${linhas.map(({ nsr }) => nsr)}::int[]) r (id, nsr),
      lateral (select chave, retorno_id, nsr from pagamento where retorno_id = r.id and nsr = r.nsr limit 1) p
    union all
    select chave, retorno_id, nsr from pagamento where chave = any(${informes.flatMap(({ chave }) => chave ?? [])})`);
  const vistos = new Set(conhecidos.map(chaveDe));
  return informes.filter((informe) => {
    const chave = chaveDe(informe);
    return chave === null || (!vistos.has(chave) && vistos.add(chave));
  });
}

/** The one way in for money. A report that was already received changes nothing, and has no `Baixa`. */
export async function receberPagamentos(act: Act, informes: readonly Informe[]): Promise<Baixa[]> {
  const novos = await soOsNovos(act, informes);
  if (novos.length === 0) return [];
  return liquidar(act, { novos });
}

/** What each of these keys pays. One that is of no cobrança pays nothing, and so its money waits as unidentified. */
export async function pelasCobrancas(
  act: Act,
  chaves: readonly string[],
): Promise<Pick<Informe, 'cobrancaId' | 'guiaId'>[]> {
  const cobrancas = await cobrancaPorChave(act, chaves);
  return cobrancas.map((cobranca) => ({ cobrancaId: cobranca?.id ?? null, guiaId: cobranca?.guiaId ?? null }));
}
