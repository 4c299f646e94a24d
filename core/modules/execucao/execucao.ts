import { ID } from 'type-graphql';
import { agrupar, encontrado, garantido, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import {
  changed,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  recordChanges,
  rowBy,
  rowsBy,
  sql,
  updateRows,
  type Act,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { travarDebitos, type Debito } from '../debitos/index.js';
import { DEBITOS_DAS_CDAS } from '../divida-ativa/index.js';

export const VER_EXECUCOES = 'execucoes.ler';
export const REMETER_CDAS = 'execucoes.remeter';
export const CONDUZIR_EXECUCOES = 'execucoes.conduzir';

@output('A cobrança em juízo das CDAs de um devedor, desde a petição inicial.', VER_EXECUCOES)
export class ExecucaoFiscal {
  @field(() => ID, 'O identificador.')
  id!: string;

  @optional(() => String, 'O número do processo, no padrão do CNJ. Nulo até o ajuizamento.')
  processo!: string | null;

  @field(() => DinheiroScalar, 'As CDAs com os seus encargos, no dia da petição (Lei 6.830/80, art. 6º).')
  valorDaCausa!: Centavos;

  @field(() => DataScalar, 'O dia em que foi preparada.')
  preparadaEm!: Data;

  @field(() => DataScalar, 'O dia da petição inicial que vale.')
  peticionadaEm!: Data;

  @optional(() => DataScalar, 'O dia em que a petição foi levada ao fórum.')
  encaminhadaEm!: Data | null;

  @optional(() => DataScalar, 'O dia do ajuizamento.')
  ajuizadaEm!: Data | null;

  @optional(() => DataScalar, 'O dia em que o juízo a extinguiu.')
  extintaEm!: Data | null;

  @optional(() => DataScalar, 'O dia em que se desistiu de ajuizá-la.')
  descartadaEm!: Data | null;

  ano!: number;
  numero!: bigint;
  contribuinteId!: string;
  procuradorId!: string;
  varaId!: string;
  peticaoId!: string;
  principalId!: string | null;
}

export const ExecucaoFiscalConnection = connectionOf(ExecucaoFiscal);

export const execucaoPorId = rowBy<ExecucaoFiscal>('execucao_fiscal');

/** The town's own, `12/2027`, which it has before the court gives it one. */
export const numeroDaExecucao = ({ numero, ano }: Pick<ExecucaoFiscal, 'numero' | 'ano'>): string => `${numero}/${ano}`;

export interface CdaExecutada {
  readonly execucaoId: string;
  readonly cdaId: string;
  readonly documentoId: string;
  readonly viva: boolean;
}

export const executadasPorExecucao = rowsBy<CdaExecutada>('cda_executada', 'execucaoId', sql`cda_id`);

export const cdaIdsPorExecucao: Batch<string, string[]> = async (tx, ids) =>
  (await executadasPorExecucao(tx, ids)).map((suas) => suas.map(({ cdaId }) => cdaId));

/** Has the columns `execucao_id`, `viva`, `cda_id` and `debito_id`. */
export const DEBITOS_EXECUTADOS: Sql = sql`(
  select c.execucao_id, c.viva, c.cda_id, d.debito_id from cda_executada c join ${DEBITOS_DAS_CDAS} d on d.cda_id = c.cda_id)`;

/** The ids of a suit's debts, as an array. */
export const debitosDaExecucao = (id: Sql | string): Sql =>
  sql`array(select debito_id from ${DEBITOS_EXECUTADOS} x where x.execucao_id = ${id})`;

const vivaPor =
  (ligacoes: Sql, chave: Sql): Batch<string, ExecucaoFiscal | undefined> =>
  async (tx, ids) => {
    const linhas = await tx.query<ExecucaoFiscal & { chave: string }>(sql`
      select ${chave} as chave, e.* from ${ligacoes} x join execucao_fiscal e on e.id = x.execucao_id
      where ${chave} = any(${ids}) and x.viva`);
    const porChave = agrupar(linhas, (linha) => linha.chave);
    return ids.map((id) => porChave.get(id)?.[0]);
  };

/** The one that is neither discarded nor extinct. */
export const execucaoPorCda = vivaPor(sql`cda_executada`, sql`x.cda_id`);
export const execucaoPorDebito = vivaPor(DEBITOS_EXECUTADOS, sql`x.debito_id`);

export const recusar = (mensagem: string, campo?: string): Recusa => new Recusa('OPERACAO_RECUSADA', mensagem, campo);

export interface Travada {
  readonly execucao: ExecucaoFiscal;
  readonly debitos: readonly Debito[];
}

/** Its debts first, as every act that touches them does. */
export async function travarExecucao(act: Act, id: string): Promise<Travada> {
  const lerIds = async () =>
    (await act.one<{ ids: string[] }>(sql`select to_json(${debitosDaExecucao(id)}) as ids`)).ids;
  const travados = await travarDebitos(act, await lerIds());
  // A petition made again during the wait may have dropped CDAs. It adds none.
  const restantes = new Set(await lerIds());
  const debitos = travados.filter((debito) => restantes.has(debito.id));
  const execucao = await act.first<ExecucaoFiscal>(
    sql`select * from execucao_fiscal where id = ${id} for no key update`,
  );
  return { execucao: encontrado(execucao, 'a execução fiscal', 'execucaoId'), debitos };
}

export function exigirPorAjuizar({ ajuizadaEm, descartadaEm, processo }: ExecucaoFiscal): void {
  if (descartadaEm) throw recusar('Esta execução foi descartada. Prepare outra com as suas CDAs.');
  if (ajuizadaEm) throw recusar(`Esta execução já foi ajuizada, no processo ${garantido(processo)}.`);
}

export function exigirEmJuizo({ ajuizadaEm, extintaEm }: ExecucaoFiscal): void {
  if (!ajuizadaEm) throw recusar('Esta execução não foi ajuizada. Registre antes o número do processo.');
  if (extintaEm) throw recusar('Esta execução está extinta. Se foi engano, anule o andamento da extinção.');
}

/** Saves and audits a change to a locked suit. Its CDAs are free for another once it has ended. */
export async function mudarExecucao(
  act: Act,
  antes: ExecucaoFiscal,
  mudancas: Partial<ExecucaoFiscal>,
): Promise<ExecucaoFiscal> {
  const mudanca = changed('execucao_fiscal', antes.id, antes, mudancas);
  if (!mudanca) return antes;
  const depois = { ...antes, ...mudancas };
  const viva = !depois.extintaEm && !depois.descartadaEm;
  await updateRows(act, 'execucao_fiscal', [{ id: antes.id, ...mudancas }]);
  await act.query(sql`update cda_executada set viva = ${viva} where execucao_id = ${antes.id} and viva <> ${viva}`);
  await recordChanges(act, [mudanca]);
  return depois;
}
