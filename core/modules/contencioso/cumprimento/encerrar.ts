// The end of a dispute over each thing, and of its case after the last.
import { escreverDinheiro, formatarData, formatarReais, somar } from '../../../kernel/index.js';
import { emit, type Act } from '../../../platform/index.js';
import { proporAjuste } from '../../ajustes/index.js';
import { origemPorId } from '../../debitos/index.js';
import { instrucaoPorLancamento, instruirLancamento } from '../../divida-ativa/index.js';
import { cienciaPorComunicacao } from '../../dte/index.js';
import { notificacoesPorLancamento, notificar } from '../../lancamentos/index.js';
import { regrasDe } from '../../parametros/index.js';
import {
  AVISO_DE_ANDAMENTO,
  concluirProcesso,
  moverProcesso,
  numeroDoProcesso,
  registrarAndamento,
} from '../../processos/index.js';
import { emDiscussao, referenciaDe, type Disputa } from '../disputa.js';
import { mandarAJulgar } from '../distribuir.js';
import { alterarObjeto, DESFECHOS, type Desfecho, type ObjetoImpugnado } from '../impugnacao.js';
import { exoneradoEm, julgadoDe, sobeDeOficio } from '../julgamento/julgamento.js';
import { comTetos } from '../julgamento/merito.js';
import { travarLancados, valoresDos } from '../lancados.js';
import { darPrazoParaPagar, levantarSuspensao } from '../suspensao.js';
import { cumprimentoDeDecisao, reducaoDe } from './cumprir.js';

const TAMANHO_DO_PROCESSO_NA_CDA = 60;

/** What is left goes to dívida ativa citing this case, and the decision is its notice if it never had one. */
async function prepararInscricao(act: Act, { processo, julgamentos }: Disputa, objeto: ObjetoImpugnado): Promise<void> {
  const ultimo = julgamentos.at(-1);
  const [ciencia] = ultimo ? await cienciaPorComunicacao(act, [ultimo.comunicacaoId]) : [];
  const [origem] = await origemPorId(act, [objeto.origemId]);
  for (const { lancamento } of await travarLancados(act, objeto)) {
    const [antes] = await instrucaoPorLancamento(act, [lancamento.id]);
    const citados = [antes?.processo ?? origem?.processo, numeroDoProcesso(processo)];
    const ambos = citados.filter(Boolean).join('; impugnação ');
    await instruirLancamento(act, {
      lancamentoId: lancamento.id,
      fundamento: antes?.fundamento,
      processo: ambos.length <= TAMANHO_DO_PROCESSO_NA_CDA ? ambos : numeroDoProcesso(processo),
    });
    if (!ciencia || (await notificacoesPorLancamento(act, [lancamento.id])).flat().length > 0) continue;
    const meio = ciencia.forma === 'leitura' || ciencia.forma === 'decurso' ? 'dte' : ciencia.forma;
    await notificar(act, [lancamento.id], { meio, data: ciencia.dia });
  }
}

/** As the last decision has it or, with none, as it was assessed. Gives what was done, in sentences. */
async function encerrarObjeto(act: Act, disputa: Disputa, objeto: ObjetoImpugnado): Promise<string> {
  const { processo, impugnacao, julgamentos } = disputa;
  const julgado = julgadoDe(julgamentos.at(-1), objeto);
  const lancados = valoresDos(await regrasDe(act), await travarLancados(act, objeto));
  const mantido = somar(comTetos(lancados, julgado?.valores), ({ teto }) => teto);
  const desfecho = julgado?.resultado ?? 'desistencia';
  await alterarObjeto(act, objeto, { encerradoEm: act.hoje, encerramentoId: act.atoId, desfecho, mantido });
  await levantarSuspensao(act, objeto);

  const frases = [`${objeto.descricao}. ${DESFECHOS[desfecho]}`];
  if (exoneradoEm(julgado) > 0n) {
    const proposta = await proporAjuste(act, cumprimentoDeDecisao, reducaoDe(processo, objeto, julgado));
    const justificativa = { motivo: 'Decisão definitiva de impugnação', processo: referenciaDe(processo) };
    if (proposta.previa.valor > 0n)
      await alterarObjeto(act, objeto, { ajusteId: (await proposta.registrar(justificativa)).id });
    frases.push(...proposta.previa.efeito);
  }
  await prepararInscricao(act, disputa, objeto);
  if (impugnacao.tempestiva) await darPrazoParaPagar(act, processo, objeto);
  if (objeto.pagarAte) {
    const prazo = `O que falta pode ser pago ou parcelado até ${formatarData(objeto.pagarAte)}`;
    frases.push(`Ficam mantidos ${formatarReais(mantido)} de principal. ${prazo}; depois, a cobrança recomeça.`);
  }
  return frases.join('\n');
}

function resultadoDe({ objetos }: Disputa) {
  const todos = (...desfechos: Desfecho[]) => objetos.every(({ desfecho }) => desfechos.some((um) => um === desfecho));
  if (todos('desistencia')) return 'desistencia';
  if (todos('desistencia', 'prejudicada')) return 'encerrado';
  if (todos('procedente', 'prejudicada')) return 'deferido';
  return todos('desistencia', 'prejudicada', 'improcedente', 'nao_conhecida') ? 'indeferido' : 'parcialmente_deferido';
}

export async function encerrarObjetos(act: Act, disputa: Disputa, objetos: readonly ObjetoImpugnado[]): Promise<void> {
  if (objetos.length === 0) return;
  const [{ processo, impugnacao }, feitos] = [disputa, [] as string[]];
  for (const objeto of objetos) feitos.push(await encerrarObjeto(act, disputa, objeto));
  const andamento = { texto: feitos.join('\n\n'), comunicar: AVISO_DE_ANDAMENTO, automatico: true };
  if (emDiscussao(disputa).length > 0) {
    await moverProcesso(act, processo, {});
    const titulo = 'Parte da impugnação foi encerrada';
    await registrarAndamento(act, processo, { ...andamento, tipo: 'encerramento_parcial', titulo });
    return;
  }
  const resultado = resultadoDe(disputa);
  await concluirProcesso(act, processo, { ...andamento, resultado, titulo: 'Impugnação encerrada' });
  const mantido = escreverDinheiro(somar(disputa.objetos, (objeto) => objeto.mantido ?? 0n));
  await emit(act, 'impugnacao.encerrada', [
    { impugnacaoId: impugnacao.id, processoId: processo.id, resultado, mantido },
  ]);
}

/** Once nothing more can be asked of a decision: what was appealed, by either side, goes up, and the rest is final. */
export async function darSeguimento(act: Act, disputa: Disputa): Promise<void> {
  const ultimo = disputa.julgamentos.at(-1);
  const sobe = (objeto: ObjetoImpugnado) => ultimo?.recorrivel && (objeto.recorrido || sobeDeOficio(ultimo, objeto));
  await encerrarObjetos(
    act,
    disputa,
    emDiscussao(disputa).filter((objeto) => !sobe(objeto)),
  );
  if (emDiscussao(disputa).length > 0) await mandarAJulgar(act, disputa, 2);
}
