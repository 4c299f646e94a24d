import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data, Mes } from '../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  output,
  payloadOf,
  type Context,
} from '../../platform/index.js';
import { EMITIR_GUIAS, Guia, guiaPorId } from '../guias/index.js';
import { Declaracao } from './declaracao.js';
import { emitirGuiaDoIss } from './emitir-guia-do-iss.js';
import { encerrarDeclaracao } from './encerrar.js';
import { ENCERRAR_DECLARACOES } from './mes.js';
import { retificarDeclaracao } from './reabrir.js';

@input('O mês de uma empresa.')
abstract class MesDaEmpresaInput extends Idempotente {
  @field(() => ID, 'A inscrição.')
  empresaId!: string;

  @field(() => MesScalar, 'A competência.')
  mes!: Mes;
}

@input('O mês a encerrar.')
class EncerrarDeclaracaoInput extends MesDaEmpresaInput {
  @optional(
    () => Boolean,
    'Se verdadeiro, recusa o mês que tem movimento. Um mês vazio fica sem movimento de todo modo.',
  )
  semMovimento?: boolean | null;
}

@input('O mês a reabrir.')
class RetificarDeclaracaoInput extends MesDaEmpresaInput {
  @field(() => String, 'O que vai ser corrigido.')
  motivo!: string;
}

@input('O ISS a pagar: o de alguns meses ou o de algumas notas.')
class EmitirGuiaDoIssInput extends Idempotente {
  @field(() => ID, 'A inscrição que deve.')
  empresaId!: string;

  @optional(() => [MesScalar], 'As competências, encerradas ou não.')
  meses?: Mes[] | null;

  @optional(() => [ID], 'Até 1.000 notas. Uma que já foi apurada com outras é paga com elas.')
  nfseIds?: string[] | null;

  @optional(() => DataScalar, 'Se omitido, o primeiro vencimento, ou hoje se ele já passou.')
  vencimento?: Data | null;
}

@output('Uma guia de ISS.', INHERITED)
class EmitirGuiaDoIssPayload {
  @field(() => Guia, 'A guia: a mesma de antes, se ainda vale.')
  guia!: Guia;

  @field(() => [String], 'Em que ela difere do que foi pedido.')
  avisos!: string[];
}

const DeclaracaoPayload = payloadOf('Declaracao', 'declaracao', () => Declaracao);

@Resolver()
export class AtosDoMesResolver {
  @mutation(() => DeclaracaoPayload, ENCERRAR_DECLARACOES, 'Encerra um mês que já acabou, e lança o ISS que faltava.')
  async encerrarDeclaracao(
    @Ctx() context: Context,
    @inputArg(() => EncerrarDeclaracaoInput) pedido: EncerrarDeclaracaoInput,
  ) {
    await context.act('encerrarDeclaracao', pedido, (act) => encerrarDeclaracao(act, pedido));
    return { declaracao: { empresaId: pedido.empresaId, mes: pedido.mes } };
  }

  @mutation(
    () => DeclaracaoPayload,
    ENCERRAR_DECLARACOES,
    'Reabre um mês por um dia. O encerramento seguinte é uma retificação.',
  )
  async retificarDeclaracao(
    @Ctx() context: Context,
    @inputArg(() => RetificarDeclaracaoInput) pedido: RetificarDeclaracaoInput,
  ) {
    await context.act('retificarDeclaracao', pedido, (act) => retificarDeclaracao(act, pedido));
    return { declaracao: { empresaId: pedido.empresaId, mes: pedido.mes } };
  }

  @mutation(
    () => EmitirGuiaDoIssPayload,
    EMITIR_GUIAS,
    'Lança o que faltava e emite uma guia do que está em aberto, com os acréscimos.',
  )
  async emitirGuiaDoIss(@Ctx() context: Context, @inputArg(() => EmitirGuiaDoIssInput) pedido: EmitirGuiaDoIssInput) {
    const { guiaId, avisos } = await context.act('emitirGuiaDoIss', pedido, (act) => emitirGuiaDoIss(act, pedido));
    return { guia: await context.load(guiaPorId, guiaId), avisos };
  }
}
