// Whoever calls these holds `travarEmpresa`.
import { agrupar, anoDe, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { RECEITA_DO_ISS_PROPRIO } from '../../legislacao/index.js';
import { insertRows, newId, sql, type Act } from '../../platform/index.js';
import { exigirExercicioLancavel } from '../lancamentos/index.js';
import type { Nfse } from '../nfse/index.js';
import { apuracoesPorMes, POR_APURAR, type Apuracao } from './apuracao.js';
import { estimativaPorMes } from './estimativa.js';
import { lancarApuracoes, somarNotas } from './lancar-apuracoes.js';
import { chaveDoMes, type MesDaEmpresa } from './mes.js';
import { suspender, suspensaoDe, type Suspensao } from './suspensao.js';

const apuracoesDe = async (act: Act, mes: MesDaEmpresa) =>
  garantido((await apuracoesPorMes(act, [chaveDoMes(mes)]))[0]);

async function abrir(
  act: Act,
  { empresaId, mes }: MesDaEmpresa,
  especie: Apuracao['especie'],
  processo: string | null = null,
): Promise<Apuracao> {
  exigirExercicioLancavel(anoDe(mes), act.hoje);
  const numero = (await apuracoesDe(act, { empresaId, mes })).length + 1;
  const apuracao = { id: newId(), empresaId, mes, numero, especie, processo, aRever: false, atoId: act.atoId };
  await insertRows(act, 'apuracao', [apuracao]);
  return apuracao;
}

async function apurarJuntas(act: Act, mes: MesDaEmpresa, notas: readonly Nfse[], suspensao?: Suspensao): Promise<void> {
  const apuracao = await abrir(act, mes, suspensao ? 'suspensa' : 'notas', suspensao?.numeroDoProcesso);
  await insertRows(
    act,
    'nota_apurada',
    idsDe(notas).map((nfseId) => ({ nfseId, apuracaoId: apuracao.id })),
  );
  await lancarApuracoes(act, await somarNotas(act, [apuracao]));
  if (suspensao) await suspender(act, apuracao, suspensao);
}

/**
 * Bills the month's notes that are not yet billed: all, or those among `nfseIds`. They make one new apuração, and the
 * suspended ones, another for each case.
 */
export async function apurarNotas(act: Act, mes: MesDaEmpresa, nfseIds?: readonly string[]): Promise<void> {
  const notas = await act.query<Nfse>(sql`
    select id, recolhimento, case recolhimento when 'suspenso' then teor end as teor from nfse n
    where devedora_id = ${mes.empresaId} and mes = ${mes.mes} and ${POR_APURAR}
      and ${nfseIds ? sql`id = any(${nfseIds})` : sql`true`}
    order by recolhimento = 'suspenso', id`);
  // The key of those that are not suspended is `undefined`.
  for (const juntas of agrupar(notas, (nota) => suspensaoDe(nota)?.numeroDoProcesso).values())
    await apurarJuntas(act, mes, juntas, suspensaoDe(garantido(juntas[0])));
}

/** Bills the month's estimate or, if the register has changed since it was billed, revises it. */
export async function apurarEstimativa(act: Act, mes: MesDaEmpresa): Promise<void> {
  const [estimativa] = await estimativaPorMes(act, [chaveDoMes(mes)]);
  if (estimativa instanceof Recusa) throw estimativa;
  const anterior = (await apuracoesDe(act, mes)).find(({ especie }) => especie === 'estimativa');
  if (!estimativa?.iss) {
    if (anterior) await lancarApuracoes(act, await somarNotas(act, [anterior]));
    return;
  }
  const apuracao = anterior ?? (await abrir(act, mes, 'estimativa'));
  const receitas = [{ receita: RECEITA_DO_ISS_PROPRIO, valor: estimativa.iss }];
  await lancarApuracoes(act, [{ ...estimativa, apuracao, receitas }]);
  if (!anterior && estimativa.suspensao) await suspender(act, apuracao, estimativa.suspensao);
}
