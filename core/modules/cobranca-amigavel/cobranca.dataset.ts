import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { VER_COBRANCA } from './campanha.js';
import { ARRECADADO, RESULTADOS } from './resultado.js';

const soma = (rotulo: string, valor: Sql) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}), 0)` }) as const;

/** Each debt of each letter, with what it brought in. */
export const cobrancaDataset: Dataset = {
  codigo: 'cobranca',
  permissao: VER_COBRANCA,
  from: sql`
    ${RESULTADOS} r join aviso_de_cobranca a on a.id = r.aviso_id join campanha c on c.id = a.campanha_id
    join debito d on d.id = r.debito_id join documento doc on doc.id = a.documento_id`,
  dimensoes: {
    campanha: { rotulo: 'Campanha', tipo: 'texto', sql: sql`c.nome` },
    ano: { rotulo: 'Ano do aviso', tipo: 'ano', sql: sql`extract(year from a.emitido_em)::int` },
    mes: { rotulo: 'Mês do aviso', tipo: 'mes', sql: sql`to_char(a.emitido_em, 'YYYY-MM')` },
    meio: { rotulo: 'Meio', tipo: 'texto', sql: sql`case when a.email is null then 'Impresso' else 'E-mail' end` },
    tributo: { rotulo: 'Tributo', tipo: 'texto', sql: sql`d.tributo` },
    exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`d.exercicio` },
  },
  medidas: {
    avisos: { rotulo: 'Avisos', tipo: 'inteiro', sql: sql`count(distinct a.id)` },
    cobrado: soma('Cobrado (R$)', sql`r.valor`),
    pagoNasGuias: soma('Pago nas guias (R$)', sql`r.pago_nas_guias`),
    parcelado: soma('Parcelado (R$)', sql`r.parcelado`),
    arrecadado: soma('Arrecadado (R$)', ARRECADADO),
  },
  exemplo: sql`doc.exemplo`,
};
