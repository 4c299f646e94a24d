import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { formatarReais } from '../../kernel/index.js';
import {
  Ato,
  atoPorId,
  connectionOf,
  field,
  input,
  inputArg,
  mutation,
  OLDEST_FIRST,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { Pagamento, pagamentoPorId } from '../arrecadacao/index.js';
import { A_CONFERIR, AndamentoDoProtesto, andamentoPorId, conferirAndamento } from './andamento.js';
import { ArquivoDaCra, arquivoDaCraPorId } from './cra/arquivo.js';
import { nomeDaComarca } from './cra/comarcas.js';
import { GERIR_PROTESTOS, VER_PROTESTOS } from './permissoes.js';
import { Protesto, protestoPorId } from './protesto.js';

@input('Uma pendência que foi resolvida.')
class ConferirAndamentoDoProtestoInput {
  @field(() => ID, 'O andamento.')
  id!: string;

  @field(() => String, 'O que foi feito.')
  motivo!: string;
}

const AndamentoConnection = connectionOf(AndamentoDoProtesto);
const AndamentoPayload = payloadOf('ConferirAndamentoDoProtesto', 'andamento', () => AndamentoDoProtesto);

@Resolver(() => AndamentoDoProtesto)
export class AndamentosResolver {
  @query(() => AndamentoConnection, VER_PROTESTOS, 'O que a CRA e os cartórios disseram e espera por um servidor.')
  pendenciasDoProtesto(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`andamento_do_protesto t`, where: [A_CONFERIR], order: OLDEST_FIRST });
  }

  @mutation(() => AndamentoPayload, GERIR_PROTESTOS, 'Tira uma pendência da lista.')
  async conferirAndamentoDoProtesto(
    @Ctx() context: Context,
    @inputArg(() => ConferirAndamentoDoProtestoInput) pedido: ConferirAndamentoDoProtestoInput,
  ) {
    await context.act('conferirAndamentoDoProtesto', pedido, (act) => conferirAndamento(act, pedido));
    return { andamento: await context.load(andamentoPorId, pedido.id) };
  }

  @resolved(() => Protesto, 'O título; nulo se o cartório fala de um que não se conhece.', { nullable: true })
  protesto(@Root() { protestoId }: AndamentoDoProtesto, @Ctx() context: Context) {
    return protestoId && context.load(protestoPorId, protestoId);
  }

  @resolved(() => String, 'Como a linha do arquivo identifica o título, se veio de um.', { nullable: true })
  tituloInformado(@Root() { linha }: AndamentoDoProtesto, @Ctx() context: Context) {
    if (!linha) return null;
    const partes = [
      linha.nossoNumero && `nosso número ${linha.nossoNumero}`,
      linha.protocolo && `protocolo ${linha.protocolo}`,
      formatarReais(BigInt(linha.saldo)),
    ];
    return [`${nomeDaComarca(context.session, linha.comarca)}, cartório ${linha.cartorio}`, ...partes]
      .filter(Boolean)
      .join(', ');
  }

  @resolved(() => ArquivoDaCra, 'O arquivo em que foi ou veio.', { nullable: true })
  arquivo(@Root() { arquivoId }: AndamentoDoProtesto, @Ctx() context: Context) {
    return arquivoId && context.load(arquivoDaCraPorId, arquivoId);
  }

  @resolved(() => Pagamento, 'O dinheiro que trouxe.', { nullable: true })
  pagamento(@Root() { pagamentoId }: AndamentoDoProtesto, @Ctx() context: Context) {
    return pagamentoId && context.load(pagamentoPorId, pagamentoId);
  }

  @resolved(() => Boolean, 'Se tem uma pendência que ninguém conferiu.')
  aConferir(@Root() { pendencia, conferenciaId }: AndamentoDoProtesto) {
    return pendencia !== null && conferenciaId === null;
  }

  @resolved(() => Ato, 'Quem conferiu a pendência, e o que fez.', { nullable: true })
  conferencia(@Root() { conferenciaId }: AndamentoDoProtesto, @Ctx() context: Context) {
    return conferenciaId && context.load(atoPorId, conferenciaId);
  }

  @resolved(() => Ato, 'Quem o registrou, e quando.')
  ato(@Root() { atoId }: AndamentoDoProtesto, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}
