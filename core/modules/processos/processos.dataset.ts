import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { VER_TODOS_OS_PROCESSOS } from './permissoes.js';
import { PROCESSOS, RESULTADOS, SITUACOES } from './processo.js';

const texto = (rotulo: string, valor: Sql) => ({ rotulo, tipo: 'texto', sql: valor }) as const;

const quantos = (rotulo: string, condicao: Sql) =>
  ({ rotulo, tipo: 'inteiro', sql: sql`count(*) filter (where ${condicao})` }) as const;

const media = (rotulo: string, valor: Sql) => ({ rotulo, tipo: 'decimal', sql: sql`round(avg(${valor}), 1)` }) as const;

export const processosDataset: Dataset = {
  codigo: 'processos',
  // A report's file is served to all who hold this permission, so it is the one to which no case is secret.
  permissao: VER_TODOS_OS_PROCESSOS,
  from: sql`
    ${PROCESSOS} left join setor s on s.id = t.setor_id left join usuario u on u.id = t.responsavel_id
    cross join lateral (
      select (t.aberto_em at time zone (select fuso from tenant))::date as abertura,
        rtrim(${JSON.stringify(SITUACOES)}::json ->> t.situacao, '.') as situacao,
        rtrim(${JSON.stringify(RESULTADOS)}::json ->> t.resultado, '.') as resultado offset 0) p`,
  dimensoes: {
    ano: { rotulo: 'Ano da abertura', tipo: 'ano', sql: sql`t.ano` },
    mes: { rotulo: 'Mês da abertura', tipo: 'mes', sql: sql`to_char(p.abertura, 'YYYY-MM')` },
    tipo: texto('Tipo', sql`v.definicao ->> 'nome'`),
    situacao: texto('Situação', sql`p.situacao`),
    resultado: texto('Resultado', sql`p.resultado`),
    setor: texto('Setor', sql`s.nome`),
    responsavel: texto('Responsável', sql`u.nome`),
  },
  medidas: {
    processos: quantos('Processos', sql`true`),
    concluidos: quantos('Concluídos', sql`t.concluido_em is not null`),
    foraDoPrazo: quantos('Concluídos fora do prazo', sql`t.concluido_em > t.prazo_final`),
    diasAteConcluir: media('Dias até concluir, em média', sql`t.concluido_em - p.abertura`),
    avaliacoes: quantos('Avaliações', sql`t.nota is not null`),
    nota: media('Nota média', sql`t.nota`),
  },
  exemplo: sql`false`,
};
