import { Ctx, ID, Resolver } from 'type-graphql';
import { encontrado, idsDe, Recusa, type Data } from '../../kernel/index.js';
import {
  arg,
  DataScalar,
  enumOf,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  payloadOf,
  query,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { Cda, cdaPorId } from '../divida-ativa/index.js';
import { FiltroDeCdasAExecutar } from './candidatas.js';
import { CdaNaoEncaminhada, CdasParaAProcuradoria, comAsCdas, ExecucaoPrevista } from './cdas.types.js';
import { agruparPorDevedor, conferirCdas } from './conferir.js';
import { CONDUZIR_EXECUCOES, ExecucaoFiscal, execucaoPorId, REMETER_CDAS, VER_EXECUCOES } from './execucao.js';
import { prepararEmLote } from './preparar-em-lote.job.js';
import { foroParaPeticionar, prepararExecucoes, type Opcoes } from './preparar.js';
import { lerCdas, registrarProvidencia, TIPOS_DE_PROVIDENCIA, type TipoDeProvidencia } from './providencias.js';

const ProvidenciaEnum = enumOf('TipoDeProvidenciaPrevia', 'O que se declara antes de executar.', TIPOS_DE_PROVIDENCIA);

@input('O que se tentou, ou por que não se protesta.')
class RegistrarProvidenciaPreviaInput extends CdasParaAProcuradoria {
  @field(() => ProvidenciaEnum, 'O que se declara.')
  tipo!: TipoDeProvidencia;

  @optional(() => DataScalar, 'O dia do fato, que um protesto exige. Nos outros, hoje, se omitido.')
  dia?: Data | null;

  @field(() => String, 'O fato ou a razão, como deve sair na petição.')
  descricao!: string;
}

@input('Como preparar execuções.')
abstract class OpcoesDoPreparo extends Idempotente implements Opcoes {
  @optional(() => ID, 'Quem assina as petições; se omitido, o procurador padrão.')
  procuradorId?: string | null;

  @optional(() => ID, 'A que vara vão; se omitida, a padrão.')
  varaId?: string | null;

  @optional(() => Boolean, 'Uma execução para cada CDA, em vez de uma para cada devedor.')
  umaPorCda?: boolean | null;
}

@input('As CDAs a executar.')
class PrepararExecucoesInput extends OpcoesDoPreparo {
  @field(() => [ID], 'As CDAs.')
  cdaIds!: string[];
}

@input('Quais CDAs executar, entre as que não estão em uma execução.')
class PrepararExecucoesEmLoteInput extends OpcoesDoPreparo {
  @optional(() => FiltroDeCdasAExecutar, 'O mesmo filtro de `cdasAExecutar`.')
  filtro?: FiltroDeCdasAExecutar | null;
}

@output('O resultado de um preparo de execuções.', INHERITED)
class PrepararExecucoesPayload {
  @field(() => [ExecucaoFiscal], 'As que foram preparadas.')
  execucoes!: unknown;

  @field(() => [CdaNaoEncaminhada], 'As CDAs que ficaram de fora.')
  recusadas!: CdaNaoEncaminhada[];
}

const ProvidenciaPayload = payloadOf('RegistrarProvidenciaPrevia', 'cdas', () => [Cda]);

@Resolver()
export class PreparoResolver {
  @query(() => [ExecucaoPrevista], VER_EXECUCOES, 'O que `prepararExecucoes` faria com estas CDAs, sem gravar nada.')
  async previaDeExecucoes(
    @Ctx() context: Context,
    @arg('cdaIds', () => [ID], 'As CDAs.') cdaIds: string[],
    @optionalArg('umaPorCda', () => Boolean, 'Uma execução para cada CDA.') umaPorCda?: boolean | null,
  ) {
    const tx = await context.tx();
    const conferidas = await conferirCdas(tx, idsDe(await lerCdas(tx, cdaIds)).sort());
    const grupos = await agruparPorDevedor(tx, conferidas, umaPorCda ?? false);
    return grupos.map((grupo) => ({
      ...grupo,
      contribuinte: () => context.load(contribuintePorId, grupo.contribuinteId),
    }));
  }

  @mutation(() => ProvidenciaPayload, REMETER_CDAS, 'Registra o que o sistema não tem como saber, para a petição.')
  async registrarProvidenciaPrevia(
    @Ctx() context: Context,
    @inputArg(() => RegistrarProvidenciaPreviaInput) entrada: RegistrarProvidenciaPreviaInput,
  ) {
    await context.act('registrarProvidenciaPrevia', entrada, (act) =>
      registrarProvidencia(act, entrada).then(() => null),
    );
    return { cdas: await Promise.all(entrada.cdaIds.map((id) => context.load(cdaPorId, id))) };
  }

  @mutation(
    () => PrepararExecucoesPayload,
    CONDUZIR_EXECUCOES,
    'Prepara uma execução e a sua petição assinada para cada devedor.',
  )
  async prepararExecucoes(
    @Ctx() context: Context,
    @inputArg(() => PrepararExecucoesInput) entrada: PrepararExecucoesInput,
  ) {
    const { execucaoIds, recusadas } = await context.act('prepararExecucoes', entrada, async (act) => {
      const [cdas, foro] = [await lerCdas(act, entrada.cdaIds), await foroParaPeticionar(act, entrada)];
      if (foro instanceof Recusa) throw foro;
      return prepararExecucoes(act, idsDe(cdas), entrada);
    });
    const execucoes = await Promise.all(execucaoIds.map((id) => context.load(execucaoPorId, id)));
    return { execucoes, recusadas: comAsCdas(context, recusadas) };
  }

  @mutation(() => TarefaPayload, CONDUZIR_EXECUCOES, 'O mesmo, em uma tarefa, para todas as CDAs de um filtro.')
  async prepararExecucoesEmLote(
    @Ctx() context: Context,
    @inputArg(() => PrepararExecucoesEmLoteInput) entrada: PrepararExecucoesEmLoteInput,
  ) {
    const id = await context.act('prepararExecucoesEmLote', entrada, async (act) => {
      const devedorId = entrada.filtro?.contribuinteId;
      if (devedorId) encontrado((await contribuintePorId(act, [devedorId]))[0], 'o contribuinte', 'contribuinteId');
      const foro = await foroParaPeticionar(act, entrada);
      if (foro instanceof Recusa) throw foro;
      const opcoes = { procuradorId: foro.procurador.id, varaId: foro.vara.id, umaPorCda: entrada.umaPorCda ?? false };
      return startTarefa(act, prepararEmLote, { filtro: { ...entrada.filtro }, ...opcoes });
    });
    return tarefaPayload(context, id);
  }
}
