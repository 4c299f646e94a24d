import { entradaInvalida, garantido, lerMotivo, lerParagrafos, lerTextoOpcional, Recusa } from '../../kernel/index.js';
import { ehDaConta, lerRespostas } from '../../legislacao/index.js';
import { emit, sql, type Act, type ValorNomeadoInput } from '../../platform/index.js';
import { deixarSemEfeito } from '../dte/index.js';
import { tomarAnexos } from '../pecas/index.js';
import type { Andamento } from './andamentos/andamento.js';
import type { Escrito } from './andamentos/despachar.js';
import { AVISO_DE_ANDAMENTO, registrarAndamento, type NovoAndamento } from './andamentos/registrar.js';
import { DECISAO_DE_PEDIDO, retirarAvisoDaDecisao } from './aviso-da-decisao.js';
import {
  alterarProcesso,
  etapaDe,
  moverProcesso,
  RESULTADOS,
  travarProcessos,
  type Processo,
  type Resultado,
} from './processo.js';
import {
  exigirEmCurso,
  exigirEmMaos,
  exigirLivre,
  travarParaAgir,
  travarProcesso,
  type SobreProcesso,
} from './sigilo.js';
import { emitirTermo, termoDeEncerramento } from './termos.js';
import { efeitoDe } from './tipos/efeitos.js';
import { separar } from './tramitacao/apensar.js';
import { emMarcha } from './tramitacao/suspender.js';

export interface Conclusao extends Partial<NovoAndamento> {
  readonly resultado: Resultado;
  /** For a kind that brings a closing term of its own. */
  readonly semTermo?: boolean;
}

/** Ends a locked case, with its closing term. Its demands end with it, and the cases joined to it go on by themselves. */
export async function concluirProcesso(act: Act, processo: Processo, conclusao: Conclusao): Promise<Andamento> {
  const { resultado, semTermo, pecas = [], ...andamento } = conclusao;
  for (const apenso of await travarProcessos(act, sql`t.principal_id = ${processo.id} and t.concluido_em is null`))
    await separar(act, apenso, processo);
  const exigencias = await act.query<{ comunicacaoId: string | null }>(sql`
    update exigencia set encerrada_em = ${act.hoje} where processo_id = ${processo.id} and encerrada_em is null
    returning comunicacao_id`);
  await deixarSemEfeito(act, { ids: exigencias.map(({ comunicacaoId }) => comunicacaoId) });
  await moverProcesso(act, processo, { situacao: 'concluido', resultado, concluidoEm: act.hoje, prazoDaEtapa: null });
  await emit(act, 'processo.concluido', [{ processoId: processo.id, resultado }]);
  const dados = { resultado: RESULTADOS[resultado], decisao: andamento.texto ?? '' };
  const termo = semTermo ? [] : [await emitirTermo(act, processo, termoDeEncerramento, dados)];
  const padrao = { tipo: 'conclusao', titulo: 'Processo concluído', publico: true };
  return registrarAndamento(act, processo, { ...padrao, ...andamento, pecas: [...termo, ...pecas] });
}

const DEFERIMENTOS: readonly Resultado[] = ['deferido', 'parcialmente_deferido'];

export function resultadosPossiveis({ definicao }: Processo): Resultado[] {
  if (ehDaConta(definicao)) return ['respondido'];
  return [...DEFERIMENTOS, 'indeferido', ...(definicao.categoria === 'interno' ? (['encerrado'] as const) : [])];
}

export interface Decisao extends Escrito {
  readonly resultado: Resultado;
  /** To the questions of the kind's effect. */
  readonly respostas?: readonly ValorNomeadoInput[] | null;
}

async function exigirQueDecida(act: Act, processo: Processo): Promise<void> {
  const [principal] = await travarProcessos(act, sql`t.id = ${processo.principalId}::uuid`);
  const { nome, decide } = etapaDe(principal ?? processo);
  if (!decide) throw new Recusa('OPERACAO_RECUSADA', `Não se decide na etapa "${nome}". Envie o processo à seguinte.`);
  if (processo.situacao === 'suspenso')
    throw new Recusa('OPERACAO_RECUSADA', 'O processo está suspenso. Retome-o antes de decidir.');
  if (!principal) return;
  // A joined case skips its own steps, but not the permission that deciding it takes, nor the sector that does.
  const naUltima = { ...processo, etapa: processo.definicao.etapas.length - 1 };
  await exigirEmMaos(act, naUltima);
  const { setorId } = etapaDe(naUltima);
  if (setorId && setorId !== processo.setorId && principal.tipo !== processo.tipo)
    throw new Recusa('OPERACAO_RECUSADA', 'Outro setor decide este apenso. Separe-o, para que siga as suas etapas.');
}

/** Nobody is denied while they still have time to answer, or have yet to be told what is asked of them. */
async function exigirQueFoiOuvido(act: Act, { id }: Processo): Promise<void> {
  const correndo = sql`encerrada_em is null and (prazo_ate is null or prazo_ate >= ${act.hoje})`;
  if (!(await act.count(sql`exigencia where processo_id = ${id} and ${correndo}`))) return;
  throw new Recusa(
    'OPERACAO_RECUSADA',
    'O interessado ainda tem prazo para atender a uma exigência. Espere por ele, ou encerre-a, se já não é necessária.',
  );
}

/** The decision and what it carries out commit together. Gives that effect, in sentences. */
export async function decidirProcesso(act: Act, decisao: Decisao): Promise<readonly string[]> {
  const processo = await travarParaAgir(act, decisao);
  const pecas = await tomarAnexos(act, decisao.anexos);
  exigirLivre(act, processo);
  await exigirQueDecida(act, processo);
  const { resultado } = decisao;
  if (!resultadosPossiveis(processo).includes(resultado))
    throw entradaInvalida('resultado', `Um processo de "${processo.definicao.nome}" não acaba assim.`);
  if (resultado === 'indeferido' || resultado === 'parcialmente_deferido') await exigirQueFoiOuvido(act, processo);
  const fundamentos = lerParagrafos('texto', 'Decisão', decisao.texto);

  const { efeito: codigo } = processo.definicao;
  const efeito = codigo && DEFERIMENTOS.includes(resultado) ? efeitoDe(act.app, codigo) : undefined;
  const feito = (await efeito?.aplicar(act, processo, lerRespostas(efeito.perguntas, decisao.respostas ?? []))) ?? [];
  const aviso = processo.definicao.categoria === 'servico' ? DECISAO_DE_PEDIDO : AVISO_DE_ANDAMENTO;
  await concluirProcesso(act, processo, {
    ...{ resultado, pecas, tipo: 'decisao', titulo: ehDaConta(processo.definicao) ? 'Resposta' : 'Decisão' },
    texto: [fundamentos, ...feito].join('\n\n'),
    comunicar: processo.visivel ? aviso : undefined,
  });
  return feito;
}

/** By the interested party, or at the counter on their word. */
export async function desistirDoProcesso(act: Act, pedido: SobreProcesso & { readonly motivo: string }): Promise<void> {
  const processo = await travarProcesso(act, pedido);
  exigirEmCurso(processo);
  if (act.actor.tipo !== 'CIDADAO') await exigirEmMaos(act, processo);
  exigirLivre(act, processo);
  if (processo.definicao.categoria === 'interno')
    throw new Recusa('OPERACAO_RECUSADA', 'Este processo foi aberto pela prefeitura, e só ela o encerra.');
  await concluirProcesso(act, processo, {
    resultado: 'desistencia',
    titulo: 'Desistência',
    texto: lerMotivo(pedido.motivo),
  });
}

async function travarConcluido(act: Act, pedido: SobreProcesso): Promise<Processo> {
  const processo = await travarProcesso(act, pedido);
  if (processo.concluidoEm) return processo;
  throw new Recusa('OPERACAO_RECUSADA', 'O processo ainda não foi concluído.');
}

export async function arquivarProcesso(act: Act, pedido: SobreProcesso): Promise<void> {
  const processo = await travarConcluido(act, pedido);
  await exigirEmMaos(act, processo);
  if (processo.situacao === 'arquivado') throw new Recusa('CONFLITO', 'O processo já está arquivado.');
  await moverProcesso(act, processo, { situacao: 'arquivado' });
  await registrarAndamento(act, processo, { tipo: 'arquivamento', titulo: 'Processo arquivado', publico: true });
}

/** Puts a locked, concluded case back in the step where it ended, and tells the interested party why. */
export async function devolverAoCurso(act: Act, processo: Processo, texto: string): Promise<void> {
  await retirarAvisoDaDecisao(act, processo.id);
  await moverProcesso(act, processo, {
    ...(await emMarcha(act, processo)),
    resultado: null,
    concluidoEm: null,
    principalId: null,
  });
  await registrarAndamento(act, processo, {
    ...{ tipo: 'reabertura', titulo: 'Processo reaberto', texto, publico: true },
    comunicar: processo.visivel ? AVISO_DE_ANDAMENTO : undefined,
  });
}

/** Deciding again would carry out an effect twice, so a case that had one is not reopened. */
export async function reabrirProcesso(act: Act, pedido: SobreProcesso & { readonly motivo: string }): Promise<void> {
  const processo = await travarConcluido(act, pedido);
  exigirLivre(act, processo);
  if (processo.definicao.efeito && DEFERIMENTOS.includes(garantido(processo.resultado)))
    throw new Recusa('OPERACAO_RECUSADA', 'O deferimento já produziu efeito. Para revê-lo, abra outro processo.');
  await devolverAoCurso(act, processo, lerMotivo(pedido.motivo));
}

export async function avaliarProcesso(
  act: Act,
  pedido: SobreProcesso & { readonly nota: number; readonly comentario?: string | null },
): Promise<void> {
  const [processo, { nota }] = [await travarConcluido(act, pedido), pedido];
  if (act.actor.tipo !== 'CIDADAO') throw new Recusa('SEM_PERMISSAO', 'Só o interessado avalia, pelo portal.');
  if (processo.definicao.categoria === 'interno') throw new Recusa('OPERACAO_RECUSADA', 'Só se avalia um pedido.');
  if (processo.nota) throw new Recusa('CONFLITO', 'Este atendimento já foi avaliado.');
  if (nota < 1 || nota > 5) throw entradaInvalida('nota', 'Dê uma nota de 1 a 5.');
  await alterarProcesso(act, processo, { nota, comentario: lerTextoOpcional('comentario', pedido.comentario, 1000) });
}
