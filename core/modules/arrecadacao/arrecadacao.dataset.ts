import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { VER_PAGAMENTOS } from './pagamento.js';

const recebido = (rotulo: string, condicao: Sql) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(-sum(m.valor) filter (where ${condicao}), 0)` }) as const;

/** Every centavo that banks reported and that was not reversed, by where it went. */
export const arrecadacaoDataset: Dataset = {
  codigo: 'arrecadacao',
  permissao: VER_PAGAMENTOS,
  from: sql`
    movimento m join pagamento p on p.id = m.pagamento_id and m.tipo = 'pagamento' and p.estorno_id is null
    left join convenio c on c.id = p.convenio_id
    left join debito d on d.id = m.debito_id left join guia g on g.id = p.guia_id
    left join receita rc on rc.codigo = m.receita`,
  dimensoes: {
    ano: { rotulo: 'Ano do pagamento', tipo: 'ano', sql: sql`extract(year from p.pago_em)::int` },
    mes: { rotulo: 'Mês', tipo: 'mes', sql: sql`to_char(p.pago_em, 'YYYY-MM')` },
    dia: { rotulo: 'Dia do pagamento', tipo: 'data', sql: sql`p.pago_em` },
    banco: { rotulo: 'Banco', tipo: 'texto', sql: sql`c.banco` },
    exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`d.exercicio` },
    receita: {
      rotulo: 'Receita',
      tipo: 'receita',
      sql: sql`m.receita`,
      shown: (codigo) => sql`coalesce((select nome from receita where codigo = ${codigo}), ${codigo})`,
    },
    natureza: { rotulo: 'Natureza de receita', tipo: 'texto', sql: sql`rc.natureza` },
  },
  medidas: {
    principal: recebido('Principal (R$)', sql`m.componente = 'principal'`),
    acrescimos: recebido('Acréscimos (R$)', sql`m.componente not in ('principal', 'desconto')`),
    honorarios: recebido('Honorários, dos acréscimos (R$)', sql`m.componente = 'honorarios'`),
    custas: recebido('Custas, dos acréscimos (R$)', sql`m.componente = 'custas'`),
    descontos: recebido('Descontos (R$)', sql`m.componente = 'desconto'`),
    credito: recebido('Créditos (R$)', sql`m.titular_id is not null`),
    naoIdentificado: recebido('Não identificado (R$)', sql`m.conta = 'nao_identificado'`),
    total: recebido('Total (R$)', sql`true`),
  },
  exemplo: sql`c.exemplo or g.exemplo`,
};
