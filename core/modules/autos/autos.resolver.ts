import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { Processo } from '../processos/index.js';
import { AutoInfracao, autosPorProcesso, ItemDoAuto, itensPorAuto, numeroDoAuto } from './auto.js';

@Resolver(() => AutoInfracao)
export class AutosResolver {
  @resolved(() => String, 'O número, como `4/2027`.')
  numero(@Root() auto: AutoInfracao) {
    return numeroDoAuto(auto);
  }

  @resolved(() => [ItemDoAuto], 'Os seus itens.')
  itens(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return context.load(itensPorAuto, id);
  }
}

@Resolver(() => Processo)
export class AutosDoProcessoResolver {
  @resolved(() => [AutoInfracao], 'Os autos de infração lavrados nele.')
  autos(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(autosPorProcesso, id);
  }
}
