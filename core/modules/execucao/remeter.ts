// The hand-over of CDAs to the procuradoria, and its answer.
import { anoDe, encontrado, idsDe, lerMotivo, lerTextoOpcional } from '../../kernel/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  recordChanges,
  takeNumbers,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { travarDebitos } from '../debitos/index.js';
import { debitoIdsPorCda, numeroDaCda } from '../divida-ativa/index.js';
import { conferirCdas } from './conferir.js';
import { execucaoPorCda, recusar } from './execucao.js';
import { lerCdas } from './providencias.js';
import { remessaPorId, remetidasPorRemessa, ultimaRemetidaPorCda, type CdaRemetida } from './remessa.js';
import { pendenciasDe, type Requisito } from './requisitos.js';

export interface CdaRecusada {
  readonly cdaId: string;
  readonly motivo: string;
}

export async function travarCdas(act: Act, cdaIds: readonly string[]): Promise<void> {
  await travarDebitos(act, (await debitoIdsPorCda(act, cdaIds)).flat());
}

/** The other checks are for the procuradoria to meet, or to return the CDA for. */
const IMPEDEM_A_REMESSA: readonly Requisito['codigo'][] = ['titulo', 'sem_execucao', 'exigibilidade', 'prescricao'];

export async function remeterAProcuradoria(
  act: Act,
  pedido: { cdaIds: readonly string[]; observacao?: string | null },
): Promise<{ remessaId: string | null; recusadas: CdaRecusada[] }> {
  const cdaIds = idsDe(await lerCdas(act, pedido.cdaIds));
  const observacao = lerTextoOpcional('observacao', pedido.observacao, 500);
  await travarCdas(act, cdaIds);
  const anteriores = await ultimaRemetidaPorCda(act, cdaIds);
  const exames = (await conferirCdas(act, cdaIds)).map(({ cda, requisitos }, indice) => ({
    cdaId: cda.id,
    motivo:
      pendenciasDe(requisitos.filter(({ codigo }) => IMPEDEM_A_REMESSA.includes(codigo))) ||
      ((anteriores[indice]?.resposta ?? 'devolvida') === 'devolvida' ? '' : 'A CDA já está com a procuradoria.'),
  }));
  const recusadas = exames.filter(({ motivo }) => motivo);
  if (recusadas.length === cdaIds.length) return { remessaId: null, recusadas };

  const [remessaId, ano] = [newId(), anoDe(act.hoje)];
  const numero = await takeNumbers(act, `remessa_a_procuradoria:${ano}`);
  const remetidas = exames.flatMap(({ cdaId, motivo }) =>
    motivo ? [] : { id: newId(), remessaId, cdaId, resposta: 'aguardando' },
  );
  await insertRows(act, 'remessa_a_procuradoria', [
    { id: remessaId, atoId: act.atoId, ano, numero, enviadaEm: act.hoje, observacao },
  ]);
  await insertRows(act, 'cda_remetida', remetidas);
  await recordChanges(act, [
    created('remessa_a_procuradoria', { id: remessaId, quantidade: remetidas.length, observacao }),
  ]);
  return { remessaId, recusadas };
}

/** With a reason they are returned, and with none accepted. */
export async function responder(act: Act, remetidas: readonly CdaRemetida[], motivo: string | null): Promise<void> {
  const resposta = { resposta: motivo ? 'devolvida' : 'aceita', respondidaEm: act.hoje, motivo };
  await updateRows(
    act,
    'cda_remetida',
    remetidas.map(({ id }) => ({ id, ...resposta })),
  );
  await recordChanges(
    act,
    remetidas.flatMap((uma) => changed('cda_remetida', uma.id, uma, resposta) ?? []),
  );
}

export interface RespostaARemessa {
  readonly remessaId: string;
  readonly cdaIds: readonly string[];
  readonly aceitar: boolean;
  readonly motivo?: string | null;
}

/** One that was accepted may still be returned, until it is in a suit. */
export async function responderRemessa(act: Act, pedido: RespostaARemessa): Promise<void> {
  const { id } = encontrado((await remessaPorId(act, [pedido.remessaId]))[0], 'a remessa', 'remessaId');
  const cdas = await lerCdas(act, pedido.cdaIds);
  const motivo = pedido.aceitar ? null : lerMotivo(pedido.motivo);
  await travarCdas(act, idsDe(cdas));
  const [daRemessa, execucoes] = [
    (await remetidasPorRemessa(act, [id])).flat(),
    await execucaoPorCda(act, idsDe(cdas)),
  ];
  const remetidas = cdas.map((cda, indice) => {
    const [remetida, qual] = [daRemessa.find(({ cdaId }) => cdaId === cda.id), `A CDA nº ${numeroDaCda(cda)}`];
    if (!remetida) throw recusar(`${qual} não é desta remessa.`, 'cdaIds');
    if (remetida.resposta === 'devolvida')
      throw recusar(`${qual} já foi devolvida. Ela volta em outra remessa.`, 'cdaIds');
    if (motivo && execucoes[indice]) throw recusar(`${qual} está em uma execução. Descarte-a antes.`, 'cdaIds');
    return remetida;
  });
  await responder(
    act,
    remetidas.filter(({ resposta }) => motivo !== null || resposta === 'aguardando'),
    motivo,
  );
}
