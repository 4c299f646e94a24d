// The holds of a dispute: while it lasts (CTN, art. 151, III), and for the time to pay after it.
import { distintos, fimDoPrazo, idsDe, Recusa, somarDias, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Act } from '../../platform/index.js';
import {
  bloquear,
  Bloqueio,
  bloqueiosPorDebito,
  faseDe,
  impedimento,
  levantarBloqueios,
  origemPorId,
  saldoPorDebito,
  type Debito,
} from '../debitos/index.js';
import { feriadoIncluido, regrasDe } from '../parametros/index.js';
import { anularMarcos, registrarMarcos } from '../prescricao/index.js';
import { processoPorId, registrarAndamento, type Processo } from '../processos/index.js';
import { ritoDe } from './configuracao.js';
import { referenciaDe } from './disputa.js';
import { alterarObjeto, type Impugnacao, type ObjetoImpugnado } from './impugnacao.js';
import { debitosDos, travarLancados } from './lancados.js';

export const IMPUGNACAO = 'impugnacao';
const PRAZO_PARA_PAGAR = 'prazo_para_pagar';

export async function estaoParcelados(act: Act, debitos: readonly Debito[]): Promise<boolean> {
  const bloqueios = (await bloqueiosPorDebito(act, idsDe(debitos))).flat();
  const dosAcordos = bloqueios.filter(({ causa }) => causa === 'parcelamento');
  return impedimento(dosAcordos, 'cancelamento', act.hoje) !== undefined;
}

/** An agreement confesses its debts, and the ledger cannot revise them under it. */
export async function exigirNaoParcelados(act: Act, debitos: readonly Debito[]): Promise<void> {
  if (!(await estaoParcelados(act, debitos))) return;
  const saida = 'Para discuti-lo, é preciso antes rescindir o parcelamento.';
  throw new Recusa('OPERACAO_RECUSADA', `Este débito foi confessado em um parcelamento que está em vigor. ${saida}`);
}

/**
 * From the day of the challenge or, if a judge admitted a late one, from the end of its period. Paid debts are held too, as
 * a payment may be reversed. Gives the debts.
 */
export async function suspender(
  act: Act,
  processo: Processo,
  { apresentadaEm, prazoAte }: Impugnacao,
  objeto: ObjetoImpugnado,
): Promise<Debito[]> {
  const debitos = debitosDos(await travarLancados(act, objeto));
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, idsDe(debitos));
  const livres = idsDe(debitos).filter(
    (id) => !bloqueiosDe(id).some((um) => um.vinculoId === objeto.id && !um.levantadoEm),
  );
  if (livres.length === 0) return debitos;
  await bloquear(act, livres, {
    ...{
      causa: IMPUGNACAO,
      impede: ['cobranca', 'negociacao'],
      processo: referenciaDe(processo),
      vinculoId: objeto.id,
    },
    inicio: prazoAte && prazoAte < apresentadaEm ? somarDias(prazoAte, 1) : apresentadaEm,
  });
  return debitos;
}

export async function levantarSuspensao(act: Act, objeto: ObjetoImpugnado): Promise<void> {
  await travarLancados(act, objeto);
  await levantarBloqueios(act, [objeto.id]);
}

const JA_EM_COBRANCA = {
  divida_ativa: 'Há débito inscrito em dívida ativa. Ele não vai a protesto nem a juízo enquanto estiver suspenso.',
  protesto: 'Há débito levado a protesto. Peça ao cartório a desistência ou o cancelamento.',
  execucao: 'Há débito em execução fiscal. Informe a suspensão ao juízo.',
};

/** Tells staff what they must see to, if the collection of these debts had already gone further. */
export async function avisarDaCobranca(act: Act, processo: Processo, debitos: readonly Debito[]): Promise<void> {
  const avisos = distintos(debitos.map(faseDe)).flatMap((fase) => (fase === 'exercicio' ? [] : JA_EM_COBRANCA[fase]));
  if (avisos.length === 0) return;
  const andamento = { tipo: 'aviso', titulo: 'Cobrança em curso', texto: avisos.join('\n'), automatico: true };
  await registrarAndamento(act, processo, andamento);
}

/** STJ, Súmula 622. A tax that was declared was constituted then, and the dispute only stopped its clock (Súmula 436). */
async function recomecarPrescricao(act: Act, processo: Processo, objeto: ObjetoImpugnado, dia: Data): Promise<void> {
  if ((await origemPorId(act, [objeto.origemId]))[0]?.declarada) return;
  const vencidos = debitosDos(await travarLancados(act, objeto)).filter(({ vencimento }) => vencimento <= dia);
  const marco = { dia, referencia: referenciaDe(processo), vinculoId: objeto.id };
  await registrarMarcos(act, [{ ...marco, causa: 'constituicao_definitiva', debitoIds: idsDe(vencidos) }]);
}

/** If anything is left to pay. */
export async function darPrazoParaPagar(act: Act, processo: Processo, objeto: ObjetoImpugnado): Promise<void> {
  const ids = idsDe(debitosDos(await travarLancados(act, objeto)));
  if ((await saldoPorDebito(act, ids)).flat().length === 0) return;
  const pagarAte = fimDoPrazo((await regrasDe(act)).calendario, act.hoje, (await ritoDe(act)).prazoParaPagar);
  await alterarObjeto(act, objeto, { pagarAte });
  await bloquear(act, ids, {
    ...{ causa: PRAZO_PARA_PAGAR, impede: ['cobranca'], processo: referenciaDe(processo), vinculoId: objeto.id },
    ...{ inicio: act.hoje, levantadoEm: somarDias(pagarAte, 1) },
  });
  await recomecarPrescricao(act, processo, objeto, pagarAte);
}

export const prazoParaPagarSegueOFeriado = feriadoIncluido.handler(async (act, { data, calendario }) => {
  const objetos = await act.query<ObjetoImpugnado & { encerradoEm: Data; pagarAte: Data }>(
    sql`select * from objeto_impugnado where encerrado_em < ${data} and ${data} <= pagar_ate order by id for no key update`,
  );
  const { prazoParaPagar } = await ritoDe(act);
  const processoDe = await loadAll(
    act,
    processoPorId,
    objetos.map(({ processoId }) => processoId),
  );
  for (const objeto of objetos) {
    const pagarAte = fimDoPrazo(calendario, objeto.encerradoEm, prazoParaPagar);
    if (pagarAte <= objeto.pagarAte) continue;
    await travarLancados(act, objeto);
    await alterarObjeto(act, objeto, { pagarAte });
    for (const bloqueio of await act.em.find(Bloqueio, { vinculoId: objeto.id, causa: PRAZO_PARA_PAGAR }))
      bloqueio.levantadoEm = somarDias(pagarAte, 1);
    await act.flush();
    await anularMarcos(act, objeto.id, 'constituicao_definitiva');
    await recomecarPrescricao(act, processoDe(objeto.processoId), objeto, pagarAte);
  }
});
