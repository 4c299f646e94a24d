import { sql, type Dataset, type Sql } from '../../../platform/index.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { SITUACAO_DA_INSCRICAO } from './filtro.js';

const soma = (rotulo: string, valor: Sql) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}), 0)` }) as const;

/** A row for each termo de inscrição that was not reversed. */
export const inscricoesDataset: Dataset = {
  codigo: 'inscricoes',
  permissao: VER_DIVIDA_ATIVA,
  from: sql`
    inscricao_em_divida t join livro_da_divida l on l.id = t.livro_id and t.estornada_em is null
    join contribuinte a on a.id = t.contribuinte_id join contribuinte c on c.id = a.principal_id
    left join tributo b on b.codigo = t.tributo left join receita r on r.codigo = t.tributo and r.propria`,
  dimensoes: {
    livro: { rotulo: 'Livro', tipo: 'inteiro', sql: sql`l.numero` },
    folha: { rotulo: 'Folha', tipo: 'inteiro', sql: sql`t.folha` },
    termo: { rotulo: 'Termo', tipo: 'inteiro', sql: sql`t.numero` },
    inscritaEm: { rotulo: 'Inscrita em', tipo: 'data', sql: sql`t.inscrita_em` },
    exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`t.exercicio` },
    tributo: { rotulo: 'Tributo', tipo: 'texto', sql: sql`coalesce(b.sigla, r.nome, t.tributo)` },
    natureza: {
      rotulo: 'Natureza',
      tipo: 'texto',
      sql: sql`case t.natureza when 'tributaria' then 'Tributária' else 'Não tributária' end`,
    },
    devedor: { rotulo: 'Devedor', tipo: 'texto', sql: sql`c.nome` },
    cpfCnpj: { rotulo: 'CPF ou CNPJ', tipo: 'texto', sql: sql`c.cpf_cnpj` },
    situacao: { rotulo: 'Situação', tipo: 'texto', sql: sql`replace(initcap(${SITUACAO_DA_INSCRICAO}), '_A', ' a')` },
  },
  medidas: {
    termos: { rotulo: 'Termos', tipo: 'inteiro', sql: sql`count(*)` },
    principal: soma('Principal (R$)', sql`t.principal`),
    correcao: soma('Correção (R$)', sql`t.correcao`),
    juros: soma('Juros (R$)', sql`t.juros`),
    multa: soma('Multa (R$)', sql`t.multa`),
    valor: soma('Inscrito (R$)', sql`t.valor`),
    saldo: soma(
      'Principal em aberto (R$)',
      sql`(select sum(m.valor) from debito_inscrito x join movimento m on m.debito_id = x.debito_id where x.inscricao_id = t.id)`,
    ),
  },
  exemplo: sql`t.exemplo`,
};
