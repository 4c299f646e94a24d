import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { VER_PARCELAMENTOS } from './parcelamento.js';
import { PAGO } from './situacao.js';

const soma = (rotulo: string, valor: Sql) => ({ rotulo, tipo: 'dinheiro', sql: sql`sum(${valor})::bigint` }) as const;

/** Each agreement as it was signed, with what it has brought in. */
export const parcelamentosDataset: Dataset = {
  codigo: 'parcelamentos',
  permissao: VER_PARCELAMENTOS,
  from: sql`parcelamento t`,
  dimensoes: {
    ano: { rotulo: 'Ano do acordo', tipo: 'ano', sql: sql`t.ano` },
    mes: { rotulo: 'Mês do acordo', tipo: 'mes', sql: sql`to_char(t.firmado_em, 'YYYY-MM')` },
    programa: { rotulo: 'Programa', tipo: 'texto', sql: sql`t.termos ->> 'nome'` },
    canal: {
      rotulo: 'Canal',
      tipo: 'texto',
      sql: sql`case t.canal when 'portal' then 'Portal' else 'Atendimento' end`,
    },
    situacao: {
      rotulo: 'Situação',
      tipo: 'texto',
      sql: sql`case when t.causa_da_rescisao = 'reparcelamento' then 'Reparcelado' when t.rescindido_em is not null then 'Rescindido'
        when t.quitado_em is not null then 'Quitado' else 'Em vigor' end`,
    },
  },
  medidas: {
    acordos: { rotulo: 'Acordos', tipo: 'inteiro', sql: sql`count(*)` },
    consolidado: soma('Consolidado (R$)', sql`t.consolidado`),
    desconto: soma('Desconto acordado (R$)', sql`t.desconto`),
    juros: soma('Juros (R$)', sql`t.juros`),
    total: soma('Total (R$)', sql`t.consolidado - t.desconto + t.juros`),
    pago: soma('Pago (R$)', PAGO),
  },
  exemplo: sql`t.exemplo`,
};
