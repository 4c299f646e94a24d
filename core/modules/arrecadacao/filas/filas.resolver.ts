import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { garantido, indexar, normalizar, semMascara, type Centavos, type Data } from '../../../kernel/index.js';
import {
  connectionOf,
  containing,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  optional,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Batch,
  type Context,
  type Order,
  type Sql,
} from '../../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../../contribuintes/index.js';
import { lancamentosDoContribuinte, VER_DEBITOS } from '../../debitos/index.js';
import { Imovel, imovelPorId } from '../../imoveis/index.js';
import { DUVIDOSO, NAO_IDENTIFICADOS, VER_PAGAMENTOS } from '../pagamento.js';
import { SEM_LASTRO } from './usos.resolver.js';

@output('Quantos são, e quanto somam.', INHERITED)
class QuantidadeETotal {
  @field(() => Int, 'Quantos são.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A sua soma.')
  total!: Centavos;
}

@output('O dinheiro que espera por um servidor.', INHERITED)
class FilasDaArrecadacao extends Object {}

@output('O crédito de um contribuinte, ou de um imóvel sem dono conhecido.', VER_DEBITOS)
export class CreditoDoTitular {
  @field(() => ID, 'O identificador do titular.')
  id!: string;

  @field(() => DinheiroScalar, 'O que o município lhe deve.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia do pagamento mais antigo de que ainda resta crédito.')
  desde!: Data;
}

/** A row for each holder who is owed something, with merged records as one. */
const CREDITOS = sql`(
  select coalesce(c.principal_id, m.titular_id) as id, sum(m.valor)::bigint as valor, min(m.dia) filter (where m.valor > 0) as desde
  from (
    select titular_id, -sum(valor) as valor, min(data_efetiva) as dia from movimento where titular_id is not null
    group by titular_id, pagamento_id having sum(valor) <> 0
  ) m left join contribuinte c on c.id = m.titular_id
  group by 1 having sum(m.valor) > 0) t`;

/** The principal of each open debt of a holder, who is a contribuinte or an origin. */
const abertosDe = (titular: Sql): Sql => sql`(
  select sum(m.valor) as saldo from movimento m where m.debito_id = any(array(
    select id from debito where lancamento_id = any(${lancamentosDoContribuinte(titular)})
    union all select id from debito where origem_id = ${titular}))
  group by m.debito_id having sum(m.valor) > 0) abertos`;

const somaDe = (valor: Sql, from: Sql): Sql =>
  sql`select count(*)::int as quantidade, coalesce(sum(${valor}), 0)::bigint as total from ${from}`;

const abertosPorTitular: Batch<string, QuantidadeETotal> = async (tx, ids) => {
  const somas = await tx.query<QuantidadeETotal & { id: string }>(sql`
    select pai.id, s.* from unnest(${ids}::uuid[]) pai (id), lateral (${somaDe(sql`saldo`, abertosDe(sql`pai.id`))}) s`);
  const porId = indexar(somas, ({ id }) => id);
  return ids.map((id) => garantido(porId.get(id)));
};

const ORDENS = {
  ANTIGOS: { by: sql`t.desde`, type: 'date' },
  MAIOR_VALOR: { by: sql`t.valor`, type: 'bigint', descending: true },
} satisfies Record<string, Order>;
const Ordem = enumOf('OrdemDeCreditos', 'Como ordenar.', {
  ANTIGOS: 'Os que esperam há mais tempo primeiro.',
  MAIOR_VALOR: 'Do maior valor para o menor.',
});

@ArgsType()
class CreditosArgs extends PageArgs {
  @optional(() => String, 'Parte do nome, o CPF ou CNPJ, ou a inscrição do titular.')
  busca?: string | null;

  @optional(() => Boolean, 'Só os de quem tem débito em aberto, ou só os de quem não tem.')
  comDebitos?: boolean | null;

  @optional(() => Ordem, 'Os mais antigos primeiro, se omitida.')
  ordem?: keyof typeof ORDENS | null;
}

const CreditoConnection = connectionOf(CreditoDoTitular);

@Resolver(() => CreditoDoTitular)
export class CreditosResolver {
  @query(() => CreditoConnection, VER_DEBITOS, 'A quem o município deve, por titular.')
  creditos(@Ctx() context: Context, @Args(() => CreditosArgs) args: CreditosArgs) {
    const where = [
      when(
        args.busca?.trim() || undefined,
        (busca) => sql`(
          exists (select from contribuinte where id = t.id and (busca like ${containing(normalizar(busca))} or cpf_cnpj = ${semMascara(busca)}))
          or exists (select from imovel where id = t.id and inscricao = ${busca}))`,
      ),
      when(args.comDebitos, (sim) => sql`exists (select from ${abertosDe(sql`t.id`)}) = ${sim}`),
    ];
    return paginate(context, args, { from: CREDITOS, where, order: ORDENS[args.ordem ?? 'ANTIGOS'] });
  }

  @resolved(() => Contribuinte, 'O titular, se é uma pessoa.', { nullable: true })
  contribuinte(@Root() { id }: CreditoDoTitular, @Ctx() context: Context) {
    return context.load(contribuintePorId, id);
  }

  @resolved(() => Imovel, 'O titular, se é um imóvel.', { nullable: true })
  imovel(@Root() { id }: CreditoDoTitular, @Ctx() context: Context) {
    return context.load(imovelPorId, id);
  }

  @resolved(() => QuantidadeETotal, 'Os seus débitos em aberto, sem acréscimos.')
  emAberto(@Root() { id }: CreditoDoTitular, @Ctx() context: Context) {
    return context.load(abertosPorTitular, id);
  }
}

const somar = async (context: Context, valor: Sql, from: Sql) => (await context.tx()).one(somaDe(valor, from));

@Resolver(() => FilasDaArrecadacao)
export class FilasResolver {
  @query(() => FilasDaArrecadacao, VER_PAGAMENTOS, 'Quanto há em cada fila de trabalho.')
  filasDaArrecadacao() {
    return {};
  }

  @resolved(() => QuantidadeETotal, 'Os pagamentos que esperam identificação, menos o que deles foi restituído.')
  naoIdentificados(@Ctx() context: Context) {
    const espera = sql`(select -sum(valor) from movimento where pagamento_id = t.id and conta = 'nao_identificado')`;
    return somar(context, espera, sql`pagamento t where id = any(${NAO_IDENTIFICADOS})`);
  }

  @resolved(() => QuantidadeETotal, 'Os pagamentos que podem repetir outro.')
  duvidosos(@Ctx() context: Context) {
    return somar(context, sql`valor`, sql`pagamento t where ${DUVIDOSO}`);
  }

  @resolved(() => QuantidadeETotal, 'Os titulares de crédito.', { access: VER_DEBITOS })
  creditos(@Ctx() context: Context) {
    return somar(context, sql`valor`, CREDITOS);
  }

  @resolved(() => QuantidadeETotal, 'Os `usosSemLastro`, pelo valor que tinham.')
  semLastro(@Ctx() context: Context) {
    return somar(context, sql`valor`, sql`uso_de_credito t where ${SEM_LASTRO}`);
  }
}
