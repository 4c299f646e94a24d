import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { idsDe, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  resolved,
  rowBy,
  type Context,
} from '../../platform/index.js';
import {
  Bloqueio,
  bloqueiosPorDebito,
  CausaDeSuspensaoEnum,
  levantarSuspensao,
  suspenderDebitos,
  type CausaDeSuspensao,
} from './bloqueios.js';
import { Debito } from './debito.js';

export const SUSPENDER = 'debitos.suspender';

@input('Débitos cuja exigibilidade fica suspensa.')
class SuspenderDebitosInput extends Idempotente {
  @field(() => [ID], 'Os débitos.')
  debitoIds!: string[];

  @field(() => CausaDeSuspensaoEnum, 'A causa.')
  causa!: CausaDeSuspensao;

  @field(() => String, 'O número do processo, ou a norma.')
  processo!: string;

  @optional(() => DataScalar, 'O primeiro dia; hoje, se omitido.')
  inicio?: Data | null;

  @optional(() => String, 'A justificativa, para a auditoria.')
  motivo?: string;
}

@input('A suspensão que acabou.')
class LevantarSuspensaoInput {
  @field(() => [ID], 'O bloqueio de cada débito.')
  bloqueioIds!: string[];

  @optional(() => String, 'A justificativa, para a auditoria.')
  motivo?: string;
}

const bloqueioPorId = rowBy<Bloqueio>('bloqueio');
const BloqueiosPayload = payloadOf('Bloqueios', 'bloqueios', () => [Bloqueio]);

@Resolver(() => Debito)
export class BloqueiosResolver {
  @resolved(() => [Bloqueio], 'Os seus bloqueios, vigentes ou já levantados.')
  bloqueios(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(bloqueiosPorDebito, id);
  }

  @mutation(
    () => BloqueiosPayload,
    SUSPENDER,
    'Suspende a exigibilidade (CTN, art. 151). Os acréscimos seguem correndo.',
  )
  async suspenderDebitos(
    @Ctx() context: Context,
    @inputArg(() => SuspenderDebitosInput) pedido: SuspenderDebitosInput,
  ) {
    const ids = await context.act('suspenderDebitos', pedido, async (act) =>
      idsDe(await suspenderDebitos(act, pedido)),
    );
    return { bloqueios: await bloqueioPorId(await context.tx(), ids) };
  }

  @mutation(() => BloqueiosPayload, SUSPENDER, 'Torna os débitos exigíveis de novo, a partir de hoje.')
  async levantarSuspensao(
    @Ctx() context: Context,
    @inputArg(() => LevantarSuspensaoInput) pedido: LevantarSuspensaoInput,
  ) {
    return {
      bloqueios: await context.act('levantarSuspensao', pedido, (act) => levantarSuspensao(act, pedido.bloqueioIds)),
    };
  }
}
