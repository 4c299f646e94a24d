import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { encontrado, Recusa } from '../../kernel/index.js';
import {
  field,
  input,
  inputArg,
  mutation,
  optional,
  payloadOf,
  query,
  recordChanges,
  resolved,
  sql,
  type Batch,
  type Context,
  type Session,
  type Sql,
} from '../../platform/index.js';
import { Convenio, convenioPorId } from '../guias/index.js';
import { ALTERAR_APIS, ApiBancaria, apiPorId, TipoDeApiEnum, VER_APIS } from './api-bancaria.js';
import type { Adaptador } from './bancos/adaptador.js';
import { daquiA, FalhaDaApi, FALHAS_ATE_AVISAR, falhasPorApi } from './falhas.js';
import { reenviarPixRecusados } from './fila.js';
import { adaptadorDe, explicarFalha, ligacaoDe } from './ligacao.js';
import { acordarApi, salvarApi } from './salvar-api.js';
import { enderecoDoWebhook } from './webhook-do-banco.js';

const SEGUNDOS_DE_AVISO_DO_CERTIFICADO = 30 * 86_400;

@input(
  'A API de um convênio, nova ou alterada. Um segredo omitido é mantido, se os endereços e a autoridade não mudarem.',
)
class SalvarApiBancariaInput {
  @field(() => ID, 'O convênio. Cada um tem uma só API.')
  convenioId!: string;

  @field(() => TipoDeApiEnum, 'Qual API.')
  tipo!: ApiBancaria['tipo'];

  @field(() => String, 'O endereço da API, até a versão.')
  endereco!: string;

  @field(() => String, 'Onde se pede o token OAuth.')
  enderecoDoToken!: string;

  @field(() => String, 'O `client_id`.')
  cliente!: string;

  @optional(() => String, 'O `client_secret`.')
  segredo?: string | null;

  @optional(() => String, 'A chave da aplicação, que o Banco do Brasil pede em toda chamada.')
  chaveDaAplicacao?: string | null;

  @optional(() => String, 'Em base64: um arquivo PFX, ou um PEM com o certificado e a chave privada.')
  certificado?: string | null;

  @optional(() => String, 'A senha desse arquivo.')
  senhaDoCertificado?: string | null;

  @optional(() => Boolean, 'Verdadeiro apaga o certificado guardado.')
  semCertificado?: boolean | null;

  @optional(() => String, 'Se o banco não usa uma autoridade pública: os certificados da sua, em PEM.')
  autoridade?: string | null;

  @optional(() => Boolean, 'Falso a deixa parada: nada é enviado nem consultado.')
  ativa?: boolean | null;
}

@input('Uma API bancária.')
class ApiBancariaInput {
  @field(() => ID, 'A API.')
  id!: string;
}

const ApiPayload = payloadOf('ApiBancaria', 'api', () => ApiBancaria);

const contarPorApi =
  (linhas: Sql): Batch<string, number> =>
  async (tx, ids) => {
    const contagens = await tx.query<{ apiId: string; total: number }>(
      sql`select api_id, count(*)::int as total from ${linhas} and api_id = any(${ids}) group by 1`,
    );
    return ids.map((id) => contagens.find(({ apiId }) => apiId === id)?.total ?? 0);
  };

const naFila = (instrucao: string) =>
  contarPorApi(
    sql`cobranca_no_banco join cobranca using (id) where tentar_em is not null and instrucao = ${instrucao}`,
  );
const [aRegistrar, aBaixar] = [naFila('registrar'), naFila('baixar')];
const pixRecusados = contarPorApi(sql`
  cobranca_no_banco join cobranca using (id) where recusa is not null and tipo = 'pix_dinamico' and estado = 'rejeitada'`);
const aConferir = contarPorApi(sql`aviso_do_banco where true`);

/** A call that somebody is waiting for. What goes wrong is their answer. */
async function chamarAgora(
  context: Context,
  id: string,
  chamar: (banco: Adaptador, session: Session, api: ApiBancaria) => Promise<void>,
): Promise<void> {
  const session = await context.release();
  const ligacao = encontrado(await ligacaoDe(session, id), 'a API', 'id');
  await chamar(adaptadorDe(session, ligacao), session, ligacao.api).catch((erro: unknown) => {
    throw new Recusa('OPERACAO_RECUSADA', explicarFalha(erro));
  });
}

@Resolver(() => ApiBancaria)
export class ApisBancariasResolver {
  @query(() => [ApiBancaria], VER_APIS, 'As APIs dos bancos a que o município está ligado.')
  async apisBancarias(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from api_bancaria order by ativa desc, id`);
  }

  @resolved(() => Convenio, 'O seu convênio.')
  convenio(@Root() { convenioId }: ApiBancaria, @Ctx() context: Context) {
    return context.load(convenioPorId, convenioId);
  }

  @resolved(() => String, 'Para onde o banco manda os avisos de pagamento. É um segredo.', { access: ALTERAR_APIS })
  enderecoDoWebhook(@Root() api: ApiBancaria, @Ctx() { session }: Context) {
    return enderecoDoWebhook(session, api);
  }

  @resolved(() => [FalhaDaApi], 'O que está falhando.')
  falhas(@Root() { id }: ApiBancaria, @Ctx() context: Context) {
    return context.load(falhasPorApi, id);
  }

  @resolved(() => Boolean, 'Se falhou vezes bastantes para pedir atenção.')
  async foraDoAr(@Root() { id, ativa }: ApiBancaria, @Ctx() context: Context) {
    return ativa && (await context.load(falhasPorApi, id)).some(({ vezes }) => vezes >= FALHAS_ATE_AVISAR);
  }

  @resolved(() => Boolean, 'Se o certificado venceu, ou vence em 30 dias.')
  certificadoVencendo(@Root() { ativa, certificadoVenceEm }: ApiBancaria, @Ctx() { session }: Context) {
    const limite = daquiA(session.app.clock(), SEGUNDOS_DE_AVISO_DO_CERTIFICADO);
    return ativa && certificadoVenceEm !== null && certificadoVenceEm <= limite;
  }

  @resolved(() => Int, 'Quantas cobranças esperam ser criadas no banco.')
  aRegistrar(@Root() { id }: ApiBancaria, @Ctx() context: Context) {
    return context.load(aRegistrar, id);
  }

  @resolved(() => Int, 'Quantas esperam ser retiradas dele.')
  aBaixar(@Root() { id }: ApiBancaria, @Ctx() context: Context) {
    return context.load(aBaixar, id);
  }

  @resolved(() => Int, 'Quantas guias estão sem Pix porque o banco o recusou.')
  pixRecusados(@Root() { id }: ApiBancaria, @Ctx() context: Context) {
    return context.load(pixRecusados, id);
  }

  @resolved(() => Int, 'Quantos avisos de pagamento esperam a confirmação do banco.')
  aConferir(@Root() { id }: ApiBancaria, @Ctx() context: Context) {
    return context.load(aConferir, id);
  }

  @mutation(() => ApiPayload, ALTERAR_APIS, 'Liga um convênio à API do seu banco, ou altera a ligação.')
  async salvarApiBancaria(
    @Ctx() context: Context,
    @inputArg(() => SalvarApiBancariaInput) pedido: SalvarApiBancariaInput,
  ) {
    const id = await context.act('salvarApiBancaria', pedido, (act) => salvarApi(act, pedido));
    return { api: await context.load(apiPorId, id) };
  }

  @mutation(
    () => ApiPayload,
    VER_APIS,
    'Faz uma consulta ao banco, que nada altera. Se ela falhar, o erro diz por quê.',
  )
  async testarApiBancaria(@Ctx() context: Context, @inputArg(() => ApiBancariaInput) { id }: ApiBancariaInput) {
    await chamarAgora(context, id, (banco, { app }) => banco.testar(app.clock()));
    return { api: await context.load(apiPorId, id) };
  }

  @mutation(() => ApiPayload, VER_APIS, 'Procura pagamentos agora, e tenta de novo o que falhou.')
  async consultarApiBancaria(@Ctx() context: Context, @inputArg(() => ApiBancariaInput) pedido: ApiBancariaInput) {
    await context.act('consultarApiBancaria', pedido, (act) => acordarApi(act, pedido.id));
    return { api: await context.load(apiPorId, pedido.id) };
  }

  @mutation(
    () => ApiPayload,
    VER_APIS,
    'Pede de novo ao banco os Pix que ele recusou, das guias que ainda não venceram.',
  )
  async reenviarPixRecusados(@Ctx() context: Context, @inputArg(() => ApiBancariaInput) pedido: ApiBancariaInput) {
    await context.act('reenviarPixRecusados', pedido, (act) => reenviarPixRecusados(act, pedido.id));
    return { api: await context.load(apiPorId, pedido.id) };
  }

  @mutation(
    () => ApiPayload,
    ALTERAR_APIS,
    'Pede ao banco que avise aqui dos Pix da chave, no lugar de qualquer outro webhook dela.',
  )
  async cadastrarWebhookNoBanco(@Ctx() context: Context, @inputArg(() => ApiBancariaInput) pedido: ApiBancariaInput) {
    const { id } = pedido;
    await chamarAgora(context, id, async (banco, session, api) => {
      if (!banco.cadastrarWebhook)
        throw new Recusa('OPERACAO_RECUSADA', 'Esta API não cadastra webhooks. Informe o endereço no portal do banco.');
      await banco.cadastrarWebhook(enderecoDoWebhook(session, api));
    });
    await context.act('cadastrarWebhookNoBanco', pedido, async (act) => {
      await act.query(sql`update api_bancaria set webhook_cadastrado_em = ${act.agora} where id = ${id}`);
      await recordChanges(act, [
        { assunto: 'api_bancaria', assuntoId: id, antes: {}, depois: { webhookCadastrado: true } },
      ]);
    });
    return { api: await context.load(apiPorId, id) };
  }
}
