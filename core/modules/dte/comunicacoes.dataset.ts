import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { COMUNICACOES } from './comunicacao.js';
import { VER_TODO_O_DTE } from './permissoes.js';

const quantas = (rotulo: string, condicao: Sql) =>
  ({ rotulo, tipo: 'inteiro', sql: sql`count(*) filter (where ${condicao})` }) as const;

const NO_FUSO = sql`t.enviada_em at time zone (select fuso from tenant)`;

/** Each message. A report counts every sector's, so it takes the permission to read them all. */
export const comunicacoesDataset: Dataset = {
  codigo: 'comunicacoes',
  permissao: VER_TODO_O_DTE,
  from: sql`${COMUNICACOES} join tipo_de_comunicacao k on k.id = m.tipo_id left join ciencia c on c.comunicacao_id = t.id`,
  dimensoes: {
    ano: { rotulo: 'Ano do envio', tipo: 'ano', sql: sql`t.ano::int` },
    mes: { rotulo: 'Mês do envio', tipo: 'mes', sql: sql`to_char(${NO_FUSO}, 'YYYY-MM')` },
    tipo: { rotulo: 'Tipo', tipo: 'texto', sql: sql`k.nome` },
  },
  medidas: {
    enviadas: quantas('Enviadas', sql`true`),
    abertas: quantas('Abertas', sql`t.lida_em is not null`),
    porLeitura: quantas('Ciência por leitura', sql`c.forma = 'leitura'`),
    porDecurso: quantas('Ciência por decurso', sql`c.forma = 'decurso'`),
    porOutroMeio: quantas('Ciência por outro meio', sql`c.forma not in ('leitura', 'decurso')`),
    semCiencia: quantas('Aguardam ciência', sql`m.exige_ciencia and c.id is null and t.sem_efeito_em is null`),
    semEfeito: quantas('Sem efeito', sql`t.sem_efeito_em is not null`),
  },
  exemplo: sql`false`,
};
