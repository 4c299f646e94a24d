import { Ctx, Resolver, Root } from 'type-graphql';
import { agrupar, compararParaPessoas, garantido, type Data } from '../../../kernel/index.js';
import { descreverMulta, siglaDaUnidadeFiscal, type EspecieDeInfracao } from '../../../legislacao/index.js';
import {
  DataScalar,
  field,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  payloadOf,
  query,
  resolved,
  sql,
  type Batch,
  type Context,
} from '../../../platform/index.js';
import { ALTERAR_LEGISLACAO, regrasDe } from '../../parametros/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { definirInfracao, encerrarInfracao, type PedidoDeInfracao } from './definir-infracao.js';
import { EspecieDeInfracaoEnum, Infracao, infracaoPorId, lerInfracoes } from './infracao.js';
import { MultaDaInfracao, ReducoesDaMulta } from './multa.js';

@input('Uma nova infração, ou uma nova regra de uma que já existe.')
class DefinirInfracaoInput implements PedidoDeInfracao {
  @optional(() => String, 'A infração que ganha a regra. Se omitido, cria uma.')
  codigo?: string | null;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => EspecieDeInfracaoEnum, 'O que ela fere. Não muda.')
  especie!: EspecieDeInfracao;

  @field(() => String, 'O dispositivo infringido e o da penalidade.')
  fundamento!: string;

  @field(() => DataScalar, 'O primeiro dia dos fatos que alcança. Uma regra que comece nesse dia é substituída.')
  inicio!: Data;

  @field(() => MultaDaInfracao, 'A multa.')
  multa!: MultaDaInfracao;

  @optional(() => ReducoesDaMulta, 'Em lugar das reduções gerais.')
  reducoes?: ReducoesDaMulta | null;
}

@input('Até quando uma infração vale.')
class EncerrarInfracaoInput {
  @field(() => String, 'A infração.')
  codigo!: string;

  @optional(() => DataScalar, 'O último dia dos fatos que alcança. Se omitido, ela volta a não ter fim.')
  fim?: Data | null;
}

const InfracaoPayload = payloadOf('Infracao', 'infracao', () => Infracao);

const periodosPorCodigo: Batch<string, Infracao[]> = async (tx, codigos) => {
  const porCodigo = agrupar(await lerInfracoes(tx, sql`codigo = any(${codigos})`), ({ codigo }) => codigo);
  return codigos.map((codigo) => porCodigo.get(codigo) ?? []);
};

@Resolver(() => Infracao)
export class InfracoesResolver {
  @query(() => [Infracao], VER_PROCESSOS, 'As infrações, por nome, cada uma com a regra de hoje ou a mais próxima.')
  async infracoes(
    @Ctx() context: Context,
    @optionalArg('especie', () => EspecieDeInfracaoEnum, 'Só as desta espécie.') especie?: EspecieDeInfracao | null,
  ) {
    const tx = await context.tx();
    const todas = await lerInfracoes(tx, especie ? sql`especie = ${especie}` : sql`true`);
    return [...agrupar(todas, ({ codigo }) => codigo).values()]
      .map((periodos) => periodos.findLast(({ inicio }) => inicio <= tx.hoje) ?? garantido(periodos[0]))
      .sort((uma, outra) => compararParaPessoas(uma.nome, outra.nome));
  }

  @query(() => String, VER_PROCESSOS, 'A sigla da unidade fiscal do município, se ele tem uma.', { nullable: true })
  async unidadeFiscal(@Ctx() context: Context) {
    return siglaDaUnidadeFiscal((await regrasDe(await context.tx())).legislacao);
  }

  @mutation(() => InfracaoPayload, ALTERAR_LEGISLACAO, 'Cria uma infração, ou lhe dá uma regra. Nenhum auto muda.')
  async definirInfracao(@Ctx() context: Context, @inputArg(() => DefinirInfracaoInput) pedido: DefinirInfracaoInput) {
    const id = await context.act('definirInfracao', pedido, (act) => definirInfracao(act, pedido));
    return { infracao: await context.load(infracaoPorId, id) };
  }

  @mutation(() => InfracaoPayload, ALTERAR_LEGISLACAO, 'Dá fim a uma infração revogada, ou tira o fim.')
  async encerrarInfracao(
    @Ctx() context: Context,
    @inputArg(() => EncerrarInfracaoInput) pedido: EncerrarInfracaoInput,
  ) {
    const id = await context.act('encerrarInfracao', pedido, (act) => encerrarInfracao(act, pedido));
    return { infracao: await context.load(infracaoPorId, id) };
  }

  @resolved(() => String, 'A multa, em palavras: `50% do tributo; 100% com dolo`.')
  async descricaoDaMulta(@Root() { multa }: Infracao, @Ctx() context: Context) {
    return descreverMulta(multa, await this.unidadeFiscal(context));
  }

  @resolved(() => [Infracao], 'Todas as regras do seu código, da mais antiga à mais nova.')
  periodos(@Root() { codigo }: Infracao, @Ctx() context: Context) {
    return context.load(periodosPorCodigo, codigo);
  }
}
