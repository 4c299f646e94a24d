import { Ctx, Resolver, Root } from 'type-graphql';
import { garantido, type Data } from '../../kernel/index.js';
import { CITIZEN, DataScalar, field, optional, output, query, resolved, type Context } from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { representacoesDe } from './representacoes.js';

@output('Um contribuinte por quem a conta age.', CITIZEN)
export class Representacao {
  @field(() => [String], 'Os códigos do que a conta pode. Só um vínculo tem `procuracoes`.')
  poderes!: readonly string[];

  @optional(() => DataScalar, 'O último dia da procuração; nulo se a conta tem um vínculo.')
  validaAte!: Data | null;

  id!: string;
}

@Resolver(() => Representacao)
export class RepresentacoesResolver {
  @query(() => [Representacao], CITIZEN, 'Por quem a conta age hoje: os seus vínculos, e depois as procurações.')
  async representacoes(@Ctx() context: Context) {
    const { id, representacoes = [] } = context.session.actor;
    // One that began after the request did is not yet the actor's.
    const todas = await representacoesDe(await context.tx(), garantido(id));
    return todas.filter((uma) => representacoes.some((doAutor) => doAutor.id === uma.id));
  }

  @resolved(() => Contribuinte, 'A pessoa, e o caminho para tudo o que é dela.')
  contribuinte(@Root() { id }: Representacao, @Ctx() context: Context) {
    return context.load(contribuintePorId, id);
  }
}
