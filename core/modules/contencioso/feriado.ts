// A holiday declared late may bring a challenge that seemed late within its period.
import { formatarData, garantido } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { feriadoIncluido } from '../parametros/index.js';
import { travarProcessos, type Processo } from '../processos/index.js';
import { emDiscussao } from './disputa.js';
import { alterarImpugnacao, impugnacaoPorProcesso, objetosPorImpugnacao } from './impugnacao.js';
import { impugnavelPorLancamento } from './impugnavel.js';
import { terPorTempestiva } from './julgamento/admitir.js';
import { julgamentosPorImpugnacao } from './julgamento/julgamento.js';
import { debitosDos, travarLancados } from './lancados.js';
import { estaoParcelados } from './suspensao.js';

/** One that a judge has ruled on, or whose debts were confessed since, is left to the judge. */
async function recontar(act: Act, processo: Processo): Promise<void> {
  const impugnacao = garantido((await impugnacaoPorProcesso(act, [processo.id]))[0]);
  const julgamentos = (await julgamentosPorImpugnacao(act, [impugnacao.id])).flat();
  if (impugnacao.tempestiva || julgamentos.length > 0) return;
  const disputa = {
    processo,
    impugnacao,
    julgamentos,
    objetos: (await objetosPorImpugnacao(act, [impugnacao.id])).flat(),
  };
  const lancados = [];
  for (const objeto of emDiscussao(disputa)) lancados.push(...(await travarLancados(act, objeto)));
  const [impugnavel] = lancados[0] ? await impugnavelPorLancamento(act, [lancados[0].lancamento.id]) : [];
  const prazoAte = impugnavel?.prazoAte;
  if (!prazoAte || prazoAte <= garantido(impugnacao.prazoAte)) return;
  await alterarImpugnacao(act, impugnacao, { prazoAte });
  if (prazoAte < impugnacao.apresentadaEm || (await estaoParcelados(act, debitosDos(lancados)))) return;
  const texto = `Um feriado levou o fim do prazo para ${formatarData(prazoAte)}.`;
  await terPorTempestiva(act, disputa, { texto, automatico: true });
}

export const tempestividadeSegueOFeriado = feriadoIncluido.handler(async (act, { data }) => {
  const tardias = sql`t.concluido_em is null and t.id in (
    select processo_id from impugnacao where not tempestiva and ${data} <= prazo_ate)`;
  for (const processo of await travarProcessos(act, tardias)) await recontar(act, processo);
});
