import { ID } from 'type-graphql';
import { formatarData, Recusa, type Data } from '../../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  enumOf,
  field,
  optional,
  output,
  rowsBy,
  sql,
  type Tx,
} from '../../../platform/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';

export const CONSTATACOES = {
  irregular: 'Há irregularidade.',
  regular: 'Está regular.',
  sem_acesso: 'Não foi possível vistoriar.',
};
export type Constatacao = keyof typeof CONSTATACOES;
export const ConstatacaoEnum = enumOf('ConstatacaoDaVistoria', 'O que se viu no local.', CONSTATACOES);

@output('Uma ida ao local. Nunca muda.', VER_PROCESSOS)
export class VistoriaUrbana {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia.')
  dia!: Data;

  @field(() => ConstatacaoEnum, 'O que se viu.')
  constatacao!: Constatacao;

  @optional(() => DecimalScalar, 'A latitude, em graus, como o aparelho a informou.')
  latitude!: string | null;

  @optional(() => DecimalScalar, 'A longitude.')
  longitude!: string | null;

  processoId!: string;
  andamentoId!: string;
}

export const vistoriasPorProcesso = rowsBy<VistoriaUrbana>('vistoria_urbana', 'processoId');

/** The last one in which the place could be seen, or else the last attempt. */
export const ultimaVistoria = (tx: Tx, processoId: string): Promise<VistoriaUrbana | undefined> =>
  tx.first(sql`
    select v.* from vistoria_urbana v join andamento a on a.id = v.andamento_id where v.processo_id = ${processoId}
    order by v.constatacao = 'sem_acesso', a.numero desc limit 1`);

/** Every measure and fine rests on what an inspector last saw. */
export async function exigirIrregularidade(tx: Tx, processoId: string): Promise<VistoriaUrbana> {
  const vistoria = await ultimaVistoria(tx, processoId);
  if (vistoria?.constatacao === 'irregular') return vistoria;
  const causa = vistoria?.constatacao === 'regular' ? `Em ${formatarData(vistoria.dia)} o local estava regular. ` : '';
  throw new Recusa('OPERACAO_RECUSADA', `${causa}Registre antes a vistoria que constata a irregularidade.`);
}
