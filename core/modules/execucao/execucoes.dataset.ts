import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { COM_O_RECEBIDO } from './contas.js';
import { VER_EXECUCOES } from './execucao.js';
import { situacaoEm, SITUACOES } from './situacao.js';

const soma = (rotulo: string, valor: Sql) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}), 0)` }) as const;

export const execucoesDataset: Dataset = {
  codigo: 'execucoes',
  permissao: VER_EXECUCOES,
  // A dataset has no clock. An agreement that has not ended is in force on the last day of all.
  from: sql`
    execucao_fiscal t join procurador_do_municipio p on p.id = t.procurador_id join vara v on v.id = t.vara_id
    join documento d on d.id = t.peticao_id ${COM_O_RECEBIDO}
    cross join lateral (select ${JSON.stringify(SITUACOES)}::json ->> (${situacaoEm(sql`'infinity'`)}) as situacao offset 0) s`,
  dimensoes: {
    ano: { rotulo: 'Ano do ajuizamento', tipo: 'ano', sql: sql`extract(year from t.ajuizada_em)::int` },
    mes: { rotulo: 'Mês do ajuizamento', tipo: 'mes', sql: sql`to_char(t.ajuizada_em, 'YYYY-MM')` },
    situacao: { rotulo: 'Situação', tipo: 'texto', sql: sql`s.situacao` },
    procurador: { rotulo: 'Procurador', tipo: 'texto', sql: sql`p.nome` },
    vara: { rotulo: 'Vara', tipo: 'texto', sql: sql`v.nome || ', ' || v.comarca` },
    processo: { rotulo: 'Processo', tipo: 'texto', sql: sql`t.processo` },
  },
  medidas: {
    execucoes: { rotulo: 'Execuções', tipo: 'inteiro', sql: sql`count(*)` },
    valorDaCausa: soma('Valor da causa (R$)', sql`t.valor_da_causa`),
    recebido: soma('Recebido (R$)', sql`r.recebido`),
    honorarios: soma('Honorários recebidos (R$)', sql`r.honorarios`),
    custas: soma('Custas recebidas (R$)', sql`r.custas`),
  },
  exemplo: sql`d.exemplo`,
};
