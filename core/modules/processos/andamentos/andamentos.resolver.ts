import { Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  resolved,
  type Context,
} from '../../../platform/index.js';
import { Comunicacao, comunicacaoPorId } from '../../dte/index.js';
import { Peca, pecasPorDono } from '../../pecas/index.js';
import { agirNoProcesso, EscritoNoProcesso } from '../entradas.js';
import { GERIR_PROCESSOS, TRAMITAR } from '../permissoes.js';
import { processoPayload, ProcessoPayload } from '../processo.js';
import { Andamento, desentranhamentoDe } from './andamento.js';
import { desentranhar, despachar, juntarPeticao } from './despachar.js';

@input('Um despacho.')
class DespacharProcessoInput extends EscritoNoProcesso {
  @optional(() => Boolean, 'Se o interessado o vê, e é avisado. Por padrão, não.')
  publico?: boolean | null;
}

@input('O que o interessado traz a um processo.')
class JuntarPeticaoInput extends EscritoNoProcesso {}

@input('Que anexos tirar de um processo.')
class DesentranharAnexosInput extends Idempotente {
  @field(() => ID, 'O andamento que os trouxe.')
  andamentoId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@Resolver(() => Andamento)
export class AndamentosResolver {
  @mutation(() => ProcessoPayload, TRAMITAR, 'Escreve em um processo, sem movê-lo.')
  despacharProcesso(@Ctx() context: Context, @inputArg(() => DespacharProcessoInput) pedido: DespacharProcessoInput) {
    return agirNoProcesso(context, 'despacharProcesso', pedido, despachar);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Junta um texto e documentos do interessado, no portal ou no atendimento.')
  juntarPeticao(@Ctx() context: Context, @inputArg(() => JuntarPeticaoInput) pedido: JuntarPeticaoInput) {
    return agirNoProcesso(context, 'juntarPeticao', pedido, juntarPeticao);
  }

  @mutation(() => ProcessoPayload, GERIR_PROCESSOS, 'Tira de um processo anexos postos por engano. O andamento fica.')
  async desentranharAnexos(
    @Ctx() context: Context,
    @inputArg(() => DesentranharAnexosInput) pedido: DesentranharAnexosInput,
  ) {
    return processoPayload(
      context,
      await context.act('desentranharAnexos', pedido, (act) => desentranhar(act, pedido)),
    );
  }

  @resolved(() => [Peca], 'Os seus termos e anexos.')
  async pecas(@Root() { id }: Andamento, @Ctx() context: Context) {
    const [pecas, retirada] = await Promise.all([context.load(pecasPorDono, id), context.load(desentranhamentoDe, id)]);
    return retirada ? [] : pecas;
  }

  @resolved(() => Boolean, 'Se os seus anexos foram tirados do processo.')
  async desentranhado(@Root() { id }: Andamento, @Ctx() context: Context) {
    return Boolean(await context.load(desentranhamentoDe, id));
  }

  @resolved(() => Comunicacao, 'A mensagem que o levou ao interessado.', { nullable: true })
  comunicacao(@Root() { comunicacaoId }: Andamento, @Ctx() context: Context) {
    return comunicacaoId && context.load(comunicacaoPorId, comunicacaoId);
  }
}
