import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import {
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Context,
} from '../../../platform/index.js';
import { CANCELAR } from '../../lancamentos/index.js';
import { PreviaDaRevisao, previaDaRevisao } from './previa-da-revisao.js';

@input('A revisão cujo efeito se quer ver.')
class SimularRevisaoDoIptuInput {
  @field(() => ID, 'O lançamento.')
  lancamentoId!: string;

  @optional(() => DataScalar, 'O novo primeiro vencimento; o do lançamento revisto, se omitido.')
  primeiroVencimento?: Data | null;
}

const PreviaPayload = payloadOf('SimularRevisaoDoIptu', 'previa', () => PreviaDaRevisao);

@Resolver()
export class RevisaoResolver {
  // A mutation, because it takes the revision's locks and must not run beside other fields of its request.
  @mutation(() => PreviaPayload, CANCELAR, 'Mostra o que `revisarIptu` faria, sem gravar nada.')
  async simularRevisaoDoIptu(
    @Ctx() context: Context,
    @inputArg(() => SimularRevisaoDoIptuInput) pedido: SimularRevisaoDoIptuInput,
  ) {
    return { previa: await previaDaRevisao(await context.release(), pedido) };
  }
}
