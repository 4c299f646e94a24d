import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  resolved,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Comunicacao, comunicacaoLegivelPorId } from '../dte/index.js';
import { Lancamento, LancamentoPayload, lancamentoPorId, LANCAR } from './lancamento.js';
import { lancamentosDoDte, mensagensPorLancamento, notificarPeloDte } from './pelo-dte.js';

@input('O lançamento a notificar.')
class NotificarPeloDteInput extends Idempotente {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;
}

const notificavel: Batch<string, boolean> = async (tx, ids) => {
  const doDte = await lancamentosDoDte(tx, ids);
  return ids.map((id) => doDte.some(({ lancamento, enviado }) => lancamento.id === id && !enviado));
};

@Resolver(() => Lancamento)
export class LancamentoNoDteResolver {
  @mutation(() => LancamentoPayload, LANCAR, 'Envia ao DT-e a notificação de um lançamento. Ela conta da ciência.')
  async notificarPeloDte(
    @Ctx() context: Context,
    @inputArg(() => NotificarPeloDteInput) pedido: NotificarPeloDteInput,
  ) {
    await context.act('notificarPeloDte', pedido, (act) => notificarPeloDte(act, pedido.lancamentoId));
    return { lancamento: await context.load(lancamentoPorId, pedido.lancamentoId) };
  }

  @resolved(() => Boolean, 'Se `notificarPeloDte` o aceita.')
  notificavelPeloDte(@Root() { id }: Lancamento, @Ctx() context: Context) {
    return context.load(notificavel, id);
  }

  @resolved(() => Comunicacao, 'A última mensagem do DT-e que o notifica.', { nullable: true })
  async comunicacao(@Root() { id }: Lancamento, @Ctx() context: Context) {
    const ultima = (await context.load(mensagensPorLancamento, id)).at(-1);
    return ultima && context.load(comunicacaoLegivelPorId, ultima.id);
  }
}
