import { Ctx, Resolver, Root } from 'type-graphql';
import {
  arg,
  inputArg,
  mutation,
  payloadOf,
  Permissao,
  permissionsOf,
  PUBLIC,
  query,
  resolved,
  Setor,
  sql,
  type Context,
} from '../../../platform/index.js';
import { DEFINIR_PROCESSOS, VER_PROCESSOS } from '../permissoes.js';
import { setorPorId } from '../servidores.js';
import { conducaoDe } from './do-sistema.js';
import { efeitoDe, EfeitoDeDecisao, efeitosDeDecisao } from './efeitos.js';
import { SalvarTipoDeProcessoInput } from './entradas.js';
import { salvarTipoDeProcesso } from './salvar-tipo.js';
import { EtapaDoProcesso, lerTipos, ServicoDoPortal, TipoDeProcesso, tipoPorCodigo } from './tipo-de-processo.js';

const TipoPayload = payloadOf('SalvarTipoDeProcesso', 'tipo', () => TipoDeProcesso);

@Resolver(() => TipoDeProcesso)
export class TiposDeProcessoResolver {
  @query(() => [ServicoDoPortal], PUBLIC, 'O catálogo do que se pode pedir no portal, por nome.')
  async servicosDoPortal(@Ctx() context: Context) {
    return (await lerTipos(await context.tx(), sql`t.ativo`)).filter(({ noPortal }) => noPortal);
  }

  @query(() => [TipoDeProcesso], VER_PROCESSOS, 'Os tipos de processo, por nome.')
  async tiposDeProcesso(@Ctx() context: Context) {
    return lerTipos(await context.tx(), sql`true`);
  }

  @query(() => TipoDeProcesso, VER_PROCESSOS, 'Um tipo de processo.', { nullable: true })
  tipoDeProcesso(@Ctx() context: Context, @arg('codigo', () => String, 'O seu código.') codigo: string) {
    return context.load(tipoPorCodigo, codigo);
  }

  @query(() => [EfeitoDeDecisao], VER_PROCESSOS, 'O que o deferimento de um processo pode executar.')
  efeitosDeDecisao(@Ctx() { session }: Context) {
    return efeitosDeDecisao.of(session.app);
  }

  @query(() => [Permissao], DEFINIR_PROCESSOS, 'As permissões que uma etapa pode exigir.')
  permissoesDeEtapa(@Ctx() { session }: Context) {
    return permissionsOf(session);
  }

  @mutation(() => TipoPayload, DEFINIR_PROCESSOS, 'Cria um tipo de processo, ou uma nova versão dele.')
  async salvarTipoDeProcesso(
    @Ctx() context: Context,
    @inputArg(() => SalvarTipoDeProcessoInput) pedido: SalvarTipoDeProcessoInput,
  ) {
    const codigo = await context.act('salvarTipoDeProcesso', pedido, (act) => salvarTipoDeProcesso(act, pedido));
    return { tipo: await context.load(tipoPorCodigo, codigo) };
  }

  @resolved(() => EfeitoDeDecisao, 'O que o deferimento executa.', { nullable: true })
  efeito(@Root() { efeito }: TipoDeProcesso, @Ctx() { session }: Context) {
    return efeito && efeitoDe(session.app, efeito);
  }

  @resolved(() => String, 'Se o Erário o conduz, por onde ele é aberto, movido e concluído.', { nullable: true })
  conduzido(@Root() { codigo }: TipoDeProcesso, @Ctx() { session }: Context) {
    return conducaoDe(session.app, codigo);
  }
}

@Resolver(() => EtapaDoProcesso)
export class EtapaDoProcessoResolver {
  @resolved(() => Setor, 'O seu setor. Sem ele, a etapa é de quem tiver a permissão.', { nullable: true })
  setor(@Root() { setorId }: EtapaDoProcesso, @Ctx() context: Context) {
    return setorId && context.load(setorPorId, setorId);
  }
}
