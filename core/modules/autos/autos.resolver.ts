import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { somar } from '../../kernel/index.js';
import { arg, DinheiroScalar, query, resolved, type Context } from '../../platform/index.js';
import { Contribuinte, contribuintePorId, sobOContribuinte } from '../contribuintes/index.js';
import { Comunicacao, comunicacaoPorId } from '../dte/index.js';
import { Peca, pecasPorDono } from '../pecas/index.js';
import { Processo, processoPorId, VER_PROCESSOS } from '../processos/index.js';
import {
  AutoInfracao,
  AutoInfracaoConnection,
  autoLegivelPorId,
  autosPorProcesso,
  ItemDoAuto,
  itensPorAuto,
  numeroDoAuto,
} from './auto.js';
import { posicaoPorItem } from './cobranca/posicao.js';
import { AutosArgs, listarAutos, SituacaoDoAutoEnum, situacaoPorAuto } from './lista.js';

const somarItens = async (context: Context, autoId: string, parte: 'tributo' | 'multa') =>
  somar(await context.load(itensPorAuto, autoId), (item) => item[parte]);

async function somarPosicoes(context: Context, autoId: string, parte: 'saldo' | 'pago') {
  const itens = await context.load(itensPorAuto, autoId);
  const posicoes = await Promise.all(itens.map(({ id }) => context.load(posicaoPorItem, id)));
  return somar(posicoes, (posicao) => posicao[parte]);
}

@Resolver(() => AutoInfracao)
export class AutosResolver {
  @query(() => AutoInfracao, VER_PROCESSOS, 'Um auto. É nulo para quem não vê o seu processo.', { nullable: true })
  autoInfracao(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(autoLegivelPorId, id);
  }

  @query(() => AutoInfracaoConnection, VER_PROCESSOS, 'Os autos que se pode ver, dos últimos para os primeiros.')
  autosDeInfracao(@Ctx() context: Context, @Args(() => AutosArgs) args: AutosArgs) {
    return listarAutos(context, args);
  }

  @resolved(() => String, 'O número, como `4/2027`.')
  numero(@Root() auto: AutoInfracao) {
    return numeroDoAuto(auto);
  }

  @resolved(() => SituacaoDoAutoEnum, 'Como está hoje.')
  situacao(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return context.load(situacaoPorAuto, id);
  }

  @resolved(() => [ItemDoAuto], 'Os seus itens.')
  itens(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return context.load(itensPorAuto, id);
  }

  @resolved(() => DinheiroScalar, 'O tributo exigido, sem acréscimos.')
  tributo(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return somarItens(context, id, 'tributo');
  }

  @resolved(() => DinheiroScalar, 'As multas, como foram lavradas.')
  multa(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return somarItens(context, id, 'multa');
  }

  @resolved(() => DinheiroScalar, 'A soma dos dois.')
  async total(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return (await somarItens(context, id, 'tributo')) + (await somarItens(context, id, 'multa'));
  }

  @resolved(() => DinheiroScalar, 'O que resta deles, sem acréscimos nem redução. É zero até a ciência.')
  saldo(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return somarPosicoes(context, id, 'saldo');
  }

  @resolved(() => DinheiroScalar, 'O que já foi pago, com os acréscimos.')
  pago(@Root() { id }: AutoInfracao, @Ctx() context: Context) {
    return somarPosicoes(context, id, 'pago');
  }

  @resolved(() => Processo, 'O processo em que foi lavrado.')
  processo(@Root() { processoId }: AutoInfracao, @Ctx() context: Context) {
    return context.load(processoPorId, processoId);
  }

  @resolved(() => Contribuinte, 'O autuado.')
  contribuinte(@Root() { contribuinteId }: AutoInfracao, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Comunicacao, 'A mensagem que o levou ao autuado.', { nullable: true })
  comunicacao(@Root() { comunicacaoId }: AutoInfracao, @Ctx() context: Context) {
    return context.load(comunicacaoPorId, comunicacaoId);
  }

  @resolved(() => Peca, 'O seu papel.', { nullable: true })
  async papel(@Root() { andamentoId, documentoId }: AutoInfracao, @Ctx() context: Context) {
    return (await context.load(pecasPorDono, andamentoId)).find((peca) => peca.documentoId === documentoId);
  }
}

@Resolver(() => Processo)
export class AutosDoProcessoResolver {
  @resolved(() => [AutoInfracao], 'Os autos de infração lavrados nele.')
  autos(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(autosPorProcesso, id);
  }
}

@Resolver(() => Contribuinte)
export class AutosDoContribuinteResolver {
  @resolved(() => AutoInfracaoConnection, 'Os autos de infração lavrados contra ele.')
  autosDeInfracao(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => AutosArgs) args: AutosArgs) {
    return listarAutos(context, args, sobOContribuinte(id));
  }
}
