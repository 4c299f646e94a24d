import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { field, input, inputArg, mutation, payloadOf, query, resolved, type Context } from '../../platform/index.js';
import { processarRetorno, VER_PAGAMENTOS } from '../arrecadacao/index.js';
import { descreverLacuna, justificarLacuna, LacunaDeRetornos, lacunasDe } from './lacunas.js';

@input('Uma lacuna cujos retornos não virão.')
class JustificarLacunaInput {
  @field(() => ID, 'O retorno que veio depois dela.')
  retornoId!: string;

  @field(() => String, 'O que o banco disse.')
  motivo!: string;
}

const LacunasPayload = payloadOf('JustificarLacuna', 'lacunas', () => [LacunaDeRetornos]);

@Resolver(() => LacunaDeRetornos)
export class LacunasResolver {
  @query(() => [LacunaDeRetornos], VER_PAGAMENTOS, 'Os retornos que faltam, e que ninguém justificou.')
  async lacunasDeRetornos(@Ctx() context: Context) {
    return lacunasDe(await context.tx());
  }

  @resolved(() => String, 'O que falta, em uma frase.')
  descricao(@Root() lacuna: LacunaDeRetornos) {
    return descreverLacuna(lacuna);
  }

  @mutation(() => LacunasPayload, processarRetorno.permissao, 'Tira uma lacuna dos avisos, e dá as que restam.')
  async justificarLacuna(
    @Ctx() context: Context,
    @inputArg(() => JustificarLacunaInput) pedido: JustificarLacunaInput,
  ) {
    await context.act('justificarLacuna', pedido, (act) => justificarLacuna(act, pedido));
    return { lacunas: await this.lacunasDeRetornos(context) };
  }
}
