import {
  anoDe,
  distintos,
  encontrado,
  entradaInvalida,
  garantido,
  lerParagrafosOpcionais,
  lerTextoOpcional,
  Recusa,
} from '../../kernel/index.js';
import { ehDaConta, lerRespostas, type DocumentoExigido } from '../../legislacao/index.js';
import { emit, insertRows, newId, sql, takeNumbers, type Act, type ValorNomeadoInput } from '../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { lancamentosDe, MAXIMO_POR_PEDIDO } from '../debitos/index.js';
import { empresaPorId } from '../empresas/index.js';
import { imovelPorId } from '../imoveis/index.js';
import type { NovaPeca } from '../pecas/index.js';
import { registrarAndamento } from './andamentos/registrar.js';
import { alterarProcesso, moverProcesso, processoPorId, sequenciaDosProcessos, type Processo } from './processo.js';
import { exigirLivre } from './sigilo.js';
import { emitirTermoDeAbertura } from './termos.js';
import { tipoPorCodigo, type TipoDeProcesso } from './tipos/tipo-de-processo.js';
import { custodiaPara, prazoDesdeHoje, type Destino } from './tramitacao/custodia.js';

export interface NovoProcesso {
  readonly tipo: string;
  readonly contribuinteId?: string | null;
  readonly imovelId?: string | null;
  readonly empresaId?: string | null;
  readonly debitoIds?: readonly string[] | null;
  readonly assunto?: string | null;
  readonly texto?: string | null;
  readonly respostas?: readonly ValorNomeadoInput[] | null;
  readonly pecas?: readonly NovaPeca[];
  /** The case that gave rise to it. */
  readonly origemId?: string | null;
  readonly destino?: Destino;
}

export function exigirDocumentos(exigidos: readonly DocumentoExigido[], pecas: readonly NovaPeca[]): void {
  const faltam = exigidos.filter(
    ({ nome, obrigatorio }) => obrigatorio && !pecas.some(({ rotulo }) => rotulo === nome),
  );
  if (faltam.length > 0) throw entradaInvalida('anexos', `Falta anexar: ${faltam.map(({ nome }) => nome).join('; ')}.`);
}

async function lerDebitos(act: Act, pedidos: readonly string[], contribuinteId: string | null): Promise<string[]> {
  const ids = distintos(pedidos);
  if (ids.length === 0) return ids;
  if (ids.length > MAXIMO_POR_PEDIDO) throw entradaInvalida('debitoIds', `Informe até ${MAXIMO_POR_PEDIDO} débitos.`);
  const existem = sql`debito where id = any(${ids})`;
  if ((await act.count(existem)) < ids.length) encontrado(undefined, 'um dos débitos', 'debitoIds');
  const dele = lancamentosDe(sql`array${idsDoContribuinte(sql`${contribuinteId}::uuid`)}`);
  if ((await act.count(sql`${existem} and lancamento_id = any(${dele})`)) === ids.length) return ids;
  throw entradaInvalida('debitoIds', 'O interessado não responde por um destes débitos.');
}

export type Partes = Pick<NovoProcesso, 'contribuinteId' | 'imovelId' | 'empresaId'>;

/** A property need not be the person's own: a buyer or a neighbour may ask about one at the counter. */
async function lerPartes(act: Act, novo: Partes & Pick<NovoProcesso, 'debitoIds'>) {
  const { imovelId = null, empresaId = null } = novo;
  if (imovelId) encontrado((await imovelPorId(act, [imovelId]))[0], 'o imóvel', 'imovelId');
  const empresa = empresaId ? encontrado((await empresaPorId(act, [empresaId]))[0], 'a empresa', 'empresaId') : null;
  const indicado = novo.contribuinteId ?? empresa?.contribuinteId ?? act.actor.emNomeDe;
  const pessoa = indicado
    ? encontrado((await contribuintePorId(act, [indicado]))[0], 'o contribuinte', 'contribuinteId')
    : null;
  const contribuinteId = pessoa?.id ?? null;
  if (empresa && (await contribuintePorId(act, [empresa.contribuinteId]))[0]?.id !== contribuinteId)
    throw entradaInvalida('empresaId', 'A empresa é de outro contribuinte.');
  return {
    contribuinteId,
    imovelId,
    empresaId,
    debitoIds: await lerDebitos(act, novo.debitoIds ?? [], contribuinteId),
  };
}

function conferirPartes({ categoria, objeto }: TipoDeProcesso, partes: Awaited<ReturnType<typeof lerPartes>>): void {
  if (categoria === 'servico' && !partes.contribuinteId)
    throw entradaInvalida('contribuinteId', 'Informe o contribuinte em nome de quem se pede.');
  // A company makes its owner the interested party, who would then read the complaint about it.
  if (ehDaConta({ categoria }) && partes.empresaId)
    throw entradaInvalida('empresaId', 'Ouvidoria e suporte não tratam de um cadastro. Cite a empresa no texto.');
  if (objeto === 'imovel' && !partes.imovelId) throw entradaInvalida('imovelId', 'Informe o imóvel.');
  if (objeto === 'empresa' && !partes.empresaId) throw entradaInvalida('empresaId', 'Informe a empresa.');
  if (objeto === 'debitos' && partes.debitoIds.length === 0) throw entradaInvalida('debitoIds', 'Escolha os débitos.');
}

async function tipoAAbrir(act: Act, codigo: string): Promise<TipoDeProcesso> {
  const tipo = encontrado((await tipoPorCodigo(act, [codigo]))[0], 'esse tipo de processo', 'tipo');
  if (tipo.ativo) return tipo;
  throw new Recusa('OPERACAO_RECUSADA', `Não se abrem mais processos de "${tipo.nome}".`, 'tipo');
}

/** Numbers a case and hands it to its first step. The case comes back locked, for whatever else the act does. */
export async function abrirProcesso(act: Act, novo: NovoProcesso): Promise<Processo> {
  const { pecas = [], origemId = null } = novo;
  const { debitoIds, ...partes } = await lerPartes(act, novo);
  const tipo = await tipoAAbrir(act, novo.tipo);
  conferirPartes(tipo, { ...partes, debitoIds });
  const respostas = lerRespostas(tipo.perguntas, novo.respostas ?? []);
  const texto = lerParagrafosOpcionais('texto', novo.texto);
  if (!texto && ehDaConta(tipo)) throw entradaInvalida('texto', 'Escreva a sua mensagem.');
  exigirDocumentos(tipo.documentos, pecas);

  const [{ actor }, etapa, ano, id] = [act, garantido(tipo.etapas[0]), anoDe(act.hoje), newId()];
  const custodia = await custodiaPara(act, etapa, novo.destino);
  const peloPortal = actor.tipo === 'CIDADAO';
  await insertRows(act, 'processo', [
    {
      ...{ id, ano, origemId, respostas, ...partes, ...custodia },
      numero: await takeNumbers(act, sequenciaDosProcessos(ano)),
      tipo: tipo.codigo,
      versaoId: tipo.versaoId,
      assunto: lerTextoOpcional('assunto', novo.assunto, 150) ?? tipo.nome,
      contaId: peloPortal ? actor.id : null,
      abertoEm: act.agora,
      prazoDaEtapa: await prazoDesdeHoje(act, etapa.prazo),
      prazoFinal: await prazoDesdeHoje(act, tipo.prazo),
      sigiloso: tipo.sigiloso,
      visivel: tipo.categoria !== 'interno',
      acessos: peloPortal || !actor.id ? [custodia.fila] : [custodia.fila, `usuario:${actor.id}`],
      ...{ situacao: 'em_andamento', etapa: 0, passo: 1, equipe: [], novidade: true },
    },
  ]);
  await insertRows(
    act,
    'debito_do_processo',
    debitoIds.map((debitoId) => ({ debitoId, processoId: id })),
  );
  await emit(act, 'processo.aberto', [{ processoId: id, tipo: tipo.codigo }]);

  const processo = garantido((await processoPorId(act, [id]))[0]);
  const termo = await emitirTermoDeAbertura(act, processo, texto);
  // What moved the town to open a case is not for its subject to read.
  const publico = processo.visivel;
  await registrarAndamento(act, processo, {
    tipo: 'abertura',
    titulo: 'Processo aberto',
    texto,
    pecas: [termo],
    publico,
  });
  if (pecas.length > 0)
    await registrarAndamento(act, processo, {
      tipo: 'juntada',
      titulo: 'Juntada dos documentos iniciais',
      pecas,
      publico,
    });
  await alterarProcesso(act, processo, { novidade: processo.responsavelId !== actor.id });
  return processo;
}

/** A request from the catalogue or the counter. A kind that a module conducts is opened by that module. */
export async function protocolar(act: Act, novo: NovoProcesso): Promise<Processo> {
  await lerPartes(act, novo);
  const tipo = await tipoAAbrir(act, novo.tipo);
  exigirLivre(act, { tipo: tipo.codigo, definicao: tipo });
  if (act.actor.tipo !== 'CIDADAO') return abrirProcesso(act, novo);
  if (!tipo.noPortal) throw new Recusa('OPERACAO_RECUSADA', `"${tipo.nome}" não é pedido pelo portal.`, 'tipo');
  if (ehDaConta(tipo) && act.actor.emNomeDe)
    throw entradaInvalida('contribuinteId', `"${tipo.nome}" é em nome da sua conta. Não informe um contribuinte.`);
  return abrirProcesso(act, novo);
}

/** Says whom and what a locked internal case is about, while nobody has been told of it. An andamento must follow. */
export async function definirPartes(act: Act, processo: Processo, partes: Partes): Promise<void> {
  const { contribuinteId, imovelId, empresaId } = await lerPartes(act, partes);
  if (
    processo.visivel ||
    (await act.count(sql`andamento where processo_id = ${processo.id} and comunicacao_id is not null`))
  )
    throw new Recusa('OPERACAO_RECUSADA', 'O interessado já foi comunicado, e não muda mais. Abra outro processo.');
  await moverProcesso(act, processo, { contribuinteId, imovelId, empresaId });
}
