import {
  anoDe,
  encontrado,
  entradaInvalida,
  fimDoPrazo,
  garantido,
  idsDe,
  lerParagrafos,
  lerPrazoOpcional,
  lerTexto,
  Recusa,
  type Prazo,
  type PrazoDeclarado,
} from '../../kernel/index.js';
import { emit, insertRows, loadAll, newId, sectorOf, sql, takeNumbers, wake, type Act } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { juntarPecas, tomarAnexos, type AnexoInput, type NovaPeca } from '../pecas/index.js';
import { adesaoPorContribuinte } from './adesao/adesao.entity.js';
import { alertar } from './alertar.js';
import { decursoDePrazo } from './ciencia/decurso.js';
import { sequenciaDasComunicacoes } from './comunicacao.js';
import type { Comunicado } from './comunicado.js';
import type { ComunicacaoDoSistema } from './tipos/padroes.js';
import { tipoDeComunicacaoPorCodigo, type TipoDeComunicacao } from './tipos/tipo-de-comunicacao.entity.js';

export interface Conteudo {
  /** Shown before it is opened, so it holds no amount or finding. */
  readonly assunto: string;
  readonly texto: string;
  readonly pecas?: readonly NovaPeca[];
  /** In place of its kind's. */
  readonly prazo?: Prazo | null;
  /** The record that it is about, by its table. */
  readonly referencia?: { readonly tipo: string; readonly id: string };
}

interface Remessa {
  readonly emLote?: boolean;
  readonly grupo?: string | null;
  /** For the sender's sector alone. */
  readonly reservado?: boolean;
}

async function redigir(
  act: Act,
  tipo: TipoDeComunicacao,
  conteudos: readonly Conteudo[],
  { emLote = false, grupo = null, reservado = false }: Remessa = {},
): Promise<Comunicado[]> {
  const { exigeCiencia, aceitaResposta, bloqueiaPortal, exigeCertificado, decurso } = tipo;
  const { setorId } = await act.one<{ setorId: string | null }>(sql`select ${sectorOf(act.actor)} as setor_id`);
  const autoria = { atoId: act.atoId, remetenteId: act.actor.id, setorId, criadoEm: act.agora };
  const comunicados = conteudos.map(({ assunto, texto, prazo, referencia }) => ({
    id: newId(),
    tipoId: tipo.id,
    assunto,
    texto,
    prazo: exigeCiencia ? (prazo ?? tipo.prazo) : null,
    referenciaTipo: referencia?.tipo ?? null,
    referenciaId: referencia?.id ?? null,
    ...{ exigeCiencia, aceitaResposta, bloqueiaPortal, exigeCertificado, decurso },
    ...{ emLote, grupo, reservado },
    ...autoria,
  }));
  await insertRows(act, 'comunicado', comunicados);
  await juntarPecas(
    act,
    'comunicado',
    comunicados.map(({ id }, indice) => ({ id, pecas: conteudos[indice]?.pecas })),
  );
  return comunicados;
}

/** Puts comunicados, all of one kind and sender, in mailboxes, and gives the messages' ids. Anybody has one; only those who joined lapse. */
export async function entregar(
  act: Act,
  entregas: readonly { readonly comunicado: Comunicado; readonly contribuinteId: string }[],
  { semAlerta = false } = {},
): Promise<string[]> {
  if (!entregas[0]) return [];
  const { decurso, remetenteId } = entregas[0].comunicado;
  const contribuinteIds = entregas.map(({ contribuinteId }) => contribuinteId);
  const adesoes = await adesaoPorContribuinte(act, contribuinteIds);
  const decursoEm = decurso && fimDoPrazo((await regrasDe(act)).calendario, act.hoje, decurso);
  const ano = anoDe(act.hoje);
  const primeiro = await takeNumbers(act, sequenciaDasComunicacoes(ano), entregas.length);
  const comunicacoes = entregas.map(({ comunicado, contribuinteId }, indice) => ({
    id: newId(),
    comunicadoId: comunicado.id,
    contribuinteId,
    ano,
    numero: primeiro + BigInt(indice),
    enviadaEm: act.agora,
    decursoEm: adesoes[indice] ? decursoEm : null,
  }));
  await insertRows(act, 'comunicacao', comunicacoes);
  await emit(
    act,
    'comunicacao.enviada',
    comunicacoes.map(({ id, comunicadoId }) => ({ comunicacaoId: id, comunicadoId, remetenteId })),
  );
  if (!semAlerta) await alertar(act, contribuinteIds);
  if (comunicacoes.some((uma) => uma.decursoEm)) await wake(act, decursoDePrazo, '', 3600);
  return idsDe(comunicacoes);
}

/** How a module gives notice: each of these to its own contribuinte, in a fixed number of statements. Gives their ids. */
export async function comunicar(
  act: Act,
  { codigo }: ComunicacaoDoSistema,
  novas: readonly (Conteudo & { readonly contribuinteId: string })[],
  opcoes?: { readonly semAlerta?: boolean },
): Promise<string[]> {
  if (novas.length === 0) return [];
  const tipoDe = await loadAll(act, tipoDeComunicacaoPorCodigo, [codigo]);
  const comunicados = await redigir(act, tipoDe(codigo), novas);
  const entregas = novas.map(({ contribuinteId }, indice) => ({
    contribuinteId,
    comunicado: garantido(comunicados[indice]),
  }));
  return entregar(act, entregas, opcoes);
}

export interface PedidoDeComunicado {
  readonly tipo: string;
  readonly assunto: string;
  readonly texto: string;
  readonly anexos?: readonly AnexoInput[] | null;
  readonly prazo?: PrazoDeclarado | null;
  readonly reservado?: boolean | null;
}

async function tipoAEnviar(act: Act, codigo: string): Promise<TipoDeComunicacao> {
  const tipo = encontrado((await tipoDeComunicacaoPorCodigo(act, [codigo]))[0], 'esse tipo de mensagem', 'tipo');
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `O tipo "${tipo.nome}" ${causa}.`, 'tipo');
  if (tipo.doSistema) throw recusar('só é enviado junto com o ato a que se refere');
  if (!tipo.ativo) throw recusar('foi desativado');
  if (act.actor.tipo === 'TOKEN' && !tipo.porSistemas) throw recusar('não pode ser enviado por outro sistema');
  return tipo;
}

/** What staff or another system wrote, checked and on record, and not yet in any mailbox. */
export async function redigirComunicado(
  act: Act,
  pedido: PedidoDeComunicado,
  lote?: Pick<Remessa, 'grupo'>,
): Promise<Comunicado> {
  const pecas = await tomarAnexos(act, pedido.anexos);
  const tipo = await tipoAEnviar(act, pedido.tipo);
  if (pedido.prazo && !tipo.exigeCiencia)
    throw entradaInvalida('prazo', `"${tipo.nome}" apenas informa. Para dar um prazo, use um tipo que exige ciência.`);
  const conteudo = {
    assunto: lerTexto('assunto', 'Assunto', pedido.assunto, 150),
    texto: lerParagrafos('texto', 'Texto', pedido.texto),
    prazo: lerPrazoOpcional('prazo', pedido.prazo),
    pecas,
  };
  const remessa = { emLote: Boolean(lote), grupo: lote?.grupo, reservado: pedido.reservado ?? false };
  return garantido((await redigir(act, tipo, [conteudo], remessa))[0]);
}
