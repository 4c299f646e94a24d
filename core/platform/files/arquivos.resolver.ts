import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { arg, query, resolved, SIGNED_IN } from '../graphql/decorators.js';
import { Arquivo, filePath, requireFile } from './arquivo.js';

@Resolver(() => Arquivo)
export class ArquivosResolver {
  @query(() => Arquivo, SIGNED_IN, 'Um arquivo, pelo id.')
  async arquivo(@Ctx() context: Context, @arg('id', () => ID, 'O arquivo.') id: string) {
    return requireFile(await context.tx(), id, 'id');
  }

  @resolved(() => String, 'O caminho de onde baixá-lo, com a mesma credencial.')
  url(@Root() { id }: Arquivo, @Ctx() { session }: Context) {
    return filePath(session, id);
  }
}
