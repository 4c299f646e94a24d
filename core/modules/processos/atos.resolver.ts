import { Ctx, ID, Int, Resolver } from 'type-graphql';
import {
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  output,
  rehearse,
  ValorNomeadoInput,
  type Act,
  type Context,
  type RateLimit,
} from '../../platform/index.js';
import { AnexoInput, tomarAnexos } from '../pecas/index.js';
import { protocolar } from './abrir.js';
import { arquivarProcesso, avaliarProcesso, decidirProcesso, desistirDoProcesso, reabrirProcesso } from './concluir.js';
import { agirNoProcesso, EscritoNoProcesso, ProcessoComMotivoInput, SobreProcessoInput } from './entradas.js';
import { GERIR_PROCESSOS, TRAMITAR, VER_PROCESSOS } from './permissoes.js';
import { Processo, processoPayload, ProcessoPayload, ResultadoEnum, type Resultado } from './processo.js';

/** Each is somebody's work, and anybody can open an account. */
const EM_NOME_DA_CONTA: RateLimit = { name: 'processos.conta', max: 20, minutes: 24 * 60 };

@input('Um pedido, ou um processo que a prefeitura abre.')
export class AbrirProcessoInput extends Idempotente {
  @field(() => String, 'O código do tipo.')
  tipo!: string;

  @optional(() => ID, 'O interessado. Ouvidoria e suporte, no portal, não têm.')
  contribuinteId?: string | null;

  @optional(() => ID, 'O imóvel de que trata.')
  imovelId?: string | null;

  @optional(() => ID, 'A empresa de que trata.')
  empresaId?: string | null;

  @optional(() => [ID], 'Os débitos de que trata.')
  debitoIds?: string[] | null;

  @optional(() => String, 'Um resumo, em uma linha. Se omitido, o nome do tipo.')
  assunto?: string | null;

  @optional(() => String, 'O pedido, em texto livre.')
  texto?: string | null;

  @optional(() => [ValorNomeadoInput], 'As respostas ao formulário, pelo nome de cada pergunta.')
  respostas?: ValorNomeadoInput[] | null;

  @optional(() => [AnexoInput], 'Os anexos, cada um com o nome do documento que atende.')
  anexos?: AnexoInput[] | null;
}

@input('Uma decisão, com os seus fundamentos.')
class DecidirProcessoInput extends EscritoNoProcesso {
  @field(() => ResultadoEnum, 'Um dos `resultadosPossiveis`.')
  resultado!: Resultado;

  @optional(() => [ValorNomeadoInput], 'As respostas às perguntas do `efeito`, se defere.')
  respostas?: ValorNomeadoInput[] | null;

  @optional(() => Boolean, 'Só confere o pedido e devolve o `efeito`. Nada é gravado.')
  simular?: boolean | null;
}

@input('O pedido de que se desiste.')
class DesistirDoProcessoInput extends ProcessoComMotivoInput {}

@input('O processo a arquivar.')
class ArquivarProcessoInput extends SobreProcessoInput {}

@input('O processo a reabrir.')
class ReabrirProcessoInput extends ProcessoComMotivoInput {}

@input('A avaliação de um atendimento.')
class AvaliarProcessoInput extends SobreProcessoInput {
  @field(() => Int, 'De 1 a 5.')
  nota!: number;

  @optional(() => String, 'Um comentário.')
  comentario?: string | null;
}

@output('O resultado de uma decisão.', INHERITED)
class DecidirProcessoPayload {
  @field(() => Processo, 'O processo.')
  processo!: unknown;

  @field(() => [String], 'O que a decisão executou, ou executará.')
  efeito!: readonly string[];
}

@Resolver()
export class AtosDoProcessoResolver {
  @mutation(() => ProcessoPayload, TRAMITAR, 'Abre um processo, com número e termo, e o entrega à primeira etapa.')
  async abrirProcesso(@Ctx() context: Context, @inputArg(() => AbrirProcessoInput) pedido: AbrirProcessoInput) {
    const { tipo, id, emNomeDe } = context.session.actor;
    if (tipo === 'CIDADAO' && !emNomeDe) await limitRate(await context.release(), EM_NOME_DA_CONTA, id ?? undefined);
    const abrir = async (act: Act) =>
      (await protocolar(act, { ...pedido, pecas: await tomarAnexos(act, pedido.anexos) })).id;
    return processoPayload(context, await context.act('abrirProcesso', pedido, abrir));
  }

  @mutation(() => DecidirProcessoPayload, TRAMITAR, 'Decide um processo e executa o efeito do seu tipo.')
  async decidirProcesso(@Ctx() context: Context, @inputArg(() => DecidirProcessoInput) pedido: DecidirProcessoInput) {
    const decidir = (act: Act) => decidirProcesso(act, pedido);
    const efeito = await (pedido.simular
      ? rehearse(await context.release(), decidir)
      : context.act('decidirProcesso', pedido, decidir));
    return { ...(await processoPayload(context, pedido.processoId)), efeito };
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Encerra um pedido, por vontade do interessado.')
  desistirDoProcesso(
    @Ctx() context: Context,
    @inputArg(() => DesistirDoProcessoInput) pedido: DesistirDoProcessoInput,
  ) {
    return agirNoProcesso(context, 'desistirDoProcesso', pedido, desistirDoProcesso);
  }

  @mutation(() => ProcessoPayload, TRAMITAR, 'Arquiva um processo concluído.')
  arquivarProcesso(@Ctx() context: Context, @inputArg(() => ArquivarProcessoInput) pedido: ArquivarProcessoInput) {
    return agirNoProcesso(context, 'arquivarProcesso', pedido, arquivarProcesso);
  }

  @mutation(
    () => ProcessoPayload,
    GERIR_PROCESSOS,
    'Reabre um processo concluído ou arquivado, na etapa em que estava.',
  )
  reabrirProcesso(@Ctx() context: Context, @inputArg(() => ReabrirProcessoInput) pedido: ReabrirProcessoInput) {
    return agirNoProcesso(context, 'reabrirProcesso', pedido, reabrirProcesso);
  }

  @mutation(() => ProcessoPayload, VER_PROCESSOS, 'Dá nota a um atendimento concluído, uma vez. Só no portal.')
  avaliarProcesso(@Ctx() context: Context, @inputArg(() => AvaliarProcessoInput) pedido: AvaliarProcessoInput) {
    return agirNoProcesso(context, 'avaliarProcesso', pedido, avaliarProcesso);
  }
}
