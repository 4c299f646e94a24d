import { distintos, idsDe, indexar, garantido, lerMotivo, Recusa } from '../../../kernel/index.js';
import { emit, loadAll, recordChanges, sql, type Act } from '../../../platform/index.js';
import { bloqueiosPorDebito, faseDe, impedimento, mudarFase, type Bloqueio, type Debito } from '../../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../../guias/index.js';
import { tornarSemEfeito } from '../../modelos/index.js';
import { anularMarcos } from '../../prescricao/index.js';
import { cdaPorInscricao, travarCdas } from '../cdas/cda.js';
import { cancelarCdas, vetoAoCancelamento } from '../cdas/mudar-cda.js';
import { eventoDaInscricao, exigirInscricao, travarInscricoes, type InscricaoComDebitos } from './inscricao.js';
import { termoPorInscricao } from './termo.js';

export interface Recusada {
  readonly inscricaoId: string;
  readonly motivo: string;
}

const ESTORNADA = 'A inscrição em dívida ativa foi estornada.';

const FASES_ADIANTE: Partial<Record<string, string>> = {
  protesto: 'A dívida foi levada a protesto. Retire ou cancele o protesto antes.',
  execucao: 'A dívida está em execução fiscal. Encerre a execução antes.',
};

function impedimentoDe(act: Act, debito: Debito, bloqueios: readonly Bloqueio[]): string | undefined {
  const bloqueio = impedimento(bloqueios, 'negociacao', act.hoje);
  return (
    FASES_ADIANTE[faseDe(debito)] ??
    (bloqueio && `A dívida está presa a outro ato: ${bloqueio.processo ?? bloqueio.causa}.`)
  );
}

/** Why each cannot be reversed. Its CDA falls with it, so whatever holds that CDA's other debts counts too. */
async function impedimentosDe(act: Act, inscricoes: readonly InscricaoComDebitos[], debitos: readonly Debito[]) {
  const cdas = await cdaPorInscricao(act, idsDe(inscricoes));
  const comCda = await travarCdas(act, distintos(cdas.flatMap((cda) => cda?.id ?? [])));
  const debitoDe = indexar([...debitos, ...comCda.debitos], ({ id }) => id);
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, [...debitoDe.keys()]);
  const vetos = new Map<string | undefined, string | undefined>();
  for (const { id } of comCda.cdas) vetos.set(id, await vetoAoCancelamento(act, id));
  return inscricoes.map((inscricao, indice) => {
    const cda = cdas[indice];
    const juntas = cda ? comCda.inscricoesDe(cda.id) : [inscricao];
    const motivos = juntas
      .flatMap(({ debitoIds }) => debitoIds)
      .map((id) => impedimentoDe(act, garantido(debitoDe.get(id)), bloqueiosDe(id)));
    const motivo = inscricao.estornadaEm
      ? 'A inscrição já foi estornada.'
      : (motivos.find(Boolean) ?? vetos.get(cda?.id));
    return { inscricao, cda, motivo };
  });
}

/** Takes the debts back to ordinary collection and cancels their CDAs. The termos keep their numbers, marked. */
export async function estornarInscricoes(
  act: Act,
  inscricaoIds: readonly string[],
  motivo: string,
): Promise<{ estornadas: number; recusadas: Recusada[] }> {
  const { inscricoes, debitos } = await travarInscricoes(act, inscricaoIds);
  const exames = await impedimentosDe(act, inscricoes, debitos);
  const livres = exames.filter((exame) => !exame.motivo);
  const estornadas = livres.map(({ inscricao }) => inscricao);
  const ids = idsDe(estornadas);
  const debitoIds = estornadas.flatMap((inscricao) => inscricao.debitoIds);

  await cancelarCdas(act, distintos(livres.flatMap(({ cda }) => cda?.id ?? [])), `${ESTORNADA} ${motivo}`);
  await act.query(
    sql`update inscricao_em_divida set estornada_em = ${act.hoje}, estorno_id = ${act.atoId} where id = any(${ids})`,
  );
  await mudarFase(act, debitoIds, 'exercicio');
  // Their amounts may hold the charges of the phase that the debts are leaving.
  await retirarCobrancasDosDebitos(act, debitoIds, ESTORNADA);
  await tornarSemEfeito(
    act,
    (await termoPorInscricao(act, ids)).filter((id) => id !== undefined),
    ESTORNADA,
  );
  for (const { id, natureza } of estornadas)
    if (natureza === 'nao_tributaria') await anularMarcos(act, id, 'inscricao');
  await recordChanges(
    act,
    ids.map((id) => ({ assunto: 'inscricao_em_divida', assuntoId: id, antes: {}, depois: { estornadaEm: act.hoje } })),
  );
  await emit(act, 'divida.estornada', estornadas.map(eventoDaInscricao));
  const recusadas = exames.flatMap((exame) =>
    exame.motivo ? { inscricaoId: exame.inscricao.id, motivo: exame.motivo } : [],
  );
  return { estornadas: ids.length, recusadas };
}

export async function estornarInscricao(act: Act, pedido: { inscricaoId: string; motivo: string }): Promise<void> {
  const { id } = await exigirInscricao(act, pedido.inscricaoId);
  const [recusada] = (await estornarInscricoes(act, [id], lerMotivo(pedido.motivo))).recusadas;
  if (recusada) throw new Recusa('OPERACAO_RECUSADA', recusada.motivo, 'inscricaoId');
}
