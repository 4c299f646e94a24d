import { Ctx, ID, Resolver } from 'type-graphql';
import { encontrado } from '../../kernel/index.js';
import { AreaEnum } from '../access/acesso.js';
import type { Area } from '../access/area.js';
import { sql } from '../database/sql.js';
import { rowBy } from '../graphql/batches.js';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, optional, payloadOf, query } from '../graphql/decorators.js';
import { returnAddress } from './flow.js';
import { ProvedorDeLogin, SET_PROVIDERS } from './identity.entity.js';
import { checkProvider } from './oidc.js';
import { excluirProvedorDeLogin, salvarProvedorDeLogin } from './provedores.js';

@input('Um provedor de login, novo ou alterado.')
class SalvarProvedorDeLoginInput {
  @field(() => String, 'O nome curto. Se já existir, o provedor é alterado.')
  codigo!: string;

  @optional(() => Boolean, 'Recusa o pedido se o código já existir.')
  novo?: boolean;

  @field(() => String, 'O nome que aparece no botão.')
  nome!: string;

  @field(() => AreaEnum, 'Se serve aos servidores ou ao portal.')
  area!: Area;

  @field(() => String, 'O endereço https do emissor (issuer).')
  emissor!: string;

  @field(() => String, 'O client_id.')
  clienteId!: string;

  @optional(() => String, 'O client_secret; obrigatório na criação e quando o emissor muda. Não pode ser consultado.')
  segredo?: string;

  @optional(() => Boolean, 'Se é o gov.br. Quem controla um provedor assim marcado pode falar por qualquer CPF.')
  govbr?: boolean;

  @optional(() => Boolean, 'Falso tira o botão, recusa as entradas e encerra as sessões abertas por ele.')
  ativo?: boolean;
}

@input('Um provedor de login.')
class ProvedorDeLoginInput {
  @field(() => ID, 'O provedor.')
  id!: string;
}

const Payload = payloadOf('ProvedorDeLogin', 'provedor', () => ProvedorDeLogin);
const provedorPorId = rowBy<ProvedorDeLogin>('provedorDeLogin');

@Resolver()
export class ProvedoresResolver {
  @query(() => [ProvedorDeLogin], SET_PROVIDERS, 'Os provedores de login do município.')
  async provedoresDeLogin(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from provedor_de_login order by area desc, nome`);
  }

  @query(() => String, SET_PROVIDERS, 'Seguido do código de um provedor, é a redirect_uri a cadastrar nele.')
  enderecoDeRetornoDoLogin(@Ctx() { session }: Context) {
    return returnAddress(session, '');
  }

  @mutation(() => Payload, SET_PROVIDERS, 'Cria ou altera um provedor de login.')
  async salvarProvedorDeLogin(
    @Ctx() context: Context,
    @inputArg(() => SalvarProvedorDeLoginInput) pedido: SalvarProvedorDeLoginInput,
  ) {
    return {
      provedor: await context.act('salvarProvedorDeLogin', pedido, (act) => salvarProvedorDeLogin(act, pedido)),
    };
  }

  @mutation(
    () => Payload,
    SET_PROVIDERS,
    'Confere se o emissor responde como provedor OpenID Connect. Não testa o segredo.',
  )
  async testarProvedorDeLogin(
    @Ctx() context: Context,
    @inputArg(() => ProvedorDeLoginInput) { id }: ProvedorDeLoginInput,
  ) {
    const provedor = encontrado(await context.load(provedorPorId, id), 'o provedor', 'id');
    await checkProvider(await context.release(), provedor);
    return { provedor };
  }

  @mutation(() => Payload, SET_PROVIDERS, 'Exclui um provedor e encerra as sessões abertas por ele. As contas ficam.')
  async excluirProvedorDeLogin(
    @Ctx() context: Context,
    @inputArg(() => ProvedorDeLoginInput) pedido: ProvedorDeLoginInput,
  ) {
    return {
      provedor: await context.act('excluirProvedorDeLogin', pedido, (act) => excluirProvedorDeLogin(act, pedido.id)),
    };
  }
}
