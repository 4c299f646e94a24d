import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { mesDe, type Data, type Mes } from '../../kernel/index.js';
import { pontosEm } from '../../legislacao/index.js';
import {
  arg,
  DataScalar,
  DecimalScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  resolved,
  type Context,
} from '../../platform/index.js';
import { Processo, processoLegivelPorId } from '../processos/index.js';
import { fecharProdutividade, lancarPontos } from './chefiar.js';
import { lerProdutividade, LinhaDePontos, MesDeProdutividade } from './extrato.js';
import { GERIR_PONTOS, VER_OS_SEUS_PONTOS } from './permissoes.js';
import { atividadesDe } from './ponto.js';

@output('Algo que vale pontos, conforme o plugin do município.', INHERITED)
class AtividadePontuada {
  @field(() => String, 'O código.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => DecimalScalar, 'Quanto vale.')
  pontos!: string;

  @field(() => String, 'A norma que o diz.')
  fundamento!: string;

  @field(() => Boolean, 'Se o valor é de exemplo.')
  exemplo!: boolean;

  @field(() => Boolean, 'Se é lançada pela chefia, e não ganha em um processo.')
  manual!: boolean;

  @field(() => Boolean, 'Se os pontos se dividem entre o responsável pelo processo e a sua equipe.')
  emEquipe!: boolean;

  @field(() => Boolean, 'Se só pontua uma vez em cada processo.')
  umaVez!: boolean;
}

@input('Pontos que a chefia dá ou tira: os de uma atividade, ou um ajuste.')
class LancarPontosInput extends Idempotente {
  @field(() => ID, 'O servidor, que não pode ser quem lança.')
  servidorId!: string;

  @field(() => DataScalar, 'O dia em que contam, em um mês aberto.')
  dia!: Data;

  @optional(() => String, 'O código de uma atividade `manual`.')
  atividade?: string | null;

  @optional(() => Int, 'Quantas vezes foi feita; uma, se omitido.')
  quantidade?: number | null;

  @optional(() => DecimalScalar, 'Em vez da atividade, os pontos de um ajuste. Podem ser negativos.')
  pontos?: string | null;

  @field(() => String, 'Por quê. O servidor o lê.')
  motivo!: string;
}

@input('O mês a fechar.')
class FecharProdutividadeInput {
  @field(() => MesScalar, 'Um mês que já terminou.')
  mes!: Mes;
}

const ProdutividadePayload = payloadOf('Produtividade', 'produtividade', () => MesDeProdutividade);

@Resolver(() => LinhaDePontos)
export class ProdutividadeResolver {
  @query(() => [AtividadePontuada], VER_OS_SEUS_PONTOS, 'O que vale pontos hoje. Vazio se o município não os usa.')
  async atividadesPontuadas(@Ctx() context: Context): Promise<AtividadePontuada[]> {
    const tx = await context.tx();
    return (await atividadesDe(tx)).flatMap((atividade) => {
      const [{ codigo, nome, andamento, emEquipe = false, umaVez = false }, hoje] = [
        atividade,
        pontosEm(atividade, tx.hoje),
      ];
      return hoje ? { ...hoje, codigo, nome, emEquipe, umaVez, pontos: hoje.valor, manual: !andamento } : [];
    });
  }

  @query(() => MesDeProdutividade, VER_OS_SEUS_PONTOS, 'Os extratos de pontos de um mês.')
  async produtividade(@Ctx() context: Context, @arg('mes', () => MesScalar, 'O mês.') mes: Mes) {
    return lerProdutividade(await context.tx(), mes);
  }

  @mutation(
    () => ProdutividadePayload,
    GERIR_PONTOS,
    'Dá ou tira pontos de um servidor. Desfaz-se com outro lançamento.',
  )
  async lancarPontos(@Ctx() context: Context, @inputArg(() => LancarPontosInput) pedido: LancarPontosInput) {
    await context.act('lancarPontos', pedido, (act) => lancarPontos(act, pedido));
    return { produtividade: await this.produtividade(context, mesDe(pedido.dia)) };
  }

  @mutation(() => ProdutividadePayload, GERIR_PONTOS, 'Fecha os pontos de um mês, para sempre.')
  async fecharProdutividade(
    @Ctx() context: Context,
    @inputArg(() => FecharProdutividadeInput) pedido: FecharProdutividadeInput,
  ) {
    await context.act('fecharProdutividade', pedido, (act) => fecharProdutividade(act, pedido.mes));
    return { produtividade: await this.produtividade(context, pedido.mes) };
  }

  @resolved(() => Processo, 'Onde foram ganhos. Nulo para quem não vê o processo.', { nullable: true })
  processo(@Root() { processoId }: LinhaDePontos, @Ctx() context: Context) {
    return processoId && context.load(processoLegivelPorId, processoId);
  }
}
