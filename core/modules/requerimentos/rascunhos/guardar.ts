// A draft is nobody's business until it is sent: the audit trail says that one was saved, and nothing of what it holds.
import {
  distintos,
  encontrado,
  entradaInvalida,
  garantido,
  lerParagrafosOpcionais,
  lerTextoOpcional,
  Recusa,
} from '../../../kernel/index.js';
import { lerRespostas } from '../../../legislacao/index.js';
import {
  accountClosed,
  dropUploads,
  holdUpload,
  insertRows,
  newId,
  sql,
  takeTurn,
  wake,
  write,
  type Act,
  type Routine,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { MAXIMO_POR_PEDIDO } from '../../debitos/index.js';
import { lerAnexos, PECA, tomarAnexos } from '../../pecas/index.js';
import { protocolar, tipoPorCodigo, type AbrirProcessoInput } from '../../processos/index.js';
import type { AnexoDoRascunho, RascunhoDePedido } from './rascunho.js';

const UM_DIA = 24 * 3600;
const DIAS_DE_GUARDA = 30;
const POR_CONTRIBUINTE = 10;

/** Their files go at the next purge, unless the act goes on to keep them. */
async function apagar(tx: Tx, condicao: Sql): Promise<RascunhoDePedido[]> {
  const apagados = await tx.query<RascunhoDePedido>(sql`delete from rascunho_de_pedido where ${condicao} returning *`);
  await dropUploads(
    tx,
    apagados.flatMap(({ anexos }) => anexos.map(({ arquivoId }) => arquivoId)),
  );
  return apagados;
}

/** Of two tabs that send one draft, the second finds none. */
export async function descartarRascunho(act: Act, id: string): Promise<RascunhoDePedido> {
  const [apagado] = await apagar(act, sql`id = ${id} and conta_id = ${act.actor.id} and expira_em > ${act.agora}`);
  return encontrado(apagado, 'o rascunho', 'rascunhoId');
}

async function exigirVaga(act: Act, contribuinteId: string): Promise<void> {
  await takeTurn(act, `rascunhos:${act.actor.id}`);
  const seus = sql`conta_id = ${act.actor.id} and contribuinte_id = ${contribuinteId} and expira_em > ${act.agora}`;
  if ((await act.count(sql`rascunho_de_pedido where ${seus}`)) < POR_CONTRIBUINTE) return;
  throw new Recusa('LIMITE_EXCEDIDO', `Você já tem ${POR_CONTRIBUINTE} rascunhos neste nome. Envie ou descarte um.`);
}

/** Checked like a request, but anything may be missing. */
async function lerConteudo(act: Act, pedido: AbrirProcessoInput) {
  const [tipo] = await tipoPorCodigo(act, [pedido.tipo]);
  const noCatalogo = tipo?.ativo && tipo.noPortal ? tipo : undefined;
  const { codigo, categoria, perguntas } = encontrado(noCatalogo, 'esse serviço', 'tipo');
  if (categoria !== 'servico') throw entradaInvalida('tipo', 'Ouvidoria e suporte não têm rascunho.');
  const debitoIds = distintos(pedido.debitoIds ?? []);
  if (debitoIds.length > MAXIMO_POR_PEDIDO)
    throw entradaInvalida('debitoIds', `Informe até ${MAXIMO_POR_PEDIDO} débitos.`);
  const respostas = lerRespostas(perguntas, pedido.respostas ?? [], { rascunho: true });
  return {
    ...{ tipo: codigo, imovelId: pedido.imovelId ?? null, empresaId: pedido.empresaId ?? null, debitoIds },
    assunto: lerTextoOpcional('assunto', pedido.assunto, 150),
    texto: lerParagrafosOpcionais('texto', pedido.texto),
    respostas: Object.entries(respostas).map(([nome, valor = '']) => ({ nome, valor })),
  };
}

/** For the contribuinte on whose behalf the account acts. What is given takes the place of all that the draft held. */
export async function salvarRascunho(
  act: Act,
  pedido: AbrirProcessoInput & { readonly rascunhoId?: string | null },
): Promise<string> {
  const [contaId, contribuinteId] = [garantido(act.actor.id), garantido(act.actor.emNomeDe)];
  const { id } = pedido.rascunhoId ? await descartarRascunho(act, pedido.rascunhoId) : { id: newId() };
  const expiraEm = new Date(act.agora.getTime() + DIAS_DE_GUARDA * UM_DIA * 1000);
  const anexos: AnexoDoRascunho[] = [];
  for (const { arquivoId, rotulo } of lerAnexos(pedido.anexos))
    anexos.push({ arquivoId, rotulo, ...(await holdUpload(act, PECA, arquivoId, 'anexos', expiraEm)) });
  const conteudo = await lerConteudo(act, pedido);
  if (!pedido.rascunhoId) await exigirVaga(act, contribuinteId);
  await insertRows(act, 'rascunho_de_pedido', [
    { id, contaId, contribuinteId, salvoEm: act.agora, expiraEm, anexos, ...conteudo },
  ]);
  await wake(act, limpezaDosRascunhos, '', UM_DIA);
  return id;
}

/** The request is what is given now, so that every id in it is checked again. Gives the case's id. */
export async function enviarRascunho(
  act: Act,
  pedido: AbrirProcessoInput & { readonly rascunhoId: string },
): Promise<string> {
  const { tipo } = await descartarRascunho(act, pedido.rascunhoId);
  if (tipo !== pedido.tipo) throw entradaInvalida('tipo', 'O rascunho é de outro serviço.');
  return (await protocolar(act, { ...pedido, pecas: await tomarAnexos(act, pedido.anexos) })).id;
}

export const descartarOsDaConta = accountClosed.handler(async (act, { contaId }) => {
  await apagar(act, sql`conta_id = ${contaId}`);
});

export const limpezaDosRascunhos: Routine = {
  nome: 'limpeza-dos-rascunhos',
  run: (session) =>
    write(session, async (tx) => {
      await apagar(tx, sql`expira_em <= ${tx.agora}`);
      return (await tx.first(sql`select from rascunho_de_pedido limit 1`)) ? UM_DIA : null;
    }),
};
