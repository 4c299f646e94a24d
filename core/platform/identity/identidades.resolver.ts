import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { Usuario, UsuarioPayload } from '../access/access.entity.js';
import { MANAGE_ACCESS } from '../access/acesso.js';
import { sql } from '../database/sql.js';
import type { Tx } from '../database/transaction.js';
import { rowsBy } from '../graphql/batches.js';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, resolved } from '../graphql/decorators.js';
import { CERTIFICATE, CERTIFICATE_NAME, IdentidadeExterna, type ProvedorDeLogin } from './identity.entity.js';
import { desvincularIdentidade, vincularIdentidade } from './staff-identities.js';

@input('Quem passa a entrar como um servidor.')
class VincularIdentidadeInput {
  @field(() => ID, 'O servidor.')
  usuarioId!: string;

  @field(() => String, 'O código de um dos `meiosDeEntrar`.')
  meio!: string;

  @field(() => String, 'O CPF, para o gov.br e o certificado; o `sub`, para outro provedor.')
  sujeito!: string;
}

@input('A identidade a remover.')
class DesvincularIdentidadeInput {
  @field(() => ID, 'A identidade.')
  id!: string;
}

const identidadesPorUsuario = rowsBy<IdentidadeExterna>('identidadeExterna', 'usuarioId');
const allProviders = (tx: Tx) => tx.query<ProvedorDeLogin>(sql`select * from provedor_de_login order by id`);

@Resolver(() => Usuario)
export class IdentidadesDoUsuarioResolver {
  @resolved(() => [IdentidadeExterna], 'Os provedores e certificados com que entra.')
  identidades(@Root() { id }: Usuario, @Ctx() context: Context) {
    return context.load(identidadesPorUsuario, id);
  }

  @mutation(() => UsuarioPayload, MANAGE_ACCESS, 'Deixa um servidor entrar por um provedor ou certificado.')
  async vincularIdentidade(
    @Ctx() context: Context,
    @inputArg(() => VincularIdentidadeInput) pedido: VincularIdentidadeInput,
  ) {
    return { usuario: await context.act('vincularIdentidade', pedido, (act) => vincularIdentidade(act, pedido)) };
  }

  @mutation(() => UsuarioPayload, MANAGE_ACCESS, 'Remove uma identidade, e encerra as sessões do usuário.')
  async desvincularIdentidade(
    @Ctx() context: Context,
    @inputArg(() => DesvincularIdentidadeInput) pedido: DesvincularIdentidadeInput,
  ) {
    return {
      usuario: await context.act('desvincularIdentidade', pedido, (act) => desvincularIdentidade(act, pedido.id)),
    };
  }
}

@Resolver(() => IdentidadeExterna)
export class IdentidadesResolver {
  @resolved(() => String, 'O nome do provedor; o seu endereço, se foi excluído.')
  async meio(@Root() { emissor, area }: IdentidadeExterna, @Ctx() context: Context) {
    if (emissor === CERTIFICATE) return CERTIFICATE_NAME;
    const provedores = await (await context.tx()).remember(allProviders);
    return provedores.find((provedor) => provedor.emissor === emissor && provedor.area === area)?.nome ?? emissor;
  }
}
