import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Convenio, convenioPorId } from '../guias/index.js';
import { Receita, receitaPorCodigo } from '../parametros/index.js';
import { lancarIngresso } from './ingressos.js';
import { LANCAR_INGRESSOS, VER_TESOURARIA } from './permissoes.js';

@output('Uma transferência, um ingresso extraorçamentário ou outra receita sem guia, lançada à mão.', VER_TESOURARIA)
class Ingresso {
  @field(() => ID, 'O identificador, que é também o do seu pagamento: `estornarPagamento` o aceita.')
  id!: string;

  @field(() => DinheiroScalar, 'O valor.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia em que o dinheiro entrou.')
  recebidoEm!: Data;

  @field(() => DataScalar, 'O dia em que entrou no razão.')
  diaContabil!: Data;

  @field(() => String, 'O que o comprova, como o número do aviso de crédito.')
  documento!: string;

  @field(() => Boolean, 'Se foi estornado.')
  estornado!: boolean;

  codigoDaReceita!: string;
  convenioId!: string | null;
  estornoId!: string | null;
  atoId!: string;
}

@input('Dinheiro que entrou sem guia e fora dos retornos.')
class LancarIngressoInput extends Idempotente {
  @field(() => String, 'O código de uma das receitas que o município criou.')
  receita!: string;

  @field(() => DinheiroScalar, 'O valor.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia em que o dinheiro entrou. No razão, entra no dia que está aberto.')
  recebidoEm!: Data;

  @field(() => String, 'O que o comprova, com até 60 caracteres.')
  documento!: string;

  @field(() => String, 'A que se refere.')
  motivo!: string;

  @optional(() => ID, 'O convênio em cuja conta caiu. Omita-o para o caixa e as outras contas da prefeitura.')
  convenioId?: string | null;
}

const IngressoConnection = connectionOf(Ingresso);
const IngressoPayload = payloadOf('Ingresso', 'ingresso', () => Ingresso);

const INGRESSOS = sql`(
  select i.id, i.receita as codigo_da_receita, i.ato_id, p.valor, p.pago_em as recebido_em, p.dia_contabil,
    p.referencia as documento, p.convenio_id, p.estorno_id, p.estorno_id is not null as estornado
  from ingresso i join pagamento p on p.id = i.id) t`;

@Resolver(() => Ingresso)
export class IngressosResolver {
  @query(() => IngressoConnection, VER_TESOURARIA, 'Os ingressos, dos lançados por último para os primeiros.')
  ingressos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('receita', () => String, 'Só os desta receita.') receita?: string | null,
    @optionalArg('de', () => DataScalar, 'Só os recebidos a partir deste dia.') de?: Data | null,
    @optionalArg('ate', () => DataScalar, 'Só os recebidos até este dia.') ate?: Data | null,
    @optionalArg('documento', () => String, 'Só aqueles cujo documento contém este texto.') documento?: string | null,
  ) {
    const where = [
      when(receita, (codigo) => sql`t.codigo_da_receita = ${codigo}`),
      when(de, (dia) => sql`t.recebido_em >= ${dia}`),
      when(ate, (dia) => sql`t.recebido_em <= ${dia}`),
      when(documento, (texto) => sql`strpos(lower(t.documento), lower(${texto})) > 0`),
    ];
    return paginate(context, page, { from: INGRESSOS, where, order: NEWEST_FIRST });
  }

  @mutation(() => IngressoPayload, LANCAR_INGRESSOS, 'Lança uma transferência ou outro ingresso sem guia.')
  async lancarIngresso(@Ctx() context: Context, @inputArg(() => LancarIngressoInput) pedido: LancarIngressoInput) {
    const id = await context.act('lancarIngresso', pedido, (act) => lancarIngresso(act, pedido));
    return { ingresso: await (await context.tx()).one<Ingresso>(sql`select * from ${INGRESSOS} where id = ${id}`) };
  }

  @resolved(() => Receita, 'A receita.')
  receita(@Root() { codigoDaReceita }: Ingresso, @Ctx() context: Context) {
    return context.load(receitaPorCodigo, codigoDaReceita);
  }

  @resolved(() => Convenio, 'O convênio em cuja conta caiu.', { nullable: true })
  convenio(@Root() { convenioId }: Ingresso, @Ctx() context: Context) {
    return convenioId && context.load(convenioPorId, convenioId);
  }

  @resolved(() => Ato, 'O lançamento, com o seu autor e o seu motivo.')
  ato(@Root() { atoId }: Ingresso, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @resolved(() => Ato, 'O estorno, se houve.', { nullable: true })
  estorno(@Root() { estornoId }: Ingresso, @Ctx() context: Context) {
    return estornoId && context.load(atoPorId, estornoId);
  }
}
