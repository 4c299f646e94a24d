// A feature plugin with a table, an event handler, a GraphQL field and a page: one coupon for each payment.
import { definePlugin, sql } from 'erario/plugin';

export default definePlugin({
  nome: 'cupons',
  versaoDaApi: 1,
  descricao: 'Um cupom para cada pagamento',
  permissoes: { 'cupons.ler': 'Ver cupons' },
  migracoes: [
    {
      nome: '1',
      sql: `create table cupons_cupom (tenant_id uuid, pagamento_id uuid, pago_em date);
            call isolar('cupons_cupom')`,
    },
  ],
  eventos: {
    async 'pagamento.recebido'({ dados }, { consultar }) {
      await consultar(
        sql`insert into cupons_cupom (pagamento_id, pago_em) values (${dados.pagamentoId}, ${dados.pagoEm})`,
      );
    },
  },
  graphql: {
    tipos: `
      "Os cupons de um dia."
      type CuponsDia { "O dia do pagamento." dia: Data!  "Quantos são." quantidade: Int! }
      extend type Query { "Os cupons dos últimos 30 dias que tiveram algum." cuponsPorDia: [CuponsDia!]! }`,
    campos: {
      'Query.cuponsPorDia': {
        permissao: 'cupons.ler',
        resolver: ({ consultar }) =>
          consultar(
            sql`select pago_em as dia, count(*)::int as quantidade from cupons_cupom group by 1 order by 1 desc limit 30`,
          ),
      },
    },
  },
  paginas: [
    {
      codigo: 'resumo',
      area: 'admin',
      titulo: 'Cupons',
      ajuda: 'Cada pagamento que o banco informa vale um cupom.',
      permissao: 'cupons.ler',
      modulo: new URL('resumo.js', import.meta.url),
    },
  ],
});
