import { Ctx, ID, Resolver } from 'type-graphql';
import { encontrado, somar, type Centavos } from '../../../kernel/index.js';
import {
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  optional,
  output,
  query,
  type Context,
} from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { LAVRAR_AUTOS } from '../permissoes.js';
import { apurarItens, ItemSimulado } from './apurar.js';
import { ItemDoAutoInput } from './entradas.js';

@input('Os itens de um auto que se pensa em lavrar.')
class SimularAutoInput {
  @optional(() => ID, 'O autuado. Com ele, procuram-se períodos já exigidos e reincidência.')
  contribuinteId?: string | null;

  @field(() => [ItemDoAutoInput], 'Os itens.')
  itens!: ItemDoAutoInput[];
}

@output('O que um auto exigiria, se fosse lavrado hoje.', INHERITED)
export class AutoSimulado {
  @field(() => [ItemSimulado], 'Cada item.')
  itens!: readonly ItemSimulado[];

  @field(() => DinheiroScalar, 'O tributo, sem acréscimos.')
  tributo!: Centavos;

  @field(() => DinheiroScalar, 'A sua correção e os seus juros, até hoje.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'As multas.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'A soma.')
  total!: Centavos;
}

@Resolver()
export class SimulacaoDoAutoResolver {
  @query(() => AutoSimulado, LAVRAR_AUTOS, 'Confere e calcula os itens de um auto, como na lavratura. Nada é gravado.')
  async simularAuto(@Ctx() context: Context, @inputArg(() => SimularAutoInput) pedido: SimularAutoInput) {
    const { contribuinteId: id } = pedido;
    const pessoa = id
      ? encontrado(await context.load(contribuintePorId, id), 'o contribuinte', 'contribuinteId')
      : null;
    const itens = await apurarItens(await context.tx(), pedido.itens, pessoa?.id);
    const soma = (parte: Exclude<keyof AutoSimulado, 'itens'>) => somar(itens, (item) => item[parte]);
    return {
      itens,
      tributo: soma('tributo'),
      acrescimos: soma('acrescimos'),
      multa: soma('multa'),
      total: soma('total'),
    };
  }
}
