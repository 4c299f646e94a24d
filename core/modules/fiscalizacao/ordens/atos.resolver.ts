import { Ctx, ID, Resolver } from 'type-graphql';
import type { Data, Mes } from '../../../kernel/index.js';
import {
  DataScalar,
  field,
  Idempotente,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  payloadOf,
  sql,
  type Context,
} from '../../../platform/index.js';
import {
  agirNoProcesso,
  GERIR_PROCESSOS,
  ProcessoComMotivoInput,
  ProcessoPayload,
  Servidor,
  servidorPorId,
  SobreProcessoInput,
} from '../../processos/index.js';
import { CONFIGURAR_FISCALIZACAO, FISCALIZAR, PROGRAMAR } from '../permissoes.js';
import { abrirOrdemServico, abrirOrdensServico, type TermosDaOrdem } from './abrir.js';
import { designarAuditores, prorrogarOrdem, retomarOrdem, suspenderOrdem } from './alterar.js';
import { definirMatricula } from './auditores.js';
import { cancelarOrdem, encerrarFiscalizacao } from './encerrar.js';
import { lerOrdens, OrdemServico } from './ordem.js';

@input('O que uma ordem de serviço manda fazer.')
abstract class TermosDaOrdemInput extends Idempotente implements TermosDaOrdem {
  @field(() => ID, 'O tipo de fiscalização.')
  tipoId!: string;

  @field(() => [String], 'Códigos de `tributosFiscalizaveis`.')
  tributos!: string[];

  @optional(() => MesScalar, 'A primeira competência. Se omitida, conforme o tipo. Uma que decaiu é recusada.')
  de?: Mes | null;

  @optional(() => MesScalar, 'A última. Se omitida, o mês passado.')
  ate?: Mes | null;

  @optional(() => DataScalar, 'Quando começar. Se omitido, hoje.')
  inicioPrevisto?: Data | null;

  @optional(() => DataScalar, 'Até quando concluir. Se omitido, conforme o tipo.')
  prazoAte?: Data | null;

  @optional(() => String, 'Por que fiscalizar. O contribuinte não o lê.')
  motivo?: string | null;

  @optional(() => [ID], 'Sem responsável, vai ao auditor com menos processos entre estes, ou entre todos.')
  distribuirEntre?: string[] | null;
}

@input('Uma ordem de serviço.')
class AbrirOrdemServicoInput extends TermosDaOrdemInput {
  @optional(() => ID, 'O contribuinte. Se omitido, o titular da empresa.')
  contribuinteId?: string | null;

  @optional(() => ID, 'A inscrição. O ISS a exige.')
  empresaId?: string | null;

  @optional(() => ID, 'O auditor responsável.')
  responsavelId?: string | null;

  @optional(() => [ID], 'Os outros auditores.')
  equipe?: string[] | null;

  @optional(() => ID, 'O processo que lhe deu origem, como uma denúncia.')
  origemId?: string | null;
}

@input('Ordens de serviço iguais para várias empresas.')
class AbrirOrdensServicoInput extends TermosDaOrdemInput {
  @field(() => [ID], 'Até 50 inscrições.')
  empresaIds!: string[];
}

@input('Os novos auditores de uma ordem.')
class DesignarAuditoresInput extends ProcessoComMotivoInput {
  @field(() => ID, 'O responsável.')
  responsavelId!: string;

  @optional(() => [ID], 'Os outros. Se omitidos, os mesmos de hoje.')
  equipe?: string[] | null;
}

@input('O novo prazo de uma ordem.')
class ProrrogarOrdemServicoInput extends ProcessoComMotivoInput {
  @field(() => DataScalar, 'Até quando concluir.')
  prazoAte!: Data;

  @optional(() => DataScalar, 'Quando começar, se o termo de início ainda não foi emitido.')
  inicioPrevisto?: Data | null;
}

@input('A ordem a suspender. O contribuinte que já vê o processo lê o motivo.')
class SuspenderOrdemServicoInput extends ProcessoComMotivoInput {}

@input('A ordem a retomar.')
class RetomarOrdemServicoInput extends SobreProcessoInput {}

@input('A ordem a cancelar.')
class CancelarOrdemServicoInput extends ProcessoComMotivoInput {}

@input('A fiscalização a encerrar.')
class EncerrarFiscalizacaoInput extends SobreProcessoInput {
  @field(() => String, 'O que se examinou e a que se chegou. Vai no termo.')
  conclusao!: string;
}

@input('A matrícula de um auditor.')
class DefinirMatriculaInput {
  @field(() => ID, 'O servidor.')
  servidorId!: string;

  @optional(() => String, 'Se omitida, fica sem.')
  matricula?: string | null;
}

const OrdemPayload = payloadOf('AbrirOrdemServico', 'ordem', () => OrdemServico);
const OrdensPayload = payloadOf('AbrirOrdensServico', 'ordens', () => [OrdemServico]);
const MatriculaPayload = payloadOf('DefinirMatricula', 'servidor', () => Servidor);

const emitidas = async (context: Context, ids: readonly string[]) =>
  lerOrdens(await context.tx(), sql`t.id = any(${ids}) order by t.id`);

@Resolver()
export class AtosDaOrdemResolver {
  @mutation(() => OrdemPayload, PROGRAMAR, 'Emite uma ordem de serviço, e abre o seu processo.')
  async abrirOrdemServico(
    @Ctx() context: Context,
    @inputArg(() => AbrirOrdemServicoInput) pedido: AbrirOrdemServicoInput,
  ) {
    const id = await context.act(
      'abrirOrdemServico',
      pedido,
      async (act) => (await abrirOrdemServico(act, pedido)).ordem.id,
    );
    return { ordem: (await emitidas(context, [id]))[0] };
  }

  @mutation(() => OrdensPayload, PROGRAMAR, 'Emite uma ordem para cada empresa, e as reparte pela carga de trabalho.')
  async abrirOrdensServico(
    @Ctx() context: Context,
    @inputArg(() => AbrirOrdensServicoInput) pedido: AbrirOrdensServicoInput,
  ) {
    const ids = await context.act('abrirOrdensServico', pedido, (act) => abrirOrdensServico(act, pedido));
    return { ordens: await emitidas(context, ids) };
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Troca o responsável ou a equipe. Cabe à chefia, ou ao responsável.')
  designarAuditores(@Ctx() context: Context, @inputArg(() => DesignarAuditoresInput) pedido: DesignarAuditoresInput) {
    return agirNoProcesso(context, 'designarAuditores', pedido, designarAuditores);
  }

  @mutation(() => ProcessoPayload, GERIR_PROCESSOS, 'Dá mais tempo para concluir uma fiscalização.')
  prorrogarOrdemServico(
    @Ctx() context: Context,
    @inputArg(() => ProrrogarOrdemServicoInput) pedido: ProrrogarOrdemServicoInput,
  ) {
    return agirNoProcesso(context, 'prorrogarOrdemServico', pedido, prorrogarOrdem);
  }

  @mutation(() => ProcessoPayload, GERIR_PROCESSOS, 'Suspende uma fiscalização. O que ela bloqueia segue bloqueado.')
  suspenderOrdemServico(
    @Ctx() context: Context,
    @inputArg(() => SuspenderOrdemServicoInput) pedido: SuspenderOrdemServicoInput,
  ) {
    return agirNoProcesso(context, 'suspenderOrdemServico', pedido, suspenderOrdem);
  }

  @mutation(() => ProcessoPayload, GERIR_PROCESSOS, 'Retoma uma fiscalização. O prazo ganha os dias de suspensão.')
  retomarOrdemServico(
    @Ctx() context: Context,
    @inputArg(() => RetomarOrdemServicoInput) pedido: RetomarOrdemServicoInput,
  ) {
    return agirNoProcesso(context, 'retomarOrdemServico', pedido, retomarOrdem);
  }

  @mutation(() => ProcessoPayload, GERIR_PROCESSOS, 'Cancela uma ordem que não tem auto em vigor.')
  cancelarOrdemServico(
    @Ctx() context: Context,
    @inputArg(() => CancelarOrdemServicoInput) pedido: CancelarOrdemServicoInput,
  ) {
    return agirNoProcesso(context, 'cancelarOrdemServico', pedido, cancelarOrdem);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Emite o termo de encerramento. Exige a ciência de todos os autos.')
  encerrarFiscalizacao(
    @Ctx() context: Context,
    @inputArg(() => EncerrarFiscalizacaoInput) pedido: EncerrarFiscalizacaoInput,
  ) {
    return agirNoProcesso(context, 'encerrarFiscalizacao', pedido, encerrarFiscalizacao);
  }

  @mutation(() => MatriculaPayload, CONFIGURAR_FISCALIZACAO, 'Define a matrícula com que um auditor consta nos papéis.')
  async definirMatricula(
    @Ctx() context: Context,
    @inputArg(() => DefinirMatriculaInput) pedido: DefinirMatriculaInput,
  ) {
    await context.act('definirMatricula', pedido, (act) => definirMatricula(act, pedido.servidorId, pedido.matricula));
    return { servidor: await context.load(servidorPorId, pedido.servidorId) };
  }
}
