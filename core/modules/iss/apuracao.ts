import { ID, Int } from 'type-graphql';
import { indexar, type Mes } from '../../kernel/index.js';
import { enumOf, field, MesScalar, output, rowBy, sql, type Batch } from '../../platform/index.js';
import type { Lancamento } from '../lancamentos/index.js';
import { porMes, VER_DECLARACOES } from './mes.js';

export const ORIGEM_APURACAO = 'apuracao_do_iss';

const ESPECIES = {
  notas: 'O ISS de um conjunto de notas.',
  suspensa: 'O ISS das notas que um processo suspende, lançado para que não decaia.',
  estimativa: 'O ISS sobre a receita estimada do mês.',
};
const EspecieEnum = enumOf('EspecieDeApuracao', 'O que uma apuração cobra.', ESPECIES);

@output('O ISS de uma empresa e de um mês que foi cobrado de uma vez. É a origem de um lançamento.', VER_DECLARACOES)
export class Apuracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => MesScalar, 'A competência.')
  mes!: Mes;

  @field(() => Int, 'A sua ordem no mês, a partir de 1. As seguintes são complementares.')
  numero!: number;

  @field(() => EspecieEnum, 'O que cobra.')
  especie!: keyof typeof ESPECIES;

  @field(() => Boolean, 'Se uma nota sua mudou, e um bloqueio ainda impede a revisão do lançamento.')
  aRever!: boolean;

  /** Of suspended notes, the case that they cite. */
  processo!: string | null;
  empresaId!: string;
  atoId!: string;
}

export const apuracaoPorId = rowBy<Apuracao>('apuracao');

export const apuracoesPorMes = porMes<Apuracao>(
  sql`select * from apuracao where empresa_id = m.empresa_id and mes = m.mes order by numero`,
);

export const apuracaoPorNota: Batch<string, Apuracao | undefined> = async (tx, ids) => {
  const linhas = await tx.query<Apuracao & { nfseId: string }>(sql`
    select a.*, x.nfse_id from nota_apurada x join apuracao a on a.id = x.apuracao_id where x.nfse_id = any(${ids})`);
  const achadas = indexar(linhas, ({ nfseId }) => nfseId);
  return ids.map((id) => achadas.get(id));
};

/** The one in force. There is none once all of its notes are cancelled. */
export const lancamentoPorApuracao: Batch<string, Lancamento | undefined> = async (tx, ids) => {
  const lancamentos = await tx.query<Lancamento>(
    sql`select * from lancamento where origem_id = any(${ids}) and cancelamento_id is null`,
  );
  const achados = indexar(lancamentos, ({ origemId }) => origemId);
  return ids.map((id) => achados.get(id));
};

/** The notes `n` that stand, and that no apuração has. */
export const POR_APURAR = sql`n.cancelamento_id is null and not exists (select from nota_apurada where nfse_id = n.id)`;
