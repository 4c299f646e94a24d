import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido } from '../../../kernel/index.js';
import {
  CITIZEN,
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
  rowBy,
  sql,
  when,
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

@input('Que rascunhos listar.')
class FiltroDeRascunhos {
  @optional(() => ID, 'Só este.')
  id?: string | null;
}

const RascunhoConnection = connectionOf(RascunhoDePedido);
const SalvarPayload = payloadOf('SalvarRascunhoDePedido', 'rascunho', () => RascunhoDePedido);
const DescartarPayload = payloadOf('DescartarRascunhoDePedido', 'rascunhoId', () => ID);

const rascunhoPorId = rowBy<RascunhoDePedido>('rascunho_de_pedido');

@Resolver(() => RascunhoDePedido)
export class RascunhosResolver {
  @query(() => RascunhoConnection, CITIZEN, 'Os rascunhos da conta, em nome de quem ela ainda pode pedir.')
  async rascunhosDePedido(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeRascunhos, 'Quais listar.') filtro?: FiltroDeRascunhos | null,
  ) {
    const where = [sql`t.expira_em > ${(await context.tx()).agora}`, when(filtro?.id, (id) => sql`t.id = ${id}`)];
    return paginate(context, page, { from: sql`rascunho_de_pedido t`, where, order: NEWEST_FIRST });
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
