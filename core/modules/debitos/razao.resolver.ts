import { Args, Ctx, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  OLDEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  sql,
  under,
  when,
  type Batch,
  type Context,
  type Scope,
  type Sql,
} from '../../platform/index.js';
import { Contribuinte, idsDoContribuinte } from '../contribuintes/index.js';
import { Imovel } from '../imoveis/index.js';
import { Debito, debitoPorId, VER_DEBITOS } from './debito.js';
import { ultimoDiaFechado } from './dia-contabil.js';
import { CONTRAPARTIDAS, Movimento } from './movimento.js';
import { creditoDe } from './saldos.js';

const Contrapartida = enumOf('Contrapartida', 'O outro lado de um movimento.', {
  lancado: 'O que o município lançou, acresceu ou cancelou.',
  perdoado: 'Aquilo de que o município abriu mão.',
  banco: 'O dinheiro que o banco recebeu.',
  compensado: 'O outro lado da mesma compensação: os dois somam zero.',
  restituido: 'O dinheiro que o município devolveu.',
});

@output(
  'As contas do município ao fim de um dia. Lançado − perdoado − recebido + restituído = a receber − créditos − não identificado − receita direta.',
  INHERITED,
)
class PosicaoDoRazao {
  @field(() => DinheiroScalar, 'O principal lançado e os acréscimos fixados, menos os cancelamentos.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'Os descontos e resíduos perdoados.')
  perdoado!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro recebido, menos os estornos.')
  recebido!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro devolvido.')
  restituido!: Centavos;

  @field(() => DinheiroScalar, 'Os créditos que pagaram débitos. Fica fora da equação, pois só muda de conta.')
  compensado!: Centavos;

  @field(() => DinheiroScalar, 'O saldo dos débitos, sem acréscimos.')
  aReceber!: Centavos;

  @field(() => DinheiroScalar, 'O que o município deve aos contribuintes.')
  creditos!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro que não se sabe de quem é.')
  naoIdentificado!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro que entrou como receita, sem débito.')
  receitaDireta!: Centavos;

  @optional(() => DataScalar, 'O último dia contábil fechado.')
  fechadoAte!: Data | null;
}

export const MovimentoConnection = connectionOf(Movimento);

export const listarMovimentos = (context: Context, page: PageArgs, scope: Scope) =>
  paginate(context, page, { from: sql`movimento t`, order: OLDEST_FIRST, scope });

const tiposDe = (lado: string) => Object.entries(CONTRAPARTIDAS).flatMap(([tipo, seu]) => (seu === lado ? tipo : []));
const soma = (condicao: Sql) => sql`coalesce(sum(valor) filter (where ${condicao}), 0)::bigint`;

const creditoPor =
  (titulares: Sql): Batch<string, Centavos> =>
  async (tx, ids) => {
    const linhas = await tx.query<{ credito: Centavos }>(
      sql`select ${creditoDe(titulares)} as credito from unnest(${ids}::uuid[]) with ordinality pai (id, n) order by n`,
    );
    return linhas.map(({ credito }) => credito);
  };
const creditoPorContribuinte = creditoPor(idsDoContribuinte(PARENT));
const creditoPorOrigem = creditoPor(sql`(${PARENT})`);

@Resolver(() => Movimento)
export class RazaoResolver {
  @query(() => PosicaoDoRazao, VER_DEBITOS, 'A posição do razão, hoje ou em qualquer dia passado.')
  async razao(
    @Ctx() context: Context,
    @optionalArg('em', () => DataScalar, 'O dia contábil. Se omitido, conta tudo.') em?: Data | null,
  ): Promise<PosicaoDoRazao> {
    const tx = await context.tx();
    const posicao = await tx.one<PosicaoDoRazao>(sql`
      select ${soma(sql`tipo = any(${tiposDe('lancado')})`)} as lancado,
        -${soma(sql`tipo = any(${tiposDe('perdoado')})`)} as perdoado,
        -${soma(sql`tipo = any(${tiposDe('banco')})`)} as recebido,
        ${soma(sql`tipo = any(${tiposDe('restituido')})`)} as restituido,
        -${soma(sql`tipo = any(${tiposDe('compensado')}) and conta = 'debito'`)} as compensado,
        ${soma(sql`conta = 'debito'`)} as a_receber,
        -${soma(sql`titular_id is not null`)} as creditos,
        -${soma(sql`conta = 'nao_identificado'`)} as nao_identificado,
        -${soma(sql`conta = 'receita'`)} as receita_direta
      from movimento where ${when(em, (dia) => sql`dia_contabil <= ${dia}`) ?? sql`true`}`);
    return { ...posicao, fechadoAte: await ultimoDiaFechado(tx) };
  }

  @resolved(() => Contrapartida, 'Contra o que ele se equilibra.')
  contrapartida(@Root() { tipo }: Movimento) {
    return CONTRAPARTIDAS[tipo];
  }

  @resolved(() => Debito, 'O débito, se a conta é um.', { nullable: true })
  debito(@Root() { debitoId }: Movimento, @Ctx() context: Context) {
    return debitoId && context.load(debitoPorId, debitoId);
  }

  @resolved(() => Ato, 'O ato que o gerou, com o seu autor.')
  ato(@Root() { atoId }: Movimento, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Debito)
export class MovimentosDoDebitoResolver {
  @resolved(() => MovimentoConnection, 'Tudo o que mexeu no seu saldo, em ordem.')
  movimentos(@Root() { id }: Debito, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return listarMovimentos(context, page, under('debitoId', id));
  }
}

@Resolver(() => Contribuinte)
export class CreditoDoContribuinteResolver {
  @resolved(
    () => DinheiroScalar,
    'O que o município lhe deve. Negativo, se lhe restituiu um pagamento depois estornado.',
    { access: VER_DEBITOS },
  )
  credito(@Root() { id }: Contribuinte, @Ctx() context: Context) {
    return context.load(creditoPorContribuinte, id);
  }
}

@Resolver(() => Imovel)
export class CreditoDoImovelResolver {
  @resolved(() => DinheiroScalar, 'O que foi pago a mais quando não tinha dono conhecido.', { access: VER_DEBITOS })
  credito(@Root() { id }: Imovel, @Ctx() context: Context) {
    return context.load(creditoPorOrigem, id);
  }
}
