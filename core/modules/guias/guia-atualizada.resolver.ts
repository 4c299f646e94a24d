import { ID, Resolver, Root } from 'type-graphql';
import { encontrado } from '../../kernel/index.js';
import { arg, follow, read, subscription, topics, type Context } from '../../platform/index.js';
import { Guia, guiaPorId, VER_GUIAS } from './guia.js';
import { retratoDaGuia } from './situacao.js';

async function mudancasDe(context: Context, { id }: { id: string }) {
  const [achada] = await read(context.session, (tx) => guiaPorId(tx, [id]));
  const guia = encontrado(achada, 'a guia', 'id');
  let enviada: string | undefined;
  return follow<Guia>(
    context,
    topics.events(context.session.tenant.id),
    async (tx) => {
      const anterior = enviada;
      enviada = await retratoDaGuia(tx, guia.id);
      return { values: enviada === anterior ? [] : [guia], next: 'wait' };
    },
    () => VER_GUIAS,
  );
}

@Resolver()
export class GuiaAtualizadaResolver {
  @subscription(() => Guia, VER_GUIAS, 'Uma guia, agora e a cada mudança de situação ou de códigos.', mudancasDe)
  guiaAtualizada(@Root() guia: Guia, @arg('id', () => ID, 'A guia.') _id: string) {
    return guia;
  }
}
