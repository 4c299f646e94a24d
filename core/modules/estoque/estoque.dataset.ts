import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { CANCELADOS, chavesDe, NOMES_DAS_NATUREZAS, PAGOS, SITUACOES, VER_ESTOQUE, type Item } from './itens.js';

const soma = (rotulo: string, itens: readonly Item[], valor: Sql = sql`t.principal + t.acrescimos`) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}) filter (where t.item = any(${itens})), 0)` }) as const;

const FROM = sql`linha_do_estoque t join mes_do_estoque m on m.mes = t.mes`;

const DIMENSOES: Dataset['dimensoes'] = {
  exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`t.exercicio` },
  natureza: {
    rotulo: 'Natureza',
    tipo: 'texto',
    sql: sql`t.natureza`,
    shown: (codigo) => sql`${JSON.stringify(NOMES_DAS_NATUREZAS)}::json ->> ${codigo}`,
  },
  receita: {
    rotulo: 'Receita',
    tipo: 'receita',
    sql: sql`t.receita`,
    shown: (codigo) => sql`coalesce((select nome from receita where codigo = ${codigo}), ${codigo})`,
  },
};

/** What came into the stock and left it. Balances are apart, as they cannot be added across months. */
const movimentoDaDivida: Dataset = {
  codigo: 'movimentoDaDivida',
  permissao: VER_ESTOQUE,
  from: FROM,
  dimensoes: {
    ano: { rotulo: 'Ano', tipo: 'ano', sql: sql`left(t.mes, 4)::int` },
    mes: { rotulo: 'Mês', tipo: 'mes', sql: sql`t.mes` },
    ...DIMENSOES,
  },
  medidas: {
    inscrito: soma('Inscrito (R$)', ['inscrito']),
    atualizado: soma('Atualizado (R$)', ['atualizado']),
    pago: soma('Pago (R$)', chavesDe(PAGOS)),
    cancelado: soma('Cancelado (R$)', chavesDe(CANCELADOS)),
    prescrito: soma('Baixado por prescrição (R$)', ['prescricao']),
    honorarios: soma('Honorários e custas recebidos (R$)', ['honorarios']),
  },
  exemplo: sql`m.exemplo`,
};

/** The stock as it was last worked out. */
const estoqueDaDivida: Dataset = {
  codigo: 'estoque',
  permissao: VER_ESTOQUE,
  from: sql`${FROM} and m.mes = (select max(mes) from mes_do_estoque) and t.item = any(${chavesDe(SITUACOES)})`,
  dimensoes: DIMENSOES,
  medidas: {
    principal: soma('Principal (R$)', chavesDe(SITUACOES), sql`t.principal`),
    total: soma('Com os acréscimos (R$)', chavesDe(SITUACOES)),
    ...Object.fromEntries(chavesDe(SITUACOES).map((uma) => [uma, soma(`${SITUACOES[uma]} (R$)`, [uma])])),
  },
  exemplo: sql`m.exemplo`,
};

export const datasets = [movimentoDaDivida, estoqueDaDivida];
