import { Ctx, Resolver, Root } from 'type-graphql';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  resolved,
  sql,
  type Context,
} from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import {
  configuracaoDaDivida,
  configurarDividaAtiva,
  configurarInscricaoDoTributo,
  inscricaoDoTributo,
} from './configuracao.js';
import { CONFIGURAR, VER_DIVIDA_ATIVA } from './permissoes.js';

@output('Como se inscrevem os débitos de um tributo ou de uma receita própria.', INHERITED)
class InscricaoDoTributo {
  @field(() => String, 'O código do tributo ou da receita.')
  tributo!: string;

  @field(() => Boolean, 'Se pode ser inscrito.')
  inscrever!: boolean;

  @field(() => Boolean, 'Se só se inscreve com o número do processo administrativo.')
  exigeProcesso!: boolean;

  @optional(() => String, 'O fundamento legal que os termos citam, no lugar do que a legislação instalada dá.')
  fundamento?: string | null;
}

@input('Como inscrever os débitos de um tributo ou de uma receita própria.')
class ConfigurarInscricaoDoTributoInput {
  @field(() => String, 'O código do tributo ou da receita.')
  tributo!: string;

  @field(() => Boolean, 'Se pode ser inscrito.')
  inscrever!: boolean;

  @field(() => Boolean, 'Se só se inscreve com o número do processo administrativo.')
  exigeProcesso!: boolean;

  @optional(() => String, 'O fundamento legal que os termos citam, no lugar do que a legislação instalada dá.')
  fundamento?: string | null;
}

@input('Quem autentica os papéis da dívida ativa, e quem é o próprio município.')
class ConfigurarDividaAtivaInput {
  @optional(() => String, 'O nome de quem autentica termos e CDAs.')
  autoridade?: string | null;

  @optional(() => String, 'O seu cargo.')
  cargo?: string | null;

  @field(() => [String], 'Os CNPJs do município, contra os quais nada se inscreve. Valem para as filiais.')
  cnpjsDoMunicipio!: string[];
}

@output('Como o município inscreve a sua dívida ativa.', VER_DIVIDA_ATIVA)
class ConfiguracaoDaDividaAtiva {
  @optional(() => String, 'O nome de quem autentica termos e CDAs.')
  autoridade!: string | null;

  @optional(() => String, 'O seu cargo.')
  cargo!: string | null;

  @field(() => [String], 'Os CNPJs do município, sem máscara.')
  cnpjsDoMunicipio!: readonly string[];

  @field(() => [InscricaoDoTributo], 'Cada tributo, e cada receita própria que pode ter débitos.')
  tributos!: InscricaoDoTributo[];
}

const ConfiguracaoPayload = payloadOf('ConfiguracaoDaDividaAtiva', 'configuracao', () => ConfiguracaoDaDividaAtiva);

async function lerConfiguracao(context: Context): Promise<ConfiguracaoDaDividaAtiva> {
  const tx = await context.tx();
  const configuracao = await configuracaoDaDivida.read(tx);
  const proprias = await tx.query<{ codigo: string }>(
    sql`select codigo from receita where propria and especie not in ('transferencia', 'extraorcamentaria') order by nome`,
  );
  const tributos = [...(await regrasDe(tx)).legislacao.tributos, ...proprias];
  return {
    autoridade: configuracao.autoridadeDaDivida,
    cargo: configuracao.cargoDaAutoridade,
    cnpjsDoMunicipio: configuracao.cnpjsDoMunicipio,
    tributos: tributos.map(({ codigo }) => inscricaoDoTributo(configuracao, codigo)),
  };
}

@Resolver(() => InscricaoDoTributo)
export class ConfiguracaoDaDividaResolver {
  @query(() => ConfiguracaoDaDividaAtiva, VER_DIVIDA_ATIVA, 'Como o município inscreve a sua dívida ativa.')
  configuracaoDaDividaAtiva(@Ctx() context: Context) {
    return lerConfiguracao(context);
  }

  @resolved(() => String, 'O nome do tributo ou da receita.')
  async nome(@Root() { tributo }: InscricaoDoTributo, @Ctx() context: Context) {
    return (await regrasDe(await context.tx())).nomeDoTributo(tributo);
  }

  @mutation(() => ConfiguracaoPayload, CONFIGURAR, 'Define a autoridade e os CNPJs do município.')
  async configurarDividaAtiva(
    @Ctx() context: Context,
    @inputArg(() => ConfigurarDividaAtivaInput) pedido: ConfigurarDividaAtivaInput,
  ) {
    await context.act('configurarDividaAtiva', pedido, (act) => configurarDividaAtiva(act, pedido));
    return { configuracao: await lerConfiguracao(context) };
  }

  @mutation(() => ConfiguracaoPayload, CONFIGURAR, 'Define como um tributo é inscrito daqui em diante.')
  async configurarInscricaoDoTributo(
    @Ctx() context: Context,
    @inputArg(() => ConfigurarInscricaoDoTributoInput) pedido: ConfigurarInscricaoDoTributoInput,
  ) {
    await context.act('configurarInscricaoDoTributo', pedido, (act) => configurarInscricaoDoTributo(act, pedido));
    return { configuracao: await lerConfiguracao(context) };
  }
}
