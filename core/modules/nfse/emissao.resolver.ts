import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import {
  arg,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  resolved,
  type Context,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { Empresa } from '../empresas/index.js';
import { calcularNotas } from './calcular-notas.js';
import { cancelarDeOficio, cancelarNota, substituirNota } from './cancelar-nota.js';
import { Dps, ParteDaNota } from './dps.js';
import { canalDe, emitirNotas, exigirEmpresa, type NotaEmitida } from './emitir-notas.js';
import { MotivoEnum } from './evento.js';
import { manifestar } from './manifestar.js';
import { EMITIR_NOTAS, GERIR_NOTAS, Nfse, nfsePorId, VER_NOTAS } from './nfse.js';
import { Tributacao } from './tributacao.js';

@output('Algo que não impede a emissão, e que o prestador deve saber.', INHERITED)
class AlertaDaNota {
  @field(() => String, 'O código no padrão ABRASF, como `A14`.')
  codigo!: string;

  @field(() => String, 'O campo a que se refere, como `tomador.email`.')
  campo!: string;

  @field(() => String, 'O que houve.')
  mensagem!: string;
}

@output('A nota que seria emitida.', INHERITED)
export class PreviaDeNfse {
  @field(() => ParteDaNota, 'O prestador.')
  prestador!: ParteDaNota;

  @field(() => Dps, 'O que foi declarado, já completado.')
  dps!: Dps;

  @field(() => Tributacao, 'O que a lei faz disso.')
  tributacao!: Tributacao;

  @field(() => [AlertaDaNota], 'Os avisos.')
  alertas!: AlertaDaNota[];

  empresaId!: string;
}

@output('O resultado de uma emissão.', INHERITED)
class EmitirNfsePayload {
  @field(() => Nfse, 'A nota nova.')
  nfse!: Nfse;

  @field(() => [AlertaDaNota], 'Os avisos.')
  alertas!: AlertaDaNota[];
}

@input('O serviço de que emitir uma nota.')
class EmitirNfseInput extends Idempotente {
  @field(() => ID, 'A inscrição do prestador.')
  empresaId!: string;

  @field(() => Dps, 'O serviço.')
  dps!: Dps;
}

@input('A nota a cancelar, e por quê.')
class CancelarNfseDeOficioInput extends Idempotente {
  @field(() => ID, 'A nota.')
  nfseId!: string;

  @field(() => MotivoEnum, 'Por quê.')
  causa!: MotivoDeCancelamento;

  @optional(() => String, 'Em até 255 caracteres. É exigida da prefeitura, num pedido e com a causa `OUTRO`.')
  justificativa?: string | null;
}

@input('A nota que o prestador quer cancelar, e por quê.')
export class CancelarNfseInput extends CancelarNfseDeOficioInput {
  @field(() => ID, 'A inscrição do prestador.')
  empresaId!: string;
}

@input('A nota a substituir, e o que a nova deve dizer.')
class SubstituirNfseInput extends CancelarNfseInput {
  @field(() => Dps, 'O serviço, corrigido.')
  dps!: Dps;
}

@input('O que o tomador ou o intermediário diz de uma nota.')
class ManifestarNfseInput {
  @field(() => ID, 'A nota.')
  nfseId!: string;

  @field(() => ID, 'O tomador ou o intermediário.')
  contribuinteId!: string;

  @field(() => Boolean, 'Verdadeiro aceita; falso contesta.')
  aceitar!: boolean;

  @optional(() => MotivoEnum, 'Numa contestação, por quê.')
  causa?: MotivoDeCancelamento | null;

  @optional(() => String, 'Numa contestação, a explicação, em até 255 caracteres.')
  justificativa?: string | null;
}

export const NfsePayload = payloadOf('Nfse', 'nfse', () => Nfse);

async function comoPayload(context: Context, emissao: Promise<{ id: string; alertas: NotaEmitida['alertas'] }>) {
  const { id, alertas } = await emissao;
  return { nfse: await context.load(nfsePorId, id), alertas };
}

const resumo = ({ nota, alertas }: NotaEmitida) => ({ id: nota.id, alertas });

@Resolver(() => Empresa)
export class EmissaoDeNfseResolver {
  @resolved(() => PreviaDeNfse, 'Calcula uma nota sem emiti-la. Recusa o que a emissão recusaria.', {
    access: VER_NOTAS,
    cost: 1000,
  })
  async previaDeNfse(@Root() { id }: Empresa, @Ctx() context: Context, @arg('dps', () => Dps, 'O serviço.') dps: Dps) {
    const tx = await context.tx();
    const [calculada] = await calcularNotas(tx, await exigirEmpresa(tx, id), [dps]);
    const { teor, alertas } = garantido(calculada);
    return { ...teor, alertas, empresaId: id };
  }

  @mutation(
    () => EmitirNfsePayload,
    EMITIR_NOTAS,
    'Emite uma NFS-e. Uma recusa traz todas as faltas em `extensions.criticas`.',
  )
  emitirNfse(@Ctx() context: Context, @inputArg(() => EmitirNfseInput) pedido: EmitirNfseInput) {
    const emissao = context.act('emitirNfse', pedido, async (act) => {
      const [emitida] = await emitirNotas(act, await exigirEmpresa(act, pedido.empresaId), canalDe(act), [pedido.dps]);
      return resumo(garantido(emitida));
    });
    return comoPayload(context, emissao);
  }

  @mutation(() => EmitirNfsePayload, EMITIR_NOTAS, 'Emite uma nota no lugar de outra, dentro do prazo do município.')
  substituirNfse(@Ctx() context: Context, @inputArg(() => SubstituirNfseInput) pedido: SubstituirNfseInput) {
    const emissao = context.act('substituirNfse', pedido, async (act) =>
      resumo(await substituirNota(act, pedido, canalDe(act), pedido.dps)),
    );
    return comoPayload(context, emissao);
  }

  @mutation(() => NfsePayload, EMITIR_NOTAS, 'Cancela uma nota, dentro do prazo do município.')
  async cancelarNfse(@Ctx() context: Context, @inputArg(() => CancelarNfseInput) pedido: CancelarNfseInput) {
    const id = await context.act('cancelarNfse', pedido, async (act) => (await cancelarNota(act, pedido)).id);
    return { nfse: await context.load(nfsePorId, id) };
  }

  @mutation(() => NfsePayload, GERIR_NOTAS, 'Cancela uma nota por decisão da prefeitura, a qualquer tempo.')
  async cancelarNfseDeOficio(
    @Ctx() context: Context,
    @inputArg(() => CancelarNfseDeOficioInput) pedido: CancelarNfseDeOficioInput,
  ) {
    const id = await context.act(
      'cancelarNfseDeOficio',
      pedido,
      async (act) => (await cancelarDeOficio(act, pedido)).id,
    );
    return { nfse: await context.load(nfsePorId, id) };
  }

  @mutation(() => NfsePayload, EMITIR_NOTAS, 'Aceita ou contesta uma nota recebida. Contestar não muda o imposto.')
  async manifestarNfse(@Ctx() context: Context, @inputArg(() => ManifestarNfseInput) pedido: ManifestarNfseInput) {
    await context.act('manifestarNfse', pedido, async (act) => {
      const [quem] = await contribuintePorId(act, [pedido.contribuinteId]);
      await manifestar(act, quem?.cpfCnpj, pedido);
    });
    return { nfse: await context.load(nfsePorId, pedido.nfseId) };
  }
}
