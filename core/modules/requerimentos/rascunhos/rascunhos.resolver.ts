import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido } from '../../../kernel/index.js';
import {
  arg,
  CITIZEN,
  connectionOf,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  rowBy,
  sql,
  type Context,
} from '../../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../../contribuintes/index.js';
import { AbrirProcessoInput, processoPayload, ProcessoPayload, tipoPorCodigo } from '../../processos/index.js';
import { descartarRascunho, enviarRascunho, salvarRascunho } from './guardar.js';
import { RascunhoDePedido } from './rascunho.js';

@input('Um pedido incompleto, com tudo o que se quer guardar dele.')
class SalvarRascunhoDePedidoInput extends AbrirProcessoInput {
  @optional(() => ID, 'O rascunho a substituir. Sem ele, cria-se um.')
  rascunhoId?: string | null;
}

@input('Um pedido completo, que começou como rascunho.')
class EnviarRascunhoDePedidoInput extends AbrirProcessoInput {
  @field(() => ID, 'O rascunho, que é apagado.')
  rascunhoId!: string;
}

@input('O rascunho a apagar.')
class DescartarRascunhoDePedidoInput {
  @field(() => ID, 'O rascunho.')
  rascunhoId!: string;
}

const RascunhoConnection = connectionOf(RascunhoDePedido);
const SalvarPayload = payloadOf('SalvarRascunhoDePedido', 'rascunho', () => RascunhoDePedido);
const DescartarPayload = payloadOf('DescartarRascunhoDePedido', 'rascunhoId', () => ID);

const rascunhoPorId = rowBy<RascunhoDePedido>('rascunho_de_pedido');

@Resolver(() => RascunhoDePedido)
export class RascunhosResolver {
  @query(() => RascunhoConnection, CITIZEN, 'Os rascunhos da conta, em nome de quem ela ainda pode pedir.')
  async rascunhosDePedido(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const where = [sql`t.expira_em > ${(await context.tx()).agora}`];
    return paginate(context, page, { from: sql`rascunho_de_pedido t`, where, order: NEWEST_FIRST });
  }

  @query(() => RascunhoDePedido, CITIZEN, 'Um desses rascunhos.', { nullable: true })
  async rascunhoDePedido(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    const [rascunho, { agora }] = [await context.load(rascunhoPorId, id), await context.tx()];
    return rascunho && rascunho.expiraEm > agora ? rascunho : null;
  }

  @mutation(() => SalvarPayload, CITIZEN, 'Guarda um pedido para depois, com os seus arquivos. A prefeitura não o vê.')
  async salvarRascunhoDePedido(
    @Ctx() context: Context,
    @inputArg(() => SalvarRascunhoDePedidoInput) pedido: SalvarRascunhoDePedidoInput,
  ) {
    const id = await context.act('salvarRascunhoDePedido', pedido, (act) => salvarRascunho(act, pedido));
    return { rascunho: await context.load(rascunhoPorId, id) };
  }

  @mutation(() => ProcessoPayload, CITIZEN, 'Abre o processo e apaga o rascunho, em um só ato.')
  async enviarRascunhoDePedido(
    @Ctx() context: Context,
    @inputArg(() => EnviarRascunhoDePedidoInput) pedido: EnviarRascunhoDePedidoInput,
  ) {
    const id = await context.act('enviarRascunhoDePedido', pedido, (act) => enviarRascunho(act, pedido));
    return processoPayload(context, id);
  }

  @mutation(() => DescartarPayload, CITIZEN, 'Apaga um rascunho e os seus arquivos.')
  async descartarRascunhoDePedido(
    @Ctx() context: Context,
    @inputArg(() => DescartarRascunhoDePedidoInput) pedido: DescartarRascunhoDePedidoInput,
  ) {
    await context.act('descartarRascunhoDePedido', pedido, (act) => descartarRascunho(act, pedido.rascunhoId));
    return { rascunhoId: pedido.rascunhoId };
  }

  @resolved(() => String, 'O nome do serviço.')
  async nomeDoTipo(@Root() { tipo }: RascunhoDePedido, @Ctx() context: Context) {
    return garantido(await context.load(tipoPorCodigo, tipo)).nome;
  }

  @resolved(() => Contribuinte, 'Em nome de quem se pedirá.')
  contribuinte(@Root() { contribuinteId }: RascunhoDePedido, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}
