// A challenge with its case, as every act on it takes it.
import { distintos, encontrado, entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { comunicacaoPorId, comunicacoesEmDia, type Comunicacao } from '../dte/index.js';
import { tomarAnexos, type AnexoInput, type NovaPeca } from '../pecas/index.js';
import {
  exigirEmCurso,
  numeroDoProcesso,
  travarProcesso,
  type Processo,
  type SobreProcesso,
} from '../processos/index.js';
import {
  impugnacaoPorProcesso,
  objetoPorId,
  objetosPorImpugnacao,
  type Impugnacao,
  type ObjetoImpugnado,
} from './impugnacao.js';
import { julgamentosPorImpugnacao, type Julgamento } from './julgamento/julgamento.js';

export interface Disputa {
  readonly processo: Processo;
  readonly impugnacao: Impugnacao;
  readonly objetos: readonly ObjetoImpugnado[];
  /** Oldest first. */
  readonly julgamentos: readonly Julgamento[];
}

export interface SobreDisputa extends SobreProcesso {
  readonly objetoIds?: readonly string[] | null;
  readonly anexos?: readonly AnexoInput[] | null;
}

export interface DisputaTravada extends Disputa {
  /** The notice of the last decision, as it stands today. */
  readonly intimacao: Comunicacao | undefined;
  /** The request's attachments. */
  readonly pecas: readonly NovaPeca[];
}

export const emDiscussao = ({ objetos }: Disputa): ObjetoImpugnado[] =>
  objetos.filter(({ encerradoEm }) => !encerradoEm);

export const referenciaDe = (processo: Processo): string => `Processo nº ${numeroDoProcesso(processo)}`;

/** Locks an open dispute that the actor may read: its notices first, as when they are read, and then its case. */
export async function travarDisputa(act: Act, pedido: SobreDisputa): Promise<DisputaTravada> {
  const { processoId, objetoIds, anexos } = pedido;
  for (const objeto of await objetoPorId(act, objetoIds ?? [])) encontrado(objeto, 'o que foi impugnado', 'objetoIds');
  const pecas = await tomarAnexos(act, anexos);
  const intimacoes = await act.query<Julgamento>(sql`
    select j.comunicacao_id from impugnacao i join julgamento j on j.impugnacao_id = i.id where i.processo_id = ${processoId}`);
  await comunicacoesEmDia(
    act,
    intimacoes.map(({ comunicacaoId }) => comunicacaoId),
  );
  const processo = await travarProcesso(act, pedido);
  const [impugnacao] = await impugnacaoPorProcesso(act, [processoId]);
  if (!impugnacao) throw new Recusa('OPERACAO_RECUSADA', 'Este processo não é de uma impugnação.', 'processoId');
  exigirEmCurso(processo);
  const objetos = garantido((await objetosPorImpugnacao(act, [impugnacao.id]))[0]);
  const julgamentos = garantido((await julgamentosPorImpugnacao(act, [impugnacao.id]))[0]);
  const ultimo = julgamentos.at(-1);
  const [intimacao] = ultimo ? await comunicacaoPorId(act, [ultimo.comunicacaoId]) : [];
  return { processo, impugnacao, objetos, julgamentos, intimacao, pecas };
}

/** Those of `possiveis` that a request names or, if it names none, all. */
export function escolherObjetos(
  possiveis: readonly ObjetoImpugnado[],
  { objetoIds }: SobreDisputa,
  seNaoForUm: string,
): ObjetoImpugnado[] {
  const escolhidos = possiveis.filter(({ id }) => objetoIds?.includes(id) ?? true);
  if (objetoIds?.length === 0) throw entradaInvalida('objetoIds', 'Escolha ao menos um item.');
  if (escolhidos.length < (objetoIds ? distintos(objetoIds).length : 1))
    throw new Recusa('OPERACAO_RECUSADA', seNaoForUm, 'objetoIds');
  return escolhidos;
}
