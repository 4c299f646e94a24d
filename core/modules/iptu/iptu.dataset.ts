import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { VER_LANCAMENTOS } from '../lancamentos/index.js';

const soma = (rotulo: string, valor: Sql) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}), 0)` }) as const;

/** A row for each IPTU lançamento in force, with the property as it is registered today. */
export const iptuDataset: Dataset = {
  codigo: 'iptu',
  permissao: VER_LANCAMENTOS,
  from: sql`
    lancamento l join imovel i on i.id = l.origem_id and l.tributo = 'iptu' and l.cancelamento_id is null
    left join (
      select d.lancamento_id, sum(m.valor) as saldo,
        -sum(m.valor) filter (where m.tipo in ('remissao', 'anistia', 'extincao')) as dispensado,
        -sum(m.valor) filter (where m.tipo in ('pagamento', 'compensacao')) as pago
      from debito d join movimento m on m.debito_id = d.id group by d.lancamento_id
    ) r on r.lancamento_id = l.id`,
  dimensoes: {
    exercicio: { rotulo: 'Exercício', tipo: 'ano', sql: sql`l.exercicio` },
    inscricao: { rotulo: 'Inscrição', tipo: 'texto', sql: sql`i.inscricao` },
    endereco: { rotulo: 'Endereço', tipo: 'texto', sql: sql`concat_ws(', ', i.logradouro, i.numero, i.complemento)` },
    bairro: { rotulo: 'Bairro', tipo: 'texto', sql: sql`i.bairro` },
    zona: { rotulo: 'Zona', tipo: 'texto', sql: sql`i.zona` },
    uso: {
      rotulo: 'Uso',
      tipo: 'texto',
      sql: sql`case when i.area_construida = 0 then 'Terreno vago' when i.uso = 'residencial' then 'Residencial' else 'Não residencial' end`,
    },
  },
  medidas: {
    imoveis: { rotulo: 'Imóveis', tipo: 'inteiro', sql: sql`count(*)` },
    valorVenal: soma('Valor venal (R$)', sql`l.base_de_calculo`),
    imposto: soma('Imposto (R$)', sql`l.imposto`),
    taxas: soma('Taxas (R$)', sql`l.total - l.imposto`),
    total: soma('Lançado (R$)', sql`l.total`),
    renuncia: soma('Renúncia (R$)', sql`(l.beneficio ->> 'renuncia')::bigint`),
    pago: soma('Pago (R$)', sql`r.pago`),
    dispensado: soma('Remitido, anistiado ou extinto (R$)', sql`r.dispensado`),
    saldo: soma('Em aberto (R$)', sql`r.saldo`),
  },
  exemplo: sql`l.exemplo`,
};
