import { Ctx, Resolver, Root } from 'type-graphql';
import type { Mes } from '../../kernel/index.js';
import {
  arg,
  MesScalar,
  mutation,
  query,
  resolved,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { caminhoDoDemonstrativo } from './arquivos.js';
import { demonstrativoDe } from './demonstrativo.js';
import { DemonstrativoDoEstoque } from './demonstrativo.types.js';
import { apurarEstoque } from './fechar-meses.js';
import { VER_ESTOQUE } from './itens.js';

@Resolver(() => DemonstrativoDoEstoque)
export class DemonstrativoDoEstoqueResolver {
  @query(
    () => DemonstrativoDoEstoque,
    VER_ESTOQUE,
    'O movimento da dívida ativa. Nulo se nenhum dos meses foi apurado.',
    {
      nullable: true,
    },
  )
  async demonstrativoDoEstoque(
    @Ctx() context: Context,
    @arg('de', () => MesScalar, 'O primeiro mês.') de: Mes,
    @arg('ate', () => MesScalar, 'O último.') ate: Mes,
  ) {
    return demonstrativoDe(await context.tx(), de, ate);
  }

  @resolved(() => String, 'Onde baixá-lo para imprimir.')
  pdf(@Root() demonstrativo: DemonstrativoDoEstoque, @Ctx() { session }: Context) {
    return caminhoDoDemonstrativo(session, demonstrativo, 'pdf');
  }

  @resolved(() => String, 'Onde baixá-lo como planilha.')
  csv(@Root() demonstrativo: DemonstrativoDoEstoque, @Ctx() { session }: Context) {
    return caminhoDoDemonstrativo(session, demonstrativo, 'csv');
  }

  @mutation(() => TarefaPayload, VER_ESTOQUE, 'Fecha os meses que acabaram, e apura de novo o atual.')
  async apurarEstoque(@Ctx() context: Context) {
    const id = await context.act(apurarEstoque.tipo, {}, (act) => startTarefa(act, apurarEstoque, {}));
    return tarefaPayload(context, id);
  }
}
