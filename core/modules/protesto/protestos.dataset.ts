import { sql, type Dataset } from '../../platform/index.js';
import { VER_PROTESTOS } from './permissoes.js';
import { SITUACOES } from './protesto.js';

/** The titles that were sent, by what became of them. */
export const protestosDataset: Dataset = {
  codigo: 'protestos',
  permissao: VER_PROTESTOS,
  from: sql`
    (select * from protesto where enviado_em is not null) t join lote_de_protesto l on l.id = t.lote_id
    left join pagamento p on p.id = t.pagamento_id and p.estorno_id is null`,
  dimensoes: {
    ano: { rotulo: 'Ano da remessa', tipo: 'ano', sql: sql`extract(year from t.enviado_em)::int` },
    mes: { rotulo: 'Mês da remessa', tipo: 'mes', sql: sql`to_char(t.enviado_em, 'YYYY-MM')` },
    lote: { rotulo: 'Lote', tipo: 'inteiro', sql: sql`l.numero::int` },
    comarca: { rotulo: 'Comarca (IBGE)', tipo: 'texto', sql: sql`t.comarca` },
    situacao: {
      rotulo: 'Situação',
      tipo: 'texto',
      sql: sql`t.situacao`,
      shown: (codigo) => sql`rtrim(${JSON.stringify(SITUACOES)}::json ->> ${codigo}, '.')`,
    },
  },
  medidas: {
    titulos: { rotulo: 'Títulos', tipo: 'inteiro', sql: sql`count(*)` },
    valor: { rotulo: 'Enviado (R$)', tipo: 'dinheiro', sql: sql`coalesce(sum(t.valor), 0)` },
    pago: { rotulo: 'Pago no cartório (R$)', tipo: 'dinheiro', sql: sql`coalesce(sum(p.valor), 0)` },
    custas: { rotulo: 'Custas informadas (R$)', tipo: 'dinheiro', sql: sql`coalesce(sum(t.custas), 0)` },
  },
  exemplo: sql`exists (select from documento d where d.assunto_id = t.cda_id and d.exemplo)`,
};
