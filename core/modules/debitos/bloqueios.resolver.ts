import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { Bloqueio, bloqueiosPorDebito } from './bloqueios.js';
import { Debito } from './debito.js';

@Resolver(() => Debito)
export class BloqueiosResolver {
  @resolved(() => [Bloqueio], 'Os seus bloqueios, vigentes ou já levantados.')
  bloqueios(@Root() { id }: Debito, @Ctx() context: Context) {
    return context.load(bloqueiosPorDebito, id);
  }
}
