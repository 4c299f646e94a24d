import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { codigoDoCliente } from '../../formats/debito-automatico/index.js';
import { semMascara } from '../../kernel/index.js';
import {
  connectionOf,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Batch,
  type Context,
  type Sql,
} from '../../platform/index.js';
import { Convenio, convenioPorId, nomeDoBanco } from '../guias/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { AdesaoAoDebito, adesaoEmVigorPorImovel, ALTERAR_ADESOES, VER_DEBITO_AUTOMATICO } from './adesao.js';
import { encerrarAdesao, registrarAdesao } from './mudar-adesoes.js';

@input('Uma autorização que o cliente deu ao banco.')
class RegistrarAdesaoAoDebitoInput {
  @field(() => ID, 'O imóvel.')
  imovelId!: string;

  @field(() => ID, 'O convênio de débito automático.')
  convenioId!: string;

  @field(() => String, 'A agência, sem o dígito.')
  agencia!: string;

  @field(() => String, 'A conta, como o banco a escreve.')
  conta!: string;

  @optional(() => String, 'O código que o banco já tem, se veio de outro sistema. Se omitido, o do imóvel.')
  cliente?: string | null;
}

@input('O imóvel que sai do débito automático.')
class EncerrarAdesaoAoDebitoInput {
  @field(() => ID, 'O imóvel.')
  imovelId!: string;

  @optional(() => String, 'Por quê.')
  motivo?: string | null;
}

const AdesaoConnection = connectionOf(AdesaoAoDebito);
const AdesaoPayload = payloadOf('AdesaoAoDebito', 'imovel', () => Imovel);

const bancosConveniados: Batch<string, string[]> = async (tx, chaves) => {
  const bancos = await tx.query<{ banco: string }>(
    sql`select distinct banco from convenio where modalidade = 'debito_automatico' order by 1`,
  );
  return chaves.map(() => bancos.map(({ banco }) => nomeDoBanco(banco)));
};

/** A condition on the adesão `adesao`: by its property's inscrição, or by the code that the bank has. */
export const adesaoProcurada = (adesao: Sql, busca: string): Sql => sql`(
  ltrim(${adesao}.cliente, '0 ') = ${semMascara(busca).replace(/^0+/, '')}
  or ${adesao}.imovel_id in (select id from imovel where inscricao = ${busca} or inscricao_sem_mascara = ${semMascara(busca)}))`;

@Resolver(() => AdesaoAoDebito)
export class AdesoesResolver {
  @query(
    () => AdesaoConnection,
    VER_DEBITO_AUTOMATICO,
    'As adesões ao débito automático, das últimas para as primeiras.',
  )
  adesoesAoDebito(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('emVigor', () => Boolean, 'Só as que valem, ou só as encerradas.') emVigor?: boolean | null,
    @optionalArg('busca', () => String, 'A inscrição do imóvel, ou o código do cliente.') busca?: string | null,
  ) {
    const where = [
      typeof emVigor === 'boolean' ? sql`(t.fim is null) = ${emVigor}` : undefined,
      when(busca?.trim() || null, (texto) => adesaoProcurada(sql`t`, texto)),
    ];
    return paginate(context, page, { from: sql`adesao_ao_debito t`, where, order: NEWEST_FIRST });
  }

  @mutation(() => AdesaoPayload, ALTERAR_ADESOES, 'Põe um imóvel em débito automático, no lugar da adesão que tiver.')
  async registrarAdesaoAoDebito(
    @Ctx() context: Context,
    @inputArg(() => RegistrarAdesaoAoDebitoInput) pedido: RegistrarAdesaoAoDebitoInput,
  ) {
    await context.act('registrarAdesaoAoDebito', pedido, (act) => registrarAdesao(act, pedido));
    return { imovel: await context.load(imovelPorId, pedido.imovelId) };
  }

  @mutation(() => AdesaoPayload, ALTERAR_ADESOES, 'Tira um imóvel do débito automático, e cancela os pedidos a vencer.')
  async encerrarAdesaoAoDebito(
    @Ctx() context: Context,
    @inputArg(() => EncerrarAdesaoAoDebitoInput) pedido: EncerrarAdesaoAoDebitoInput,
  ) {
    await context.act('encerrarAdesaoAoDebito', pedido, (act) => encerrarAdesao(act, pedido));
    return { imovel: await context.load(imovelPorId, pedido.imovelId) };
  }

  @resolved(() => String, 'O nome do banco.')
  async banco(@Root() { convenioId }: AdesaoAoDebito, @Ctx() context: Context) {
    return nomeDoBanco((await context.load(convenioPorId, convenioId))?.banco ?? '');
  }

  @resolved(() => String, 'Os três últimos caracteres da conta, que pode ser de outro dono do imóvel.')
  finalDaConta(@Root() { conta }: AdesaoAoDebito) {
    return semMascara(conta).slice(-3);
  }

  @resolved(() => Imovel, 'O imóvel.')
  imovel(@Root() { imovelId }: AdesaoAoDebito, @Ctx() context: Context) {
    return context.load(imovelPorId, imovelId);
  }

  @resolved(() => Convenio, 'O convênio.')
  convenio(@Root() { convenioId }: AdesaoAoDebito, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }
}

@Resolver(() => Imovel)
export class DebitoAutomaticoDoImovelResolver {
  @resolved(() => String, 'O que se informa ao banco para pôr o imóvel em débito automático. Nunca muda.')
  codigoParaDebito(@Root() { id }: Imovel) {
    return codigoDoCliente(id);
  }

  @resolved(() => [String], 'Os bancos em que se pode pô-lo em débito automático.')
  bancosParaDebito(@Ctx() context: Context) {
    return context.load(bancosConveniados, 'todos');
  }

  @resolved(() => AdesaoAoDebito, 'A sua adesão ao débito automático, se há uma em vigor.', { nullable: true })
  adesaoAoDebito(@Root() { id }: Imovel, @Ctx() context: Context) {
    return context.load(adesaoEmVigorPorImovel, id);
  }
}
