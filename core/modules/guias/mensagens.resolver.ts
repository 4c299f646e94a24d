import { Ctx, Int, Resolver } from 'type-graphql';
import {
  arg,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  type Context,
} from '../../platform/index.js';
import { ALTERAR_LEGISLACAO } from '../parametros/index.js';
import { VER_GUIAS } from './guia.js';
import { definirMensagemImpressa, LINHAS_DA_MENSAGEM, MensagemImpressa, mensagensEmUso, previaDe } from './mensagem.js';

@output('Um texto, como sairia no papel.', INHERITED)
class PreviaDaMensagemImpressa {
  @field(() => [String], 'As suas linhas.')
  linhas!: string[];

  @field(() => Int, 'Quantas cabem.')
  maximoDeLinhas!: number;

  @optional(() => String, 'Por que seria recusado.')
  problema!: string | null;
}

@input('Os dois textos de um tributo e exercício. Sem nenhum, a mensagem deixa de ser usada.')
class DefinirMensagemImpressaInput {
  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @optional(() => Int, 'Se omitido, vale para todo exercício que não tenha a sua.')
  exercicio?: number | null;

  @optional(() => String, 'O texto da capa do carnê, de até três linhas.')
  noCarne?: string | null;

  @optional(() => String, 'O texto da guia avulsa e da segunda via, de até três linhas.')
  naGuia?: string | null;
}

const MensagensPayload = payloadOf('MensagensImpressas', 'mensagens', () => [MensagemImpressa]);

@Resolver()
export class MensagensImpressasResolver {
  @query(() => [MensagemImpressa], VER_GUIAS, 'As mensagens que os próximos carnês e guias levarão.')
  async mensagensImpressas(@Ctx() context: Context) {
    return mensagensEmUso(await context.tx());
  }

  @query(() => PreviaDaMensagemImpressa, VER_GUIAS, 'Quebra um texto em linhas, como o carnê e a guia fariam.')
  previaDaMensagemImpressa(@arg('texto', () => String, 'O texto.') texto: string): PreviaDaMensagemImpressa {
    return { ...previaDe(texto), maximoDeLinhas: LINHAS_DA_MENSAGEM };
  }

  @mutation(
    () => MensagensPayload,
    ALTERAR_LEGISLACAO,
    'Troca uma mensagem. O que já foi emitido fica com a que tinha.',
  )
  async definirMensagemImpressa(
    @Ctx() context: Context,
    @inputArg(() => DefinirMensagemImpressaInput) pedido: DefinirMensagemImpressaInput,
  ) {
    await context.act('definirMensagemImpressa', pedido, (act) => definirMensagemImpressa(act, pedido));
    return { mensagens: await this.mensagensImpressas(context) };
  }
}
