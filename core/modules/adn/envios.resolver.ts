import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
} from '../../platform/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { Nfse, nfsePorId } from '../nfse/index.js';
import { EnvioAoAdn, envioPorId, SituacaoDoEnvioEnum } from './envio.js';
import { GERIR_ADN } from './ligacao.entity.js';
import { reenviar } from './reenviar.js';

@ArgsType()
class EnviosArgs extends PageArgs {
  @optional(() => [SituacaoDoEnvioEnum], 'Só os que estão em uma destas situações.')
  situacoes?: EnvioAoAdn['situacao'][] | null;
}

@input('O que deve voltar à fila.')
class ReenviarAoAdnInput {
  @optional(() => ID, 'O envio. Se omitido, todos os rejeitados e os sem resposta.')
  envioId?: string | null;

  @optional(() => String, 'De uma nota, o código NBS que o ADN exige quando há uma parte no exterior.')
  nbs?: string | null;
}

const EnvioConnection = connectionOf(EnvioAoAdn);
const ReenvioPayload = payloadOf('ReenviarAoAdn', 'reenviados', () => Int);

@Resolver(() => EnvioAoAdn)
export class EnviosAoAdnResolver {
  @query(() => EnvioConnection, GERIR_ADN, 'O que se envia ao repositório nacional, do mais novo para o mais antigo.')
  enviosAoAdn(@Ctx() context: Context, @Args(() => EnviosArgs) args: EnviosArgs) {
    const where = [when(args.situacoes, (situacoes) => sql`t.situacao = any(${situacoes})`)];
    return paginate(context, args, { from: sql`envio_ao_adn t`, where, order: NEWEST_FIRST });
  }

  @resolved(() => Nfse, 'A nota que é enviada, ou a do evento.', { nullable: true })
  nfse(@Root() { nfseId }: EnvioAoAdn, @Ctx() context: Context) {
    return nfseId && context.load(nfsePorId, nfseId);
  }

  @resolved(() => Empresa, 'A inscrição que é enviada ao CNC.', { nullable: true })
  empresa(@Root() { empresaId }: EnvioAoAdn, @Ctx() context: Context) {
    return empresaId && context.load(empresaPorId, empresaId);
  }

  @mutation(() => ReenvioPayload, GERIR_ADN, 'Devolve à fila o que foi rejeitado ou ficou sem resposta.')
  async reenviarAoAdn(@Ctx() context: Context, @inputArg(() => ReenviarAoAdnInput) pedido: ReenviarAoAdnInput) {
    return { reenviados: await context.act('reenviarAoAdn', pedido, (act) => reenviar(act, pedido)) };
  }
}

@Resolver(() => Nfse)
export class SituacaoNacionalResolver {
  @resolved(() => SituacaoDoEnvioEnum, 'Se está no repositório nacional. Nulo para um documento declarado.', {
    nullable: true,
  })
  async situacaoNacional(@Root() { id, origem }: Nfse, @Ctx() context: Context) {
    return origem === 'nacional' ? 'entregue' : (await context.load(envioPorId, id))?.situacao;
  }
}
