// Whoever calls these holds `travarEmpresa`.
import { anoDe, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { RECEITA_DO_ISS_PROPRIO } from '../../legislacao/index.js';
import { insertRows, newId, sql, type Act } from '../../platform/index.js';
import { exigirExercicioLancavel } from '../lancamentos/index.js';
import { apuracoesPorMes, POR_APURAR, type Apuracao } from './apuracao.js';
import { estimativaPorMes } from './estimativa.js';
import { lancarApuracoes, somarNotas } from './lancar-apuracoes.js';
import { chaveDoMes, type MesDaEmpresa } from './mes.js';

const apuracoesDe = async (act: Act, mes: MesDaEmpresa) =>
  garantido((await apuracoesPorMes(act, [chaveDoMes(mes)]))[0]);

async function abrir(act: Act, { empresaId, mes }: MesDaEmpresa, especie: Apuracao['especie']): Promise<Apuracao> {
  exigirExercicioLancavel(anoDe(mes), act.hoje);
  const numero = (await apuracoesDe(act, { empresaId, mes })).length + 1;
  const apuracao = { id: newId(), empresaId, mes, numero, especie, aRever: false, atoId: act.atoId };
  await insertRows(act, 'apuracao', [apuracao]);
  return apuracao;
}

/** Bills, in one new apuração, the month's notes that are not yet billed: all, or those among `nfseIds`. */
export async function apurarNotas(act: Act, mes: MesDaEmpresa, nfseIds?: readonly string[]): Promise<void> {
  const notas = await act.query<{ id: string }>(sql`
    select id from nfse n where devedora_id = ${mes.empresaId} and mes = ${mes.mes} and ${POR_APURAR}
      and ${nfseIds ? sql`id = any(${nfseIds})` : sql`true`}`);
  if (notas.length === 0) return;
  const apuracao = await abrir(act, mes, 'notas');
  await insertRows(
    act,
    'nota_apurada',
    idsDe(notas).map((nfseId) => ({ nfseId, apuracaoId: apuracao.id })),
  );
  await lancarApuracoes(act, await somarNotas(act, [apuracao]));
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
}
