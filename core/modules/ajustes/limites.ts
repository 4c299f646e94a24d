import { entradaInvalida, somarDias, type Centavos } from '../../kernel/index.js';
import { Configuration, requireAdministrator, sql, type Act, type Tx } from '../../platform/index.js';
import type { Alvo } from './alvos.js';
import { tiposDeAjuste } from './tipo-de-ajuste.js';

export const DIAS_QUE_SE_SOMAM = 30;

export interface Limites {
  /** `null` asks for no approval. */
  readonly geral: Centavos | null;
  readonly porTipo: readonly { readonly tipo: string; readonly limite: Centavos }[];
}

/** Centavos are text here, as JSON holds them. */
const guardados = new Configuration<{
  limiteDosAjustes: string | null;
  limitesPorTipoDeAjuste: { tipo: string; limite: string }[];
}>('ajustes', { limiteDosAjustes: null, limitesPorTipoDeAjuste: [] });

export async function limitesDe(tx: Tx): Promise<Limites> {
  const { limiteDosAjustes: geral, limitesPorTipoDeAjuste: porTipo } = await guardados.read(tx);
  return {
    geral: geral === null ? null : BigInt(geral),
    porTipo: porTipo.map(({ tipo, limite }) => ({ tipo, limite: BigInt(limite) })),
  };
}

export const limiteDoTipo = ({ geral, porTipo }: Limites, codigo: string): Centavos | null =>
  porTipo.find(({ tipo }) => tipo === codigo)?.limite ?? geral;

export async function definirLimitesDosAjustes(act: Act, { geral, porTipo }: Limites): Promise<void> {
  requireAdministrator(act.actor, 'geral', 'mudar o limite acima do qual um ajuste pede aprovação');
  if (geral !== null && geral < 0n) throw entradaInvalida('geral', 'O limite não pode ser negativo.');
  const tipos = tiposDeAjuste.of(act.app).filter(({ jaDecidido }) => !jaDecidido);
  const livres = new Set(tipos.map(({ codigo }) => codigo));
  for (const { tipo, limite } of porTipo) {
    const fixo = tipos.find(({ codigo, sempreExigeAprovacao }) => codigo === tipo && sempreExigeAprovacao);
    if (fixo) throw entradaInvalida('porTipo', `"${fixo.nome}" sempre pede aprovação, e não tem limite.`);
    if (!livres.delete(tipo)) throw entradaInvalida('porTipo', `O tipo "${tipo}" não existe, ou veio duas vezes.`);
    if (limite < 0n) throw entradaInvalida('porTipo', 'O limite não pode ser negativo.');
  }
  await guardados.save(act, {
    limiteDosAjustes: geral === null ? null : String(geral),
    limitesPorTipoDeAjuste: porTipo.map(({ tipo, limite }) => ({ tipo, limite: String(limite) })),
  });
}

/** What this kind lately did to the same people or imóveis with no approval, so that slicing a request gains nothing. */
export async function jaAjustado(tx: Tx, tipo: string, alvos: readonly Alvo[]): Promise<Centavos> {
  const { valor } = await tx.one<{ valor: Centavos }>(sql`
    select coalesce(sum(valor), 0)::bigint as valor from ajuste
    where id = any(array(select ajuste_id from alvo_do_ajuste where alvo_id = any(${alvos.map(({ alvoId }) => alvoId)})))
      and tipo = ${tipo} and estado = 'efetivado' and desfaz_id is null and not exige_aprovacao
      and pedido_em > ${somarDias(tx.hoje, -DIAS_QUE_SE_SOMAM)}`);
  return valor;
}
