import {
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  lerMotivo,
  lerParagrafos,
  lerPrazoOpcional,
  Recusa,
  type Data,
  type Prazo,
  type PrazoDeclarado,
} from '../../../kernel/index.js';
import { lerDocumentosExigidos, type DefinicaoDeclarada, type DocumentoExigido } from '../../../legislacao/index.js';
import { Hook, insertRows, newId, sql, updateRows, type Act } from '../../../platform/index.js';
import {
  comunicacoesEmDia,
  deixarSemEfeito,
  prorrogarPrazo,
  tipoDeComunicacaoPorCodigo,
  type ComunicacaoDoSistema,
} from '../../dte/index.js';
import { regrasDe } from '../../parametros/index.js';
import { tomarAnexos, type AnexoInput, type NovaPeca } from '../../pecas/index.js';
import { exigirDocumentos } from '../abrir.js';
import { andamentoPorId } from '../andamentos/andamento.js';
import type { Escrito } from '../andamentos/despachar.js';
import { AVISO_DE_ANDAMENTO, registrarAndamento, type NovoAndamento } from '../andamentos/registrar.js';
import { moverProcesso, type Processo } from '../processo.js';
import { exigirEmMaos, travarParaAgir, travarProcesso } from '../sigilo.js';
import { prazoDesdeHoje } from '../tramitacao/custodia.js';
import { emMarcha } from '../tramitacao/suspender.js';
import { exigenciaPorId, type Exigencia } from './exigencia.js';

export const INTIMACAO: ComunicacaoDoSistema = {
  codigo: 'intimacao',
  nome: 'Intimação',
  cor: 'amarelo',
  exigeCiencia: true,
  prazo: { dias: 10, contagem: 'uteis', recesso: false },
};

export interface NovaExigencia extends Partial<NovoAndamento> {
  readonly texto: string;
  readonly documentos: readonly DocumentoExigido[];
  /** Whether the case waits for it. An audit goes on. */
  readonly aguarda: boolean;
}

/** Runs with an answer and what came with it. */
export const exigenciaRespondida = new Hook<{ readonly exigencia: Exigencia; readonly pecas: readonly NovaPeca[] }>();

/** The period that a kind of message gives today. */
export async function prazoDoTipo(act: Act, { codigo }: ComunicacaoDoSistema): Promise<Prazo> {
  return garantido((await tipoDeComunicacaoPorCodigo(act, [codigo]))[0]?.prazo);
}

const acertarSituacao = async (act: Act, processo: Processo) =>
  moverProcesso(act, processo, processo.situacao === 'suspenso' ? {} : await emMarcha(act, processo));

/** In a locked case. The time runs from the ciência or, for an account with no mailbox, from today. */
export async function exigir(act: Act, processo: Processo, nova: NovaExigencia): Promise<Exigencia> {
  const { documentos, aguarda, comunicar = INTIMACAO, ...resto } = nova;
  if (!processo.contribuinteId && !processo.contaId)
    throw new Recusa('OPERACAO_RECUSADA', 'Este processo não tem um interessado a quem fazer exigências.');
  const prazo = nova.prazo ?? (await prazoDoTipo(act, comunicar));
  const lista = documentos.map(({ nome }) => `– ${nome}`).join('\n');
  const espera = aguarda && processo.situacao !== 'suspenso';
  await moverProcesso(act, processo, espera ? { situacao: 'aguardando_interessado', prazoDaEtapa: null } : {});
  const { id: andamentoId, comunicacaoId } = await registrarAndamento(act, processo, {
    ...{ tipo: 'exigencia', titulo: 'Exigência', ...resto, comunicar, prazo },
    texto: lista ? `${nova.texto}\n\nDocumentos pedidos:\n${lista}` : nova.texto,
  });
  const exigencia = {
    ...{ id: newId(), processoId: processo.id, andamentoId, comunicacaoId, prazo, documentos, aguarda },
    prazoAte: comunicacaoId ? null : await prazoDesdeHoje(act, prazo),
    respostaId: null,
    encerradaEm: null,
  };
  await insertRows(act, 'exigencia', [exigencia]);
  return exigencia;
}

export interface PedidoDeExigencia extends Escrito, Pick<DefinicaoDeclarada, 'documentos'> {
  readonly prazo?: PrazoDeclarado | null;
}

export async function fazerExigencia(act: Act, pedido: PedidoDeExigencia): Promise<void> {
  await exigir(act, await travarParaAgir(act, pedido), {
    pecas: await tomarAnexos(act, pedido.anexos),
    texto: lerParagrafos('texto', 'Exigência', pedido.texto),
    documentos: lerDocumentosExigidos(pedido.documentos),
    prazo: lerPrazoOpcional('prazo', pedido.prazo),
    aguarda: true,
  });
}

/** The message is locked before the case, as when it is read. */
async function travarExigencia(act: Act, id: string): Promise<{ exigencia: Exigencia; processo: Processo }> {
  const ler = async () => encontrado((await exigenciaPorId(act, [id]))[0], 'a exigência', 'exigenciaId');
  const { comunicacaoId, processoId } = await ler();
  if (comunicacaoId) await comunicacoesEmDia(act, [comunicacaoId]);
  const [processo, exigencia] = [await travarProcesso(act, { processoId }), await ler()];
  if (!exigencia.encerradaEm) return { exigencia, processo };
  const como = exigencia.respostaId ? 'respondida' : 'encerrada';
  throw new Recusa('CONFLITO', `Esta exigência já foi ${como}, em ${formatarData(exigencia.encerradaEm)}.`);
}

async function encerrar(act: Act, processo: Processo, { id }: Exigencia): Promise<void> {
  await updateRows(act, 'exigencia', [{ id, encerradaEm: act.hoje }]);
  await acertarSituacao(act, processo);
}

/** A late answer is taken, and says that it is late. Gives the case's id. */
export async function responderExigencia(
  act: Act,
  pedido: { readonly exigenciaId: string; readonly texto: string; readonly anexos?: readonly AnexoInput[] | null },
): Promise<string> {
  const { exigencia, processo } = await travarExigencia(act, pedido.exigenciaId);
  const [pecas, { id, prazoAte, documentos }] = [await tomarAnexos(act, pedido.anexos), exigencia];
  const texto = lerParagrafos('texto', 'Resposta', pedido.texto);
  exigirDocumentos(documentos, pecas);
  await encerrar(act, processo, exigencia);
  const titulo = `Resposta à exigência${prazoAte && prazoAte < act.hoje ? ', fora do prazo' : ''}`;
  const resposta = await registrarAndamento(act, processo, {
    tipo: 'resposta',
    titulo,
    texto,
    pecas,
    publico: true,
    trazido: true,
  });
  await updateRows(act, 'exigencia', [{ id, respostaId: resposta.id }]);
  await exigenciaRespondida.run(act, { exigencia, pecas });
  return processo.id;
}

/** For demands that no case waits for, and that were met some other way. The caller has locked their case. */
export async function darPorAtendidas(act: Act, ids: readonly string[], resposta: { id: string }): Promise<void> {
  await act.query(sql`
    update exigencia set encerrada_em = ${act.hoje}, resposta_id = ${resposta.id}
    where id = any(${ids}::uuid[]) and encerrada_em is null and not aguarda`);
}

/** For one that was not met, or is no longer needed. */
export async function encerrarExigencia(act: Act, pedido: { exigenciaId: string; motivo: string }): Promise<string> {
  const { exigencia, processo } = await travarExigencia(act, pedido.exigenciaId);
  await exigirEmMaos(act, processo);
  await encerrar(act, processo, exigencia);
  const [andamento] = await andamentoPorId(act, [exigencia.andamentoId]);
  // A paper that does more than demand, as a termo de início, must still be notified.
  if (andamento?.tipo === 'exigencia') await deixarSemEfeito(act, { ids: [exigencia.comunicacaoId] });
  const [titulo, texto] = ['Exigência encerrada sem resposta', lerMotivo(pedido.motivo)];
  await registrarAndamento(act, processo, { tipo: 'fim_de_exigencia', titulo, texto, publico: true });
  return processo.id;
}

export async function prorrogarExigencia(
  act: Act,
  pedido: { exigenciaId: string; ate: Data; motivo: string },
): Promise<string> {
  const { exigencia, processo } = await travarExigencia(act, pedido.exigenciaId);
  await exigirEmMaos(act, processo);
  const [{ id, comunicacaoId, prazoAte: atual }, texto] = [exigencia, lerMotivo(pedido.motivo)];
  if (atual && (pedido.ate <= atual || pedido.ate < act.hoje))
    throw entradaInvalida('ate', `Informe um dia depois de ${formatarData(atual)}, e que não tenha passado.`);
  const prazoAte = comunicacaoId
    ? await prorrogarPrazo(act, comunicacaoId, pedido.ate)
    : (await regrasDe(act)).calendario.primeiroDiaUtil(pedido.ate);
  await updateRows(act, 'exigencia', [{ id, prazoAte }]);
  const titulo = `Prazo prorrogado até ${formatarData(prazoAte)}`;
  await registrarAndamento(act, processo, { tipo: 'prorrogacao', titulo, texto, comunicar: AVISO_DE_ANDAMENTO });
  return processo.id;
}
