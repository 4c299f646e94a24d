// What a procurador does to a suit that exists.
import { Ctx, ID, Resolver } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  type Act,
  type Context,
} from '../../platform/index.js';
import { AjustePayload, PedidoDeAjuste, responderAjuste } from '../ajustes/index.js';
import { Documento, documentoPorId } from '../modelos/index.js';
import { ajuizarExecucao, alterarExecucao, apensarExecucao, encaminharExecucao } from './ajuizar.js';
import { TipoDeAndamentoEnum, type TipoDeAndamento, type TipoDeGarantia } from './andamento.js';
import { conversaoDeDeposito, CONVERTER_DEPOSITOS } from './converter-deposito.js';
import { CONDUZIR_EXECUCOES, ExecucaoFiscal, execucaoPorId } from './execucao.js';
import { TipoDeGarantiaEnum } from './garantia.js';
import { liberarGarantia, registrarGarantia } from './garantir.js';
import { PEDIDOS, peticionar } from './peticionar.js';
import { descartarExecucao, refazerPeticao } from './preparar.js';
import { anularAndamento, registrarAndamento } from './registrar-andamento.js';

@input('Uma execução fiscal.')
class EncaminharExecucaoInput extends Idempotente {
  @field(() => ID, 'A execução.')
  execucaoId!: string;
}

@input('A execução, e quem assina a nova petição.')
class RefazerPeticaoInput extends EncaminharExecucaoInput {
  @optional(() => ID, 'Outro procurador.')
  procuradorId?: string | null;

  @optional(() => ID, 'Outra vara.')
  varaId?: string | null;
}

@input('O que muda em uma execução ajuizada.')
class AlterarExecucaoInput extends RefazerPeticaoInput {
  @optional(() => String, 'O número certo do processo.')
  processo?: string | null;
}

@input('A execução que não será ajuizada.')
class DescartarExecucaoInput extends EncaminharExecucaoInput {
  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('O que o fórum fez da petição.')
class AjuizarExecucaoInput extends EncaminharExecucaoInput {
  @field(() => String, 'O número do processo no padrão do CNJ, com ou sem pontuação.')
  processo!: string;

  @optional(() => DataScalar, 'O dia do ajuizamento; hoje, se omitido.')
  dia?: Data | null;

  @optional(() => ID, 'A vara a que foi distribuída, se não é a da petição.')
  varaId?: string | null;
}

@input('Duas execuções contra o mesmo devedor.')
class ApensarExecucaoInput extends EncaminharExecucaoInput {
  @optional(() => ID, 'A principal. Se omitida, a execução volta a correr sozinha.')
  principalId?: string | null;
}

@input('Um fato do processo.')
class RegistrarAndamentoDaExecucaoInput extends EncaminharExecucaoInput {
  @field(() => TipoDeAndamentoEnum, 'O que houve. O ajuizamento e as garantias têm as suas próprias operações.')
  tipo!: TipoDeAndamento;

  @field(() => DataScalar, 'O dia em que houve. Se nada foi encontrado, o dia em que o município o soube.')
  dia!: Data;

  @optional(() => String, 'Os detalhes. Obrigatórios em uma extinção e em `OUTRO`.')
  descricao?: string | null;
}

@input('Um andamento lançado por engano.')
class AnularAndamentoDaExecucaoInput extends Idempotente {
  @field(() => ID, 'O andamento.')
  andamentoId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('Uma penhora, um depósito, um seguro ou uma fiança.')
class RegistrarGarantiaInput extends EncaminharExecucaoInput {
  @field(() => TipoDeGarantiaEnum, 'A espécie.')
  tipo!: TipoDeGarantia;

  @field(() => DataScalar, 'O dia da penhora, do depósito ou da aceitação.')
  dia!: Data;

  @field(() => DinheiroScalar, 'O valor depositado, avaliado ou segurado.')
  valor!: Centavos;

  @field(() => String, 'O bem, a conta judicial ou a apólice.')
  descricao!: string;
}

@input('Uma garantia que volta ao devedor.')
class LiberarGarantiaInput extends Idempotente {
  @field(() => ID, 'A garantia.')
  garantiaId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('Um depósito que o juízo mandou entregar ao município.')
class ConverterDepositoInput extends PedidoDeAjuste {
  @field(() => ID, 'O depósito.')
  garantiaId!: string;

  @optional(() => DinheiroScalar, 'A parte que cabe ao município; se omitida, todo o depósito.')
  valor?: Centavos | null;

  @optional(() => ID, 'O convênio em cuja conta entrou. Se omitido, entrou no caixa do município.')
  convenioId?: string | null;
}

const PedidoEnum = enumOf('PedidoNaExecucao', 'O que uma petição pede ao juízo.', PEDIDOS);

@input('Uma petição em um processo que corre.')
class PeticionarNaExecucaoInput extends EncaminharExecucaoInput {
  @field(() => PedidoEnum, 'O que se pede.')
  pedido!: keyof typeof PEDIDOS;
}

const Payload = payloadOf('ExecucaoFiscal', 'execucao', () => ExecucaoFiscal);
const PeticaoPayload = payloadOf('PeticionarNaExecucao', 'peticao', () => Documento);

/** `ato` gives the suit's id. */
async function responder<Entrada extends object>(
  context: Context,
  tipo: string,
  entrada: Entrada,
  ato: (act: Act, entrada: Entrada) => Promise<string>,
) {
  return { execucao: await context.load(execucaoPorId, await context.act(tipo, entrada, (act) => ato(act, entrada))) };
}

const agir = <Entrada extends EncaminharExecucaoInput>(
  context: Context,
  tipo: string,
  entrada: Entrada,
  ato: (act: Act, entrada: Entrada) => Promise<unknown>,
) => responder(context, tipo, entrada, (act) => ato(act, entrada).then(() => entrada.execucaoId));

const doProcurador = (descricao: string) => mutation(() => Payload, CONDUZIR_EXECUCOES, descricao);

@Resolver()
export class AtosDaExecucaoResolver {
  @doProcurador('Emite outra petição inicial, com os valores de hoje. As CDAs que já não servem saem da execução.')
  refazerPeticao(@Ctx() context: Context, @inputArg(() => RefazerPeticaoInput) entrada: RefazerPeticaoInput) {
    return agir(context, 'refazerPeticao', entrada, refazerPeticao);
  }

  @doProcurador('Desiste de uma execução não ajuizada, e libera as suas CDAs.')
  descartarExecucao(@Ctx() context: Context, @inputArg(() => DescartarExecucaoInput) entrada: DescartarExecucaoInput) {
    return agir(context, 'descartarExecucao', entrada, descartarExecucao);
  }

  @doProcurador('Confere tudo de novo e registra que a petição foi levada ao fórum. Nada é enviado ao tribunal.')
  encaminharExecucao(
    @Ctx() context: Context,
    @inputArg(() => EncaminharExecucaoInput) entrada: EncaminharExecucaoInput,
  ) {
    return agir(context, 'encaminharExecucao', entrada, encaminharExecucao);
  }

  @doProcurador('Confere tudo de novo, registra o número do processo e põe os débitos na fase de execução.')
  ajuizarExecucao(@Ctx() context: Context, @inputArg(() => AjuizarExecucaoInput) entrada: AjuizarExecucaoInput) {
    return agir(context, 'ajuizarExecucao', entrada, ajuizarExecucao);
  }

  @doProcurador('Troca o procurador ou a vara de um processo, ou corrige o seu número.')
  alterarExecucao(@Ctx() context: Context, @inputArg(() => AlterarExecucaoInput) entrada: AlterarExecucaoInput) {
    return agir(context, 'alterarExecucao', entrada, alterarExecucao);
  }

  @doProcurador('Apensa uma execução a outra, ou a separa.')
  apensarExecucao(@Ctx() context: Context, @inputArg(() => ApensarExecucaoInput) entrada: ApensarExecucaoInput) {
    return agir(context, 'apensarExecucao', entrada, apensarExecucao);
  }

  @doProcurador('Registra um fato do processo. A extinção libera as CDAs e não cancela a dívida.')
  registrarAndamentoDaExecucao(
    @Ctx() context: Context,
    @inputArg(() => RegistrarAndamentoDaExecucaoInput) entrada: RegistrarAndamentoDaExecucaoInput,
  ) {
    return agir(context, 'registrarAndamentoDaExecucao', entrada, registrarAndamento);
  }

  @doProcurador('Anula um andamento lançado por engano, e desfaz os seus efeitos.')
  anularAndamentoDaExecucao(
    @Ctx() context: Context,
    @inputArg(() => AnularAndamentoDaExecucaoInput) entrada: AnularAndamentoDaExecucaoInput,
  ) {
    return responder(context, 'anularAndamentoDaExecucao', entrada, anularAndamento);
  }

  @doProcurador('Registra uma garantia. Se cobre toda a dívida, suspende-a ou dá direito à certidão.')
  registrarGarantia(@Ctx() context: Context, @inputArg(() => RegistrarGarantiaInput) entrada: RegistrarGarantiaInput) {
    return agir(context, 'registrarGarantia', entrada, registrarGarantia);
  }

  @doProcurador('Registra que uma garantia voltou ao devedor.')
  liberarGarantia(@Ctx() context: Context, @inputArg(() => LiberarGarantiaInput) entrada: LiberarGarantiaInput) {
    return responder(context, 'liberarGarantia', entrada, liberarGarantia);
  }

  @mutation(() => AjustePayload, CONVERTER_DEPOSITOS, 'Paga os débitos com um depósito, no dia em que ele foi feito.')
  converterDeposito(@Ctx() context: Context, @inputArg(() => ConverterDepositoInput) entrada: ConverterDepositoInput) {
    return responderAjuste(context, 'converterDeposito', conversaoDeDeposito, entrada);
  }

  @mutation(() => PeticaoPayload, CONDUZIR_EXECUCOES, 'Emite a petição de suspensão ou de extinção de um processo.')
  async peticionarNaExecucao(
    @Ctx() context: Context,
    @inputArg(() => PeticionarNaExecucaoInput) entrada: PeticionarNaExecucaoInput,
  ) {
    const id = await context.act('peticionarNaExecucao', entrada, (act) => peticionar(act, entrada));
    return { peticao: await context.load(documentoPorId, id) };
  }
}
