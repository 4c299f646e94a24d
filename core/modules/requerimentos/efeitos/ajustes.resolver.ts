import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, rowsBy, sql, type Context } from '../../../platform/index.js';
import { Ajuste, ajustePorId } from '../../ajustes/index.js';
import { Processo } from '../../processos/index.js';

const ajustesPorProcesso = rowsBy<{ ajusteId: string }>('ajuste_do_processo', 'processoId', sql`ajuste_id`);

@Resolver(() => Processo)
export class AjustesDoProcessoResolver {
  @resolved(() => [Ajuste], 'Os ajustes que o seu deferimento pediu, em ordem. Só o último pode estar valendo.')
  async ajustes(@Root() { id }: Processo, @Ctx() context: Context) {
    return (await context.load(ajustesPorProcesso, id)).map(({ ajusteId }) => context.load(ajustePorId, ajusteId));
  }
}
