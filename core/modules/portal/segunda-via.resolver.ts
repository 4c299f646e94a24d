import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  field,
  follow,
  input,
  inputArg,
  limitRate,
  mutation,
  optional,
  payloadOf,
  PUBLIC,
  query,
  read,
  subscription,
  topics,
  type Context,
  type RateLimit,
} from '../../platform/index.js';
import { retratoDaGuia } from '../guias/index.js';
import { consultarGuia, GuiaConsultada, guiaDoImovel } from './guia-consultada.js';
import { identificarImovel } from './identificar-imovel.js';
import { consultarImovel, ImovelConsultado } from './imovel-consultado.js';
import { EMISSOES_POR_IMOVEL, LEITURAS_POR_IMOVEL } from './limites.js';
import { obterGuia } from './obter-guia.js';
import { emitirPasse, lerPasse, MINUTOS_DO_PASSE } from './passe.js';

const O_PASSE = 'O passe que `identificarImovel` deu.';

@input('A inscrição de um imóvel e um, só um, dos outros dois campos.')
class IdentificarImovelInput {
  @field(() => String, 'A inscrição imobiliária, com ou sem os pontos.')
  inscricao!: string;

  @optional(() => String, 'O CPF ou CNPJ de um dos titulares de hoje.')
  cpfCnpj?: string | null;

  @optional(
    () => String,
    'A linha digitável ou o código de barras de uma guia do imóvel, que não seja de um dono anterior.',
  )
  linhaDigitavel?: string | null;
}

@input('O que pagar: débitos à escolha, uma cota única, ou prestações de um parcelamento.')
class ObterGuiaInput {
  @field(() => String, O_PASSE)
  passe!: string;

  @optional(() => [ID], 'Débitos do imóvel.')
  debitoIds?: string[] | null;

  @optional(() => ID, 'O lançamento cuja cota única se quer.')
  cotaUnicaDe?: string | null;

  @optional(() => ID, 'O parcelamento, para a guia das `prestacoes` que a consulta mostra.')
  parcelamentoId?: string | null;
}

@ArgsType()
class GuiaDoPasseArgs {
  @field(() => String, O_PASSE)
  passe!: string;

  @field(() => String, 'O número de uma guia do imóvel.')
  numero!: string;
}

const PassePayload = payloadOf('IdentificarImovel', 'passe', () => String);
const GuiaPayload = payloadOf('ObterGuia', 'guia', () => GuiaConsultada);

async function usarPasse({ session }: Context, passe: string, limite: RateLimit): Promise<string> {
  const imovelId = lerPasse(session, passe);
  await limitRate(session, limite, imovelId);
  return imovelId;
}

/** The guia as it is, and again on each change, until it is paid or the pass expires. */
async function acompanharGuia(context: Context, { passe, numero }: GuiaDoPasseArgs) {
  const imovelId = await usarPasse(context, passe, LEITURAS_POR_IMOVEL);
  const guiaId = await read(context.session, (tx) => guiaDoImovel(tx, imovelId, numero));
  let enviada: string | undefined;
  return follow<GuiaConsultada>(context, topics.events(context.session.tenant.id), async (tx) => {
    lerPasse(tx, passe);
    const anterior = enviada;
    enviada = await retratoDaGuia(tx, guiaId);
    if (enviada === anterior) return { values: [], next: 'wait' };
    const guia = await consultarGuia(tx, guiaId);
    return { values: [guia], next: guia.situacao === 'PAGA' ? 'done' : 'wait' };
  });
}

@Resolver()
export class SegundaViaResolver {
  @mutation(
    () => PassePayload,
    PUBLIC,
    `Dá um passe de ${MINUTOS_DO_PASSE} minutos para consultar um imóvel sem login.`,
  )
  async identificarImovel(
    @Ctx() context: Context,
    @inputArg(() => IdentificarImovelInput) dados: IdentificarImovelInput,
  ) {
    const session = await context.release();
    return { passe: emitirPasse(session, await identificarImovel(session, context.connection.ip, dados)) };
  }

  @query(() => ImovelConsultado, PUBLIC, 'O imóvel de um passe, com os débitos atualizados até hoje.')
  async imovelConsultado(@Ctx() context: Context, @arg('passe', () => String, O_PASSE) passe: string) {
    const imovelId = await usarPasse(context, passe, LEITURAS_POR_IMOVEL);
    return consultarImovel(await context.tx(), imovelId);
  }

  @mutation(() => GuiaPayload, PUBLIC, 'Dá a guia de débitos do imóvel de um passe: a que já existe, se ainda vale.')
  async obterGuia(@Ctx() context: Context, @inputArg(() => ObterGuiaInput) { passe, ...escolha }: ObterGuiaInput) {
    const imovelId = await usarPasse(context, passe, EMISSOES_POR_IMOVEL);
    const id = await context.act('obterGuia', {}, (act) => obterGuia(act, imovelId, escolha));
    return { guia: await consultarGuia(await context.tx(), id) };
  }

  @query(() => GuiaConsultada, PUBLIC, 'Uma guia do imóvel de um passe.')
  async guiaConsultada(@Ctx() context: Context, @Args(() => GuiaDoPasseArgs) { passe, numero }: GuiaDoPasseArgs) {
    const imovelId = await usarPasse(context, passe, LEITURAS_POR_IMOVEL);
    const tx = await context.tx();
    return consultarGuia(tx, await guiaDoImovel(tx, imovelId, numero));
  }

  @subscription(
    () => GuiaConsultada,
    PUBLIC,
    'Uma guia, agora e a cada mudança de situação, até ser paga.',
    acompanharGuia,
  )
  guiaConsultadaAtualizada(@Root() guia: GuiaConsultada, @Args(() => GuiaDoPasseArgs) _args: GuiaDoPasseArgs) {
    return guia;
  }
}
