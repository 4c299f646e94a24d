import { sql, type Dataset } from '../../../platform/index.js';
import { VER_PRESCRICAO } from '../permissoes.js';

/** A row for each open debt that has prescribed or will within a year, as last worked out. */
export const prescricaoDataset: Dataset = {
  codigo: 'prescricao',
  permissao: VER_PRESCRICAO,
  from: sql`prazo_de_prescricao t join lancamento l on l.id = t.lancamento_id`,
  dimensoes: {
    ano: { rotulo: 'Ano do último dia', tipo: 'ano', sql: sql`extract(year from t.ultimo_dia)::int` },
    mes: { rotulo: 'Mês do último dia', tipo: 'mes', sql: sql`to_char(t.ultimo_dia, 'YYYY-MM')` },
    exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`t.exercicio` },
    tributo: { rotulo: 'Tributo', tipo: 'texto', sql: sql`t.tributo` },
    fase: { rotulo: 'Fase', tipo: 'texto', sql: sql`t.fase` },
  },
  medidas: {
    debitos: { rotulo: 'Débitos', tipo: 'inteiro', sql: sql`count(*)` },
    valor: { rotulo: 'Valor atualizado (R$)', tipo: 'dinheiro', sql: sql`coalesce(sum(t.valor), 0)` },
  },
  exemplo: sql`l.exemplo`,
};
