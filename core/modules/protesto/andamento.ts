import { ID } from 'type-graphql';
import { encontrado, lerMotivo, Recusa, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  insertRows,
  newId,
  optional,
  output,
  recordChanges,
  rowBy,
  rowsBy,
  sql,
  type Act,
} from '../../platform/index.js';
import { VER_PROTESTOS } from './permissoes.js';

/** What a line of a notary's file says of its title. Amounts are centavos. */
export interface LinhaDoCartorio {
  readonly nossoNumero: string;
  readonly comarca: string;
  readonly cartorio: string;
  readonly protocolo: string;
  readonly protocoladoEm: Data | null;
  readonly saldo: string;
  readonly custas: string;
}

@output(
  'Um fato da história de um título: o que a prefeitura fez, ou o que a CRA e o cartório disseram.',
  VER_PROTESTOS,
)
export class AndamentoDoProtesto {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia em que aconteceu.')
  dia!: Data;

  @field(() => String, 'O que aconteceu.')
  descricao!: string;

  @optional(() => String, 'O que um servidor deve conferir ou fazer, se há algo.')
  pendencia!: string | null;

  @optional(() => String, 'O código de ocorrência do layout, se é uma. O do protocolo é vazio.')
  ocorrencia!: string | null;

  protestoId!: string | null;
  arquivoId!: string | null;
  pagamentoId!: string | null;
  atoId!: string;
  conferenciaId!: string | null;
  chave!: string | null;
  apontamento!: string | null;
  linha!: LinhaDoCartorio | null;
}

export const andamentoPorId = rowBy<AndamentoDoProtesto>('andamento_do_protesto');
export const andamentosPorProtesto = rowsBy<AndamentoDoProtesto>('andamento_do_protesto', 'protestoId', sql`dia, id`);

/** Of the row `t`. Worded as the partial index is. */
export const A_CONFERIR = sql`(t.pendencia is not null and t.conferencia_id is null)`;

export type NovoAndamento = Pick<AndamentoDoProtesto, 'protestoId' | 'descricao'> & Partial<AndamentoDoProtesto>;

export async function anotar(act: Act, novos: readonly NovoAndamento[]): Promise<AndamentoDoProtesto[]> {
  const andamentos = novos.map((novo) => ({
    ...{ id: newId(), atoId: act.atoId, dia: act.hoje, pendencia: null, ocorrencia: null, conferenciaId: null },
    ...{ arquivoId: null, pagamentoId: null, chave: null, apontamento: null, linha: null },
    ...novo,
  }));
  await insertRows(act, 'andamento_do_protesto', andamentos);
  return andamentos;
}

export async function conferirAndamento(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<void> {
  encontrado((await andamentoPorId(act, [id]))[0], 'o andamento', 'id');
  lerMotivo(motivo);
  const conferido = await act.first<AndamentoDoProtesto>(
    sql`update andamento_do_protesto t set conferencia_id = ${act.atoId} where id = ${id} and ${A_CONFERIR} returning *`,
  );
  if (!conferido) throw new Recusa('OPERACAO_RECUSADA', 'Este andamento não tem pendência em aberto.', 'id');
  const antes = { pendencia: conferido.pendencia };
  await recordChanges(act, [{ assunto: 'andamento_do_protesto', assuntoId: id, antes, depois: { pendencia: null } }]);
}
