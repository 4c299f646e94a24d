import { Ctx, ID, Resolver } from 'type-graphql';
import { exigirSomenteUm, garantido } from '../../kernel/index.js';
import {
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Act,
  type Context,
} from '../../platform/index.js';
import { Dps } from '../nfse/index.js';
import { confirmarNotaAvulsa } from './confirmar.js';
import { desistirDeNotaAvulsa } from './desfecho.js';
import { EMITIR_AVULSAS, PedidoDeNotaAvulsa, pedidoPorId } from './pedido.js';
import { inscricaoNoBalcao } from './prestador.js';
import { alterarNotaAvulsa, pedirNotaAvulsa } from './rascunho.js';

@input('O serviço, e quem o prestou: informe a inscrição ou o contribuinte.')
class PedirNotaAvulsaInput extends Idempotente {
  @optional(() => ID, 'A inscrição do prestador.')
  empresaId?: string | null;

  @optional(() => ID, 'No balcão, a pessoa. Se não tem inscrição ativa, ganha uma de prestador avulso.')
  contribuinteId?: string | null;

  @field(() => Dps, 'O serviço.')
  dps!: Dps;
}

@input('Um pedido de nota avulsa.')
class NotaAvulsaInput extends Idempotente {
  @field(() => ID, 'O pedido.')
  id!: string;
}

@input('O rascunho, e o que ele passa a dizer.')
class AlterarNotaAvulsaInput extends NotaAvulsaInput {
  @field(() => Dps, 'O serviço, inteiro.')
  dps!: Dps;
}

const Payload = payloadOf('NotaAvulsa', 'pedido', () => PedidoDeNotaAvulsa);

async function agir(
  context: Context,
  tipo: string,
  entrada: NotaAvulsaInput,
  ato: (act: Act, id: string) => Promise<void>,
) {
  await context.act(tipo, entrada, async (act) => {
    await ato(act, entrada.id);
    return entrada.id;
  });
  return { pedido: await context.load(pedidoPorId, entrada.id) };
}

@Resolver()
export class AtosDaNotaAvulsaResolver {
  @mutation(() => Payload, EMITIR_AVULSAS, 'Cria o rascunho de uma nota avulsa. Nada é cobrado ainda.')
  async pedirNotaAvulsa(@Ctx() context: Context, @inputArg(() => PedirNotaAvulsaInput) entrada: PedirNotaAvulsaInput) {
    const { empresaId, contribuinteId, dps } = entrada;
    exigirSomenteUm({ empresaId, contribuinteId });
    const id = await context.act('pedirNotaAvulsa', entrada, async (act) =>
      pedirNotaAvulsa(act, empresaId ?? (await inscricaoNoBalcao(act, garantido(contribuinteId))), dps),
    );
    return { pedido: await context.load(pedidoPorId, id) };
  }

  @mutation(() => Payload, EMITIR_AVULSAS, 'Altera o rascunho de uma nota avulsa.')
  alterarNotaAvulsa(@Ctx() context: Context, @inputArg(() => AlterarNotaAvulsaInput) entrada: AlterarNotaAvulsaInput) {
    return agir(context, 'alterarNotaAvulsa', entrada, (act, id) => alterarNotaAvulsa(act, id, entrada.dps));
  }

  @mutation(
    () => Payload,
    EMITIR_AVULSAS,
    'Lança o ISS e dá a guia; sem ISS devido aqui, emite a nota. Também retoma um pedido caducado ou desistido.',
  )
  confirmarNotaAvulsa(@Ctx() context: Context, @inputArg(() => NotaAvulsaInput) entrada: NotaAvulsaInput) {
    return agir(context, 'confirmarNotaAvulsa', entrada, confirmarNotaAvulsa);
  }

  @mutation(
    () => Payload,
    EMITIR_AVULSAS,
    'Encerra um pedido e cancela o seu ISS. O que foi pago em parte vira crédito.',
  )
  desistirDeNotaAvulsa(@Ctx() context: Context, @inputArg(() => NotaAvulsaInput) entrada: NotaAvulsaInput) {
    return agir(context, 'desistirDeNotaAvulsa', entrada, desistirDeNotaAvulsa);
  }
}
