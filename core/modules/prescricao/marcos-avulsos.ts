// Facts that happened outside Erário, which staff record with their proof.
import { encontrado, entradaInvalida, formatarData, idsDe, lerMotivo, lerTexto, Recusa } from '../../kernel/index.js';
import {
  claimUpload,
  created,
  insertRows,
  newId,
  recordChanges,
  sql,
  type Act,
  type UploadPurpose,
} from '../../platform/index.js';
import { reconhecerAnexo } from '../anotacoes/index.js';
import { travarDebitos, travarDebitosDoPedido } from '../debitos/index.js';
import { NOMES_DAS_CAUSAS, type CausaDoMarco } from './causas.js';
import { reapurarPrazos } from './lista/apurar-prazos.js';
import type { MarcoDaPrescricao } from './marco.js';
import { REGISTRAR_MARCOS, VER_PRESCRICAO } from './permissoes.js';

export const CAUSAS_AVULSAS = (Object.keys(NOMES_DAS_CAUSAS) as CausaDoMarco[]).filter((uma) => uma !== 'inscricao');

export const PROVA: UploadPurpose = {
  finalidade: 'prova-da-prescricao',
  sendPermission: REGISTRAR_MARCOS,
  fetchPermission: VER_PRESCRICAO,
  maxBytes: 20 * 2 ** 20,
  inspect: reconhecerAnexo,
  mayFetch: async (tx, id) => (await tx.count(sql`marco_da_prescricao where arquivo_id = ${id}`)) > 0,
};

export interface PedidoDeMarco extends Pick<MarcoDaPrescricao, 'causa' | 'dia' | 'referencia'> {
  readonly debitoIds: readonly string[];
  readonly arquivoId?: string | null;
}

/** Gives the id of each debt's marco. */
export async function registrarMarcoAvulso(act: Act, pedido: PedidoDeMarco): Promise<string[]> {
  const { causa, dia, arquivoId = null } = pedido;
  if (arquivoId) await claimUpload(act, PROVA, arquivoId, 'arquivoId');
  const debitos = await travarDebitosDoPedido(act, pedido.debitoIds);
  const referencia = lerTexto('referencia', 'Documento', pedido.referencia, 200);
  if (causa === 'inscricao')
    throw entradaInvalida('causa', 'A inscrição em dívida ativa entra na contagem sozinha, quando é feita.');
  if (dia > act.hoje) throw entradaInvalida('dia', 'O fato não pode ter data futura.');
  const posterior = debitos.find(
    ({ exercicio, vencimentoOriginal }) => dia < `${exercicio}` && dia < vencimentoOriginal,
  );
  if (posterior) throw entradaInvalida('dia', `O fato é anterior ao débito, que é de ${posterior.exercicio}.`);
  const repetido = await act.first(sql`
    select from marco_da_prescricao
    where debito_id = any(${idsDe(debitos)}) and causa = ${causa} and dia = ${dia} and anulacao_id is null`);
  if (repetido) throw new Recusa('CONFLITO', `Esse fato já consta em ${formatarData(dia)}.`, 'dia');

  const marcos = debitos.map(({ id: debitoId }) => ({ id: newId(), debitoId, causa, dia, referencia }));
  await insertRows(
    act,
    'marco_da_prescricao',
    marcos.map((marco) => ({ ...marco, arquivoId, avulso: true, atoId: act.atoId })),
  );
  await recordChanges(
    act,
    marcos.map((marco) => created('marco_da_prescricao', marco)),
  );
  await reapurarPrazos(act, idsDe(debitos));
  return idsDe(marcos);
}

/** Annuls the fact on every debt for which it was recorded at once, and gives those marcos' ids. The reason is the act's. */
export async function anularMarcoAvulso(act: Act, pedido: { marcoId: string; motivo: string }): Promise<string[]> {
  const lido = await act.first<MarcoDaPrescricao>(sql`select * from marco_da_prescricao where id = ${pedido.marcoId}`);
  const { avulso, atoId, referencia } = encontrado(lido, 'o fato', 'marcoId');
  lerMotivo(pedido.motivo);
  if (!avulso) throw new Recusa('OPERACAO_RECUSADA', `Este fato vem de "${referencia}". Corrija-o lá.`, 'marcoId');
  const doAto = sql`avulso and ato_id = ${atoId}`;
  const debitoIds = idsDe(await act.query(sql`select debito_id as id from marco_da_prescricao where ${doAto}`));
  await travarDebitos(act, debitoIds);
  const ids = idsDe(
    await act.query(
      sql`update marco_da_prescricao set anulacao_id = ${act.atoId} where ${doAto} and anulacao_id is null returning id`,
    ),
  );
  if (ids.length === 0) throw new Recusa('CONFLITO', 'O fato já foi anulado.', 'marcoId');
  const mudanca = { antes: { anulado: false }, depois: { anulado: true } };
  await recordChanges(
    act,
    ids.map((id) => ({ assunto: 'marco_da_prescricao', assuntoId: id, ...mudanca })),
  );
  await reapurarPrazos(act, debitoIds);
  return ids;
}
