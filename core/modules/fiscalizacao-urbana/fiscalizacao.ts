import { ID } from 'type-graphql';
import { encontrado, indexar, normalizar, type Data } from '../../kernel/index.js';
import {
  changed,
  connectionOf,
  DataScalar,
  enumOf,
  field,
  optional,
  output,
  recordChanges,
  sql,
  updateRows,
  type Act,
  type Batch,
} from '../../platform/index.js';
import {
  travarParaAgir,
  VER_PROCESSOS,
  type Processo,
  type ProcessoDoSistema,
  type SobreProcesso,
} from '../processos/index.js';
import { FISCALIZAR } from './permissoes.js';

/** It is not secret: it tells nothing of anybody's finances, and the counter must know of an embargo. */
export const PROCESSO_URBANO: ProcessoDoSistema = {
  codigo: 'fiscalizacao_urbana',
  nome: 'Fiscalização urbana',
  descricao: 'Vistorias de um local, com as suas notificações, multas, interdições e embargos.',
  categoria: 'interno',
  sigiloso: false,
  conduzido: 'pela fiscalização urbana',
  etapas: [{ codigo: 'fiscalizacao', nome: 'Fiscalização', permissao: FISCALIZAR }],
};

export const MATERIAS = {
  obra: 'Obra.',
  terreno: 'Terreno ou calçada.',
  atividade: 'Comércio ou outra atividade.',
  via_publica: 'Uso da via pública.',
  outra: 'Outra postura.',
};
export type Materia = keyof typeof MATERIAS;
export const MateriaEnum = enumOf('MateriaUrbana', 'O que uma fiscalização urbana examina.', MATERIAS);

@output('A fiscalização de um local. O responsável, o imóvel e a empresa são os do seu processo.', VER_PROCESSOS)
export class FiscalizacaoUrbana {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => MateriaEnum, 'O que examina.')
  materia!: Materia;

  @field(() => String, 'O endereço, ou um ponto de referência.')
  local!: string;

  @optional(() => String, 'O bairro.')
  bairro!: string | null;

  @optional(() => DataScalar, 'Quando ir ao local: a visita marcada, ou o dia seguinte ao prazo de uma notificação.')
  retornoEm!: Data | null;

  processoId!: string;
  visitaEm!: Data | null;
}

export const FiscalizacaoUrbanaConnection = connectionOf(FiscalizacaoUrbana);

export const comBairro = (bairro: string | null) => ({ bairro, chaveDoBairro: normalizar(bairro ?? '') });

/** Of the inspection `t`. It is read from the messages, so it follows a ciência, an extension or a late holiday. */
export const RETORNO = sql`least(t.visita_em, (
  select min(c.prazo_ate) + 1 from medida_urbana m join comunicacao c on c.id = m.comunicacao_id
  where m.processo_id = t.processo_id and m.especie = 'notificacao' and m.desfecho is null))`;

export const DA_FISCALIZACAO = sql`t.*, ${RETORNO} as retorno_em`;

export const fiscalizacaoPorProcesso: Batch<string, FiscalizacaoUrbana | undefined> = async (tx, ids) => {
  const achadas = await tx.query<FiscalizacaoUrbana>(
    sql`select ${DA_FISCALIZACAO} from fiscalizacao_urbana t where t.processo_id = any(${ids})`,
  );
  const porProcesso = indexar(achadas, ({ processoId }) => processoId);
  return ids.map((id) => porProcesso.get(id));
};

/** An inspection with its case, whose lock guards both. */
export interface EmMaos {
  readonly processo: Processo;
  readonly fiscalizacao: FiscalizacaoUrbana;
}

export async function travarFiscalizacao(act: Act, pedido: SobreProcesso): Promise<EmMaos> {
  const processo = await travarParaAgir(act, pedido);
  const [fiscalizacao] = await fiscalizacaoPorProcesso(act, [processo.id]);
  return { processo, fiscalizacao: encontrado(fiscalizacao, 'a fiscalização urbana', 'processoId') };
}

export async function alterarFiscalizacao(
  act: Act,
  fiscalizacao: FiscalizacaoUrbana,
  novos: Partial<Pick<FiscalizacaoUrbana, 'visitaEm' | 'bairro'>>,
): Promise<void> {
  const mudanca = changed('fiscalizacao_urbana', fiscalizacao.id, fiscalizacao, novos);
  if (!mudanca) return;
  const chave = novos.bairro === undefined ? {} : comBairro(novos.bairro);
  await updateRows(act, 'fiscalizacao_urbana', [{ ...novos, ...chave, id: fiscalizacao.id }]);
  await recordChanges(act, [mudanca]);
  Object.assign(fiscalizacao, novos);
}
