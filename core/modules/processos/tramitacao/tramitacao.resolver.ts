import { Ctx, ID, Resolver } from 'type-graphql';
import { field, input, inputArg, mutation, optional, type Act, type Context } from '../../../platform/index.js';
import { AnexoInput } from '../../pecas/index.js';
import { agirNoProcesso, ProcessoComMotivoInput, SobreProcessoInput } from '../entradas.js';
import { TRAMITAR } from '../permissoes.js';
import { ProcessoPayload, type Processo } from '../processo.js';
import { exigirLivre, travarParaAgir, type SobreProcesso } from '../sigilo.js';
import { apensarProcesso, desapensarProcesso } from './apensar.js';
import { retomarProcesso, suspenderProcesso } from './suspender.js';
import { assumirProcesso, avancarProcesso, encaminharProcesso } from './tramitar.js';

@input('O que acompanha um processo que muda de mãos.')
abstract class RemessaDeProcesso extends SobreProcessoInput {
  @optional(() => String, 'Um despacho, que o interessado não vê.')
  texto?: string | null;

  @optional(() => [AnexoInput], 'Os anexos desse despacho.')
  anexos?: AnexoInput[] | null;
}

@input('Uma mudança de etapa.')
class AvancarProcessoInput extends RemessaDeProcesso {
  @optional(() => String, 'O código de uma etapa anterior, para devolver. Exige o `texto`.')
  etapa?: string | null;
}

@input('Para onde vai um processo. Sem destino, volta à caixa do seu setor.')
class EncaminharProcessoInput extends RemessaDeProcesso {
  @optional(() => ID, 'O setor.')
  setorId?: string | null;

  @optional(() => ID, 'O servidor.')
  responsavelId?: string | null;

  @optional(() => Boolean, 'Para quem tem menos processos, no setor.')
  porCarga?: boolean | null;
}

@input('O processo a assumir.')
class AssumirProcessoInput extends SobreProcessoInput {}

@input('O processo a suspender.')
class SuspenderProcessoInput extends ProcessoComMotivoInput {}

@input('O processo a retomar.')
class RetomarProcessoInput extends SobreProcessoInput {}

@input('O processo a apensar.')
class ApensarProcessoInput extends SobreProcessoInput {
  @field(() => ID, 'O processo com que ele passa a andar.')
  principalId!: string;
}

@input('O apenso a separar.')
class DesapensarProcessoInput extends SobreProcessoInput {}

async function travarLivre(act: Act, pedido: SobreProcesso): Promise<Processo> {
  const processo = await travarParaAgir(act, pedido);
  exigirLivre(act, processo);
  return processo;
}

@Resolver()
export class TramitacaoResolver {
  @mutation(() => ProcessoPayload, TRAMITAR, 'Envia um processo à etapa seguinte, ou o devolve a uma anterior.')
  avancarProcesso(@Ctx() context: Context, @inputArg(() => AvancarProcessoInput) pedido: AvancarProcessoInput) {
    return agirNoProcesso(context, 'avancarProcesso', pedido, avancarProcesso);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Passa um processo a outro setor ou servidor, na mesma etapa.')
  encaminharProcesso(
    @Ctx() context: Context,
    @inputArg(() => EncaminharProcessoInput) pedido: EncaminharProcessoInput,
  ) {
    return agirNoProcesso(context, 'encaminharProcesso', pedido, encaminharProcesso);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Toma para si um processo da caixa do setor.')
  assumirProcesso(@Ctx() context: Context, @inputArg(() => AssumirProcessoInput) pedido: AssumirProcessoInput) {
    return agirNoProcesso(context, 'assumirProcesso', pedido, assumirProcesso);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Suspende um processo. Os prazos do interessado seguem correndo.')
  suspenderProcesso(@Ctx() context: Context, @inputArg(() => SuspenderProcessoInput) pedido: SuspenderProcessoInput) {
    return agirNoProcesso(context, 'suspenderProcesso', pedido, async (act) =>
      suspenderProcesso(act, await travarLivre(act, pedido), pedido.motivo),
    );
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Retoma um processo suspenso. O prazo da etapa recomeça.')
  retomarProcesso(@Ctx() context: Context, @inputArg(() => RetomarProcessoInput) pedido: RetomarProcessoInput) {
    return agirNoProcesso(context, 'retomarProcesso', pedido, async (act) =>
      retomarProcesso(act, await travarLivre(act, pedido)),
    );
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Apensa um processo a outro do mesmo interessado.')
  apensarProcesso(@Ctx() context: Context, @inputArg(() => ApensarProcessoInput) pedido: ApensarProcessoInput) {
    return agirNoProcesso(context, 'apensarProcesso', pedido, apensarProcesso);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Separa um apenso do seu principal.')
  desapensarProcesso(
    @Ctx() context: Context,
    @inputArg(() => DesapensarProcessoInput) pedido: DesapensarProcessoInput,
  ) {
    return agirNoProcesso(context, 'desapensarProcesso', pedido, desapensarProcesso);
  }
}
