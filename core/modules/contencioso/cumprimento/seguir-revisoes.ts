// What a dispute does when staff, or the books, assess its tax anew.
import { formatarReais, garantido, Recusa } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { concessoesEm, ehDispensa, reduzirTetos, totalDe } from '../../debitos/index.js';
import { debitosSubstitutos, quaisForamDecididos } from '../../lancamentos/index.js';
import { numeroDoProcesso, processoPorId, type Processo } from '../../processos/index.js';
import { DO_OBJETO, impugnacaoPorId, type ObjetoImpugnado } from '../impugnacao.js';
import { julgadoDe, julgamentosPorImpugnacao } from '../julgamento/julgamento.js';
import { travarLancados } from '../lancados.js';
import { suspender } from '../suspensao.js';
import { cortesPara, reducaoDe } from './cumprir.js';

/**
 * A final relief is neither undone nor given twice. Staff may not assess more than it kept. The books are never refused:
 * the extinction that their new lançamento inherits shrinks by whatever they themselves dropped.
 */
async function manterADecisao(act: Act, processo: Processo, objeto: ObjetoImpugnado): Promise<void> {
  const ultimo = (await julgamentosPorImpugnacao(act, [objeto.impugnacaoId])).flat().at(-1);
  const reducao = reducaoDe(processo, objeto, julgadoDe(ultimo, objeto));
  for (const lancado of await travarLancados(act, objeto)) {
    const excesso = cortesPara(reducao, lancado);
    if (excesso.length > 0 && !lancado.semRevisao) {
      const acima = `O novo lançamento cobraria ${formatarReais(totalDe(excesso))} a mais do que fixou`;
      const saida = 'Corrija o cadastro como ela manda, ou lavre um auto de infração.';
      throw new Recusa(
        'OPERACAO_RECUSADA',
        `${acima} a decisão definitiva do processo nº ${numeroDoProcesso(processo)}. ${saida}`,
      );
    }
    const herdadas = lancado.debitos.flatMap((debito) => concessoesEm(debito)).filter(ehDispensa);
    for (const extincao of herdadas.filter(({ ajusteId }) => ajusteId === objeto.ajusteId)) {
      const tetos = excesso.flatMap(({ debitoId, receita, valor }) => {
        const teto = BigInt(extincao.tetos[receita] ?? 0);
        return debitoId === extincao.debitoId ? [[receita, String(valor < teto ? valor : teto)] as const] : [];
      });
      await reduzirTetos(act, extincao, Object.fromEntries(tetos));
    }
  }
}

/** One still in dispute is suspended, even if the lançamento before it had no debt to inherit that from. */
export const disputasSeguemAsRevisoes = debitosSubstitutos.handler(async (act, debitoIds) => {
  const objetos = await act.query<ObjetoImpugnado>(sql`
    select distinct o.* from debito d join lancamento l on l.id = d.lancamento_id join objeto_impugnado o on ${DO_OBJETO}
    where d.id = any(${debitoIds}) order by o.id`);
  for (const objeto of objetos) {
    const processo = garantido((await processoPorId(act, [objeto.processoId]))[0]);
    const impugnacao = garantido((await impugnacaoPorId(act, [objeto.impugnacaoId]))[0]);
    // The act that ends a dispute revises it itself, a lançamento at a time.
    if (objeto.encerramentoId === act.atoId) continue;
    if (objeto.encerradoEm) await manterADecisao(act, processo, objeto);
    else if (impugnacao.tempestiva) await suspender(act, processo, impugnacao, objeto);
  }
});

export const decididosFicamForaDoLote = quaisForamDecididos.handler(async (act, { ids, decididos }) => {
  const aliviados = await act.query<{ id: string }>(sql`
    select l.id from lancamento l join objeto_impugnado o on ${DO_OBJETO}
    where l.id = any(${ids}) and o.desfecho in ('procedente', 'procedente_em_parte')`);
  for (const { id } of aliviados) decididos.add(id);
});
