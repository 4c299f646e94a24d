import { Ctx, ID, Resolver } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  rehearse,
  type Act,
  type Context,
} from '../../platform/index.js';
import { AnexoInput } from '../pecas/index.js';
import {
  agirNoProcesso,
  EscritoNoProcesso,
  Processo,
  processoPayload,
  ProcessoPayload,
  SobreProcessoInput,
  TRAMITAR,
} from '../processos/index.js';
import { Impugnacao, impugnacaoPorId, MERITOS } from './impugnacao.js';
import { apresentarImpugnacao } from './impugnar.js';
import { admitirImpugnacao } from './julgamento/admitir.js';
import { julgarImpugnacao } from './julgamento/julgar.js';
import { PROTOCOLAR, REPLICAR } from './permissoes.js';
import { desistirDaImpugnacao, pedirEsclarecimento, recorrerDaDecisao } from './recorrer.js';
import { replicarImpugnacao } from './replicar.js';

@input('Uma defesa. Informe o lançamento, ou os itens.')
class ApresentarImpugnacaoInput extends Idempotente {
  @optional(() => ID, 'O lançamento. Se é de um auto de infração, vale por todo o seu item.')
  lancamentoId?: string | null;

  @optional(() => [ID], 'Os itens, todos de um só auto de infração.')
  itemIds?: string[] | null;

  @optional(() => ID, 'Quem impugna. Pode ser omitido se só uma pessoa responde pelo débito.')
  contribuinteId?: string | null;

  @optional(() => DataScalar, 'O dia do protocolo em papel, se não foi hoje. Só no balcão.')
  apresentadaEm?: Data | null;

  @field(() => String, 'As razões.')
  texto!: string;

  @optional(() => [AnexoInput], 'As provas.')
  anexos?: AnexoInput[] | null;
}

@input('A réplica. Sem texto nem anexo, é dispensada.')
class ReplicarImpugnacaoInput extends SobreProcessoInput {
  @optional(() => String, 'O texto.')
  texto?: string | null;

  @optional(() => [AnexoInput], 'Os anexos.')
  anexos?: AnexoInput[] | null;
}

@input('Por que a impugnação é tempestiva.')
class AdmitirImpugnacaoInput extends EscritoNoProcesso {}

@input('O que se mantém de um valor.')
class ValorMantidoInput {
  @field(() => String, 'A `chave` do valor.')
  chave!: string;

  @optional(
    () => DinheiroScalar,
    'O principal mantido. Se omitido, um tributo não muda, e uma multa segue o seu tributo.',
  )
  valor?: Centavos | null;
}

const MeritoEnum = enumOf('MeritoDaImpugnacao', 'O que se decide, em relação ao que foi lançado.', MERITOS);

@input('A decisão sobre um objeto.')
class VeredictoInput {
  @field(() => ID, 'O objeto.')
  objetoId!: string;

  @field(() => MeritoEnum, 'O resultado.')
  resultado!: keyof typeof MERITOS;

  @optional(() => [ValorMantidoInput], 'Os novos valores, se procede em parte.')
  valores?: ValorMantidoInput[] | null;
}

@input('Uma decisão, com os seus fundamentos.')
class JulgarImpugnacaoInput extends EscritoNoProcesso {
  @optional(() => [VeredictoInput], 'Um para cada objeto em discussão.')
  objetos?: VeredictoInput[] | null;

  @optional(() => Boolean, 'Não conhece da impugnação, por intempestiva. Dispensa os `objetos`.')
  intempestiva?: boolean | null;

  @optional(() => Boolean, 'Só confere o pedido e devolve o `efeito`. Nada é gravado.')
  simular?: boolean | null;
}

@input('Um recurso à segunda instância.')
class RecorrerDaDecisaoInput extends EscritoNoProcesso {
  @optional(() => [ID], 'De que objetos. Se omitido, de tudo o que a decisão manteve.')
  objetoIds?: string[] | null;
}

@input('O que ficou obscuro, contraditório ou omisso na decisão.')
class PedirEsclarecimentoInput extends EscritoNoProcesso {}

@input('A desistência da impugnação ou, depois de uma decisão, do recurso.')
class DesistirDaImpugnacaoInput extends ReplicarImpugnacaoInput {
  @optional(() => [ID], 'De que objetos. Se omitido, de todos.')
  objetoIds?: string[] | null;
}

const ImpugnacaoPayload = payloadOf('ApresentarImpugnacao', 'impugnacao', () => Impugnacao);

@output('O resultado de um julgamento.', INHERITED)
class JulgarImpugnacaoPayload {
  @field(() => Processo, 'O processo.')
  processo!: unknown;

  @field(() => [String], 'O que a decisão faz aos débitos quando é definitiva, e o que vem depois dela.')
  efeito!: readonly string[];
}

@Resolver()
export class AtosDoContenciosoResolver {
  @mutation(() => ImpugnacaoPayload, PROTOCOLAR, 'Abre uma impugnação. No prazo, ela suspende o que contesta.')
  async apresentarImpugnacao(
    @Ctx() context: Context,
    @inputArg(() => ApresentarImpugnacaoInput) pedido: ApresentarImpugnacaoInput,
  ) {
    const id = await context.act('apresentarImpugnacao', pedido, (act) => apresentarImpugnacao(act, pedido));
    return { impugnacao: await context.load(impugnacaoPorId, id) };
  }

  @mutation(() => ProcessoPayload, REPLICAR, 'Responde à impugnação de um auto, e a envia a julgamento.')
  replicarImpugnacao(
    @Ctx() context: Context,
    @inputArg(() => ReplicarImpugnacaoInput) pedido: ReplicarImpugnacaoInput,
  ) {
    return agirNoProcesso(context, 'replicarImpugnacao', pedido, replicarImpugnacao);
  }

  @mutation(
    () => ProcessoPayload,
    TRAMITAR,
    'Tem por tempestiva a que veio fora do prazo. Exige a permissão da instância.',
  )
  admitirImpugnacao(@Ctx() context: Context, @inputArg(() => AdmitirImpugnacaoInput) pedido: AdmitirImpugnacaoInput) {
    return agirNoProcesso(context, 'admitirImpugnacao', pedido, admitirImpugnacao);
  }

  @mutation(
    () => JulgarImpugnacaoPayload,
    TRAMITAR,
    'Decide uma impugnação ou um recurso. Exige a permissão da instância.',
  )
  async julgarImpugnacao(
    @Ctx() context: Context,
    @inputArg(() => JulgarImpugnacaoInput) pedido: JulgarImpugnacaoInput,
  ) {
    const julgar = (act: Act) => julgarImpugnacao(act, pedido);
    const efeito = await (pedido.simular
      ? rehearse(await context.release(), julgar)
      : context.act('julgarImpugnacao', pedido, julgar));
    return { ...(await processoPayload(context, pedido.processoId)), efeito };
  }

  @mutation(
    () => ProcessoPayload,
    PROTOCOLAR,
    'Leva à segunda instância. Aquilo de que não se recorre torna-se definitivo.',
  )
  recorrerDaDecisao(@Ctx() context: Context, @inputArg(() => RecorrerDaDecisaoInput) pedido: RecorrerDaDecisaoInput) {
    return agirNoProcesso(context, 'recorrerDaDecisao', pedido, recorrerDaDecisao);
  }

  @mutation(
    () => ProcessoPayload,
    PROTOCOLAR,
    'Devolve a decisão a quem a proferiu. O prazo de recurso recomeça depois.',
  )
  pedirEsclarecimento(
    @Ctx() context: Context,
    @inputArg(() => PedirEsclarecimentoInput) pedido: PedirEsclarecimentoInput,
  ) {
    return agirNoProcesso(context, 'pedirEsclarecimento', pedido, pedirEsclarecimento);
  }

  @mutation(() => ProcessoPayload, PROTOCOLAR, 'Encerra a discussão. Vale a última decisão ou, sem ela, o lançamento.')
  desistirDaImpugnacao(
    @Ctx() context: Context,
    @inputArg(() => DesistirDaImpugnacaoInput) pedido: DesistirDaImpugnacaoInput,
  ) {
    return agirNoProcesso(context, 'desistirDaImpugnacao', pedido, desistirDaImpugnacao);
  }
}
