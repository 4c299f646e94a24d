import {
  encontrado,
  entradaInvalida,
  formatarData,
  lerMotivo,
  lerTexto,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { changed, created, insertRows, newId, recordChanges, updateRows, type Act } from '../../platform/index.js';
import { acertarGarantias, devidoNosDias } from './acertar-debitos.js';
import type { TipoDeGarantia } from './andamento.js';
import { recusar, travarExecucao, type Travada } from './execucao.js';
import { garantiaPorId, type GarantiaDaExecucao } from './garantia.js';
import { lancarAndamento, TAMANHO_DA_DESCRICAO } from './registrar-andamento.js';

export interface NovaGarantia {
  readonly execucaoId: string;
  readonly tipo: TipoDeGarantia;
  readonly dia: Data;
  readonly valor: Centavos;
  readonly descricao: string;
}

/** No money enters the ledger: a deposit is still the debtor's, in the court's hands. */
export async function registrarGarantia(act: Act, pedido: NovaGarantia): Promise<string> {
  const { execucaoId, tipo, dia, valor } = pedido;
  const travada = await travarExecucao(act, execucaoId);
  const descricao = lerTexto('descricao', 'Descrição', pedido.descricao, TAMANHO_DA_DESCRICAO);
  if (valor <= 0n) throw entradaInvalida('valor', 'O valor deve ser maior que zero.');
  const andamentoId = await lancarAndamento(act, travada, { tipo, dia, descricao });
  if ((await devidoNosDias(act, travada.debitos, [dia]))(dia, []).length === 0)
    throw recusar(`Em ${formatarData(dia)} nada se devia nesta execução.`, 'dia');
  const id = newId();
  await insertRows(act, 'garantia_da_execucao', [{ id, execucaoId, andamentoId, valor }]);
  await recordChanges(act, [created('garantia_da_execucao', { id, valor })]);
  await acertarGarantias(act, travada);
  return id;
}

/** A guarantee in force, under its suit's locks. */
export async function travarGarantia(act: Act, id: string): Promise<Travada & { garantia: GarantiaDaExecucao }> {
  const ler = async () => encontrado((await garantiaPorId(act, [id]))[0], 'a garantia', 'garantiaId');
  const travada = await travarExecucao(act, (await ler()).execucaoId);
  const garantia = await ler();
  if (garantia.situacao !== 'vigente') throw recusar(`Esta garantia já foi ${garantia.situacao}.`);
  return { ...travada, garantia };
}

export async function mudarGarantia(
  act: Act,
  { garantia, ...travada }: Travada & { garantia: GarantiaDaExecucao },
  mudancas: Partial<Pick<GarantiaDaExecucao, 'liberadaEm' | 'pagamentoId'>>,
): Promise<void> {
  await updateRows(act, 'garantia_da_execucao', [{ id: garantia.id, ...mudancas }]);
  const mudanca = changed('garantia_da_execucao', garantia.id, garantia, mudancas);
  await recordChanges(act, mudanca ? [mudanca] : []);
  await acertarGarantias(act, travada);
}

/** Gives the suit's id. */
export async function liberarGarantia(act: Act, pedido: { garantiaId: string; motivo: string }): Promise<string> {
  const travada = await travarGarantia(act, pedido.garantiaId);
  lerMotivo(pedido.motivo);
  await mudarGarantia(act, travada, { liberadaEm: act.hoje });
  return travada.execucao.id;
}
