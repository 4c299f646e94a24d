import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  type Context,
} from '../../platform/index.js';
import { ItemDoAutoInput } from '../autos/index.js';
import { PrazoInput } from '../parametros/index.js';
import { AnexoInput } from '../pecas/index.js';
import {
  agirNoProcesso,
  ProcessoComMotivoInput,
  processoPayload,
  ProcessoPayload,
  SobreProcessoInput,
} from '../processos/index.js';
import { abrirFiscalizacaoUrbana, identificarResponsavel } from './abrir.js';
import { autuar } from './autuar.js';
import { concluirFiscalizacaoUrbana } from './concluir.js';
import { EntregaNoLocalInput } from './entrega.js';
import { MateriaEnum, type Materia } from './fiscalizacao.js';
import { emitirMedida } from './medidas/emitir.js';
import { encerrarMedida, prorrogarNotificacao } from './medidas/encerrar.js';
import { DESFECHOS, EspecieEnum, type Desfecho, type Especie } from './medidas/medida.js';
import { FISCALIZAR } from './permissoes.js';
import { ConstatacaoEnum, type Constatacao } from './vistorias/vistoria.js';
import { registrarVistoria } from './vistorias/vistoriar.js';

const ENTREGA = 'A ciência no local. Sem ela, o papel espera na caixa postal.';

const { atendida, levantada, cancelada } = DESFECHOS;
const DesfechoEnum = enumOf('DesfechoDaMedidaUrbana', 'Como se encerra uma medida.', {
  atendida,
  levantada,
  cancelada,
});

@input('Uma vistoria feita hoje.')
class VistoriaUrbanaInput {
  @field(() => ConstatacaoEnum, 'O que se viu.')
  constatacao!: Constatacao;

  @field(() => String, 'O relato, que o responsável lerá.')
  relato!: string;

  @optional(() => [AnexoInput], 'As fotos, cada uma com a sua legenda.')
  fotos?: AnexoInput[] | null;

  @optional(() => DecimalScalar, 'A latitude, em graus.')
  latitude?: string | null;

  @optional(() => DecimalScalar, 'A longitude, em graus.')
  longitude?: string | null;

  @optional(() => DataScalar, 'O dia da próxima visita, além das que as notificações pedem.')
  voltarEm?: Data | null;
}

@input('Um local a fiscalizar: um imóvel, uma empresa ou só um endereço.')
class AbrirFiscalizacaoUrbanaInput extends Idempotente {
  @field(() => MateriaEnum, 'O que se examina.')
  materia!: Materia;

  @optional(() => ID, 'O imóvel.')
  imovelId?: string | null;

  @optional(() => ID, 'A empresa.')
  empresaId?: string | null;

  @optional(() => ID, 'O responsável. Se omitido, o titular da empresa, ou ninguém ainda.')
  contribuinteId?: string | null;

  @optional(() => String, 'O endereço. Se omitido, o do imóvel ou da empresa.')
  local?: string | null;

  @optional(() => String, 'O bairro. Se omitido, o do imóvel ou da empresa.')
  bairro?: string | null;

  @optional(() => ID, 'O processo da ouvidoria que a pediu. O responsável nunca o vê.')
  denunciaId?: string | null;

  @optional(() => ID, 'Quem responde por ela. Se omitido, quem a abre.')
  fiscalId?: string | null;

  @optional(() => VistoriaUrbanaInput, 'A primeira vistoria, para quem já está no local.')
  vistoria?: VistoriaUrbanaInput | null;

  @optional(() => DataScalar, 'Sem `vistoria`, o dia de fazê-la. Se omitido, hoje.')
  visitaEm?: Data | null;
}

@input('Quem responde pelo local.')
class IdentificarResponsavelUrbanoInput extends SobreProcessoInput {
  @field(() => ID, 'O responsável.')
  contribuinteId!: string;

  @optional(() => ID, 'O imóvel. Se omitido, não muda.')
  imovelId?: string | null;

  @optional(() => ID, 'A empresa. Se omitida, não muda.')
  empresaId?: string | null;
}

@input('Uma ida ao local.')
class RegistrarVistoriaUrbanaInput extends SobreProcessoInput {
  @field(() => VistoriaUrbanaInput, 'A vistoria.')
  vistoria!: VistoriaUrbanaInput;

  @optional(() => [ID], 'As notificações que ela encontrou cumpridas.')
  atendidaIds?: string[] | null;
}

@input('Uma notificação, uma interdição ou um embargo.')
class EmitirMedidaUrbanaInput extends SobreProcessoInput {
  @field(() => EspecieEnum, 'Qual.')
  especie!: Especie;

  @field(() => String, 'O que está errado.')
  irregularidade!: string;

  @field(() => String, 'O que o responsável deve fazer.')
  providencia!: string;

  @optional(() => String, 'O código de uma infração urbana.')
  infracao?: string | null;

  @optional(() => String, 'O dispositivo legal. Se omitido, o da infração.')
  fundamento?: string | null;

  @optional(() => PrazoInput, 'O prazo de uma notificação. Se omitido, o do seu tipo de mensagem.')
  prazo?: PrazoInput | null;

  @optional(() => EntregaNoLocalInput, ENTREGA)
  entrega?: EntregaNoLocalInput | null;
}

@input('Um ato sobre uma medida, com o seu motivo.')
abstract class SobreMedidaUrbanaInput extends ProcessoComMotivoInput {
  @field(() => ID, 'A medida.')
  medidaId!: string;
}

@input('O fim de uma medida.')
class EncerrarMedidaUrbanaInput extends SobreMedidaUrbanaInput {
  @field(() => DesfechoEnum, 'Como acaba.')
  desfecho!: Exclude<Desfecho, 'autuada'>;
}

@input('Mais tempo para regularizar.')
class ProrrogarNotificacaoUrbanaInput extends SobreMedidaUrbanaInput {
  @field(() => DataScalar, 'O novo último dia.')
  ate!: Data;
}

@input('Uma multa por infrações urbanas.')
class LavrarAutoUrbanoInput extends SobreProcessoInput {
  @field(() => String, 'Os fatos.')
  relato!: string;

  @field(() => [ItemDoAutoInput], 'As infrações. Uma sem data leva a da última vistoria.')
  itens!: ItemDoAutoInput[];

  @optional(() => ID, 'A notificação descumprida. A que trata da mesma infração conta sem ser indicada.')
  notificacaoId?: string | null;

  @optional(() => EntregaNoLocalInput, ENTREGA)
  entrega?: EntregaNoLocalInput | null;
}

@input('A fiscalização a concluir.')
class ConcluirFiscalizacaoUrbanaInput extends ProcessoComMotivoInput {}

@Resolver()
export class AtosDaFiscalizacaoUrbanaResolver {
  @mutation(() => ProcessoPayload, FISCALIZAR, 'Abre a fiscalização de um local, com o seu processo.')
  async abrirFiscalizacaoUrbana(
    @Ctx() context: Context,
    @inputArg(() => AbrirFiscalizacaoUrbanaInput) pedido: AbrirFiscalizacaoUrbanaInput,
  ) {
    const id = await context.act('abrirFiscalizacaoUrbana', pedido, (act) => abrirFiscalizacaoUrbana(act, pedido));
    return processoPayload(context, id);
  }

  @mutation(
    () => ProcessoPayload,
    FISCALIZAR,
    'Diz ou corrige quem responde pelo local, enquanto nada lhe foi enviado.',
  )
  identificarResponsavelUrbano(
    @Ctx() context: Context,
    @inputArg(() => IdentificarResponsavelUrbanoInput) pedido: IdentificarResponsavelUrbanoInput,
  ) {
    return agirNoProcesso(context, 'identificarResponsavelUrbano', pedido, identificarResponsavel);
  }

  @mutation(
    () => ProcessoPayload,
    FISCALIZAR,
    'Registra uma vistoria, e encerra as notificações que ela achou cumpridas.',
  )
  registrarVistoriaUrbana(
    @Ctx() context: Context,
    @inputArg(() => RegistrarVistoriaUrbanaInput) pedido: RegistrarVistoriaUrbanaInput,
  ) {
    return agirNoProcesso(context, 'registrarVistoriaUrbana', pedido, registrarVistoria);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Notifica, interdita ou embarga, com número e papel.')
  emitirMedidaUrbana(
    @Ctx() context: Context,
    @inputArg(() => EmitirMedidaUrbanaInput) pedido: EmitirMedidaUrbanaInput,
  ) {
    return agirNoProcesso(context, 'emitirMedidaUrbana', pedido, emitirMedida);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Dá mais prazo a uma notificação de que já houve ciência.')
  prorrogarNotificacaoUrbana(
    @Ctx() context: Context,
    @inputArg(() => ProrrogarNotificacaoUrbanaInput) pedido: ProrrogarNotificacaoUrbanaInput,
  ) {
    return agirNoProcesso(context, 'prorrogarNotificacaoUrbana', pedido, prorrogarNotificacao);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Dá por atendida, levanta ou cancela uma medida.')
  encerrarMedidaUrbana(
    @Ctx() context: Context,
    @inputArg(() => EncerrarMedidaUrbanaInput) pedido: EncerrarMedidaUrbanaInput,
  ) {
    return agirNoProcesso(context, 'encerrarMedidaUrbana', pedido, encerrarMedida);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Lavra um auto de infração. Exige também `autos.lavrar`.')
  lavrarAutoUrbano(@Ctx() context: Context, @inputArg(() => LavrarAutoUrbanoInput) pedido: LavrarAutoUrbanoInput) {
    return agirNoProcesso(context, 'lavrarAutoUrbano', pedido, autuar);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Conclui uma fiscalização em que nada mais está em vigor.')
  concluirFiscalizacaoUrbana(
    @Ctx() context: Context,
    @inputArg(() => ConcluirFiscalizacaoUrbanaInput) pedido: ConcluirFiscalizacaoUrbanaInput,
  ) {
    return agirNoProcesso(context, 'concluirFiscalizacaoUrbana', pedido, concluirFiscalizacaoUrbana);
  }
}
