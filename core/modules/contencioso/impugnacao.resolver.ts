import { Ctx, Resolver, Root } from 'type-graphql';
import { garantido, somar, type Centavos } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  output,
  resolved,
  type Context,
} from '../../platform/index.js';
import { AutoInfracao, autoPorId } from '../autos/index.js';
import { comunicacaoPorId } from '../dte/index.js';
import { Andamento, andamentoPorId, Processo, processoLegivelPorId, processoPorId } from '../processos/index.js';
import { Impugnacao, ObjetoImpugnado, objetosPorImpugnacao } from './impugnacao.js';
import { ganhosDe, Julgamento, julgamentosPorImpugnacao } from './julgamento/julgamento.js';
import { comTetos } from './julgamento/merito.js';
import { valoresPorObjeto } from './lancados.js';
import { fimDoEsclarecimento } from './recorrer.js';
import { faseDaDisputa, type Fase } from './rito.js';

export const FaseDaImpugnacaoEnum = enumOf<Fase>('FaseDaImpugnacao', 'O que uma impugnação espera.', {
  replica: 'A resposta de quem lavrou o auto.',
  primeira_instancia: 'O julgamento em primeira instância.',
  prazo_de_recurso: 'A ciência da decisão, e o prazo para recorrer.',
  segunda_instancia: 'O julgamento em segunda instância.',
  prazo_de_esclarecimento: 'A ciência de uma decisão de que não cabe recurso, e o prazo para pedir esclarecimento.',
  encerrada: 'Nada: a discussão acabou.',
});

@output('O tributo de um período, uma receita ou uma multa, como está lançado hoje.', INHERITED)
class ValorEmJulgamento {
  @field(() => String, 'O que o distingue no seu objeto.')
  chave!: string;

  @field(() => String, 'O que é.')
  descricao!: string;

  @field(() => Boolean, 'Se é a multa de um item de auto.')
  multa!: boolean;

  @field(() => DinheiroScalar, 'O principal lançado.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'O máximo que a próxima decisão pode manter.')
  teto!: Centavos;
}

const faseDe = async (context: Context, processoId: string) =>
  faseDaDisputa(garantido(await context.load(processoPorId, processoId)));

@Resolver(() => Impugnacao)
export class ImpugnacaoResolver {
  @resolved(() => Processo, 'O seu processo.')
  processo(@Root() { processoId }: Impugnacao, @Ctx() context: Context) {
    return context.load(processoPorId, processoId);
  }

  @resolved(() => FaseDaImpugnacaoEnum, 'O que ela espera.')
  fase(@Root() { processoId }: Impugnacao, @Ctx() context: Context) {
    return faseDe(context, processoId);
  }

  @resolved(() => AutoInfracao, 'O auto cujos itens contesta, para quem pode vê-lo.', { nullable: true })
  async auto(@Root() { autoId }: Impugnacao, @Ctx() context: Context) {
    const auto = autoId ? await context.load(autoPorId, autoId) : undefined;
    return auto && (await context.load(processoLegivelPorId, auto.processoId)) && auto;
  }

  @resolved(() => [ObjetoImpugnado], 'O que contesta.')
  objetos(@Root() { id }: Impugnacao, @Ctx() context: Context) {
    return context.load(objetosPorImpugnacao, id);
  }

  @resolved(() => DinheiroScalar, 'O principal que contesta.')
  async valor(@Root() { id }: Impugnacao, @Ctx() context: Context) {
    return somar(await context.load(objetosPorImpugnacao, id), ({ valor }) => valor);
  }

  @resolved(() => [Julgamento], 'As decisões, em ordem. O interessado só vê cada uma depois da ciência.')
  julgamentos(@Root() { id }: Impugnacao, @Ctx() context: Context) {
    return context.load(julgamentosPorImpugnacao, id);
  }

  @resolved(() => Boolean, 'Se a última decisão ainda espera a ciência do interessado.')
  async aguardaCiencia(@Root() { id }: Impugnacao, @Ctx() context: Context) {
    const ultimo = (await context.load(julgamentosPorImpugnacao, id)).at(-1);
    const intimacao = ultimo && (await context.load(comunicacaoPorId, ultimo.comunicacaoId));
    return Boolean(intimacao?.exigeCiencia && !intimacao.cienteEm);
  }
}

@Resolver(() => ObjetoImpugnado)
export class ObjetoImpugnadoResolver {
  @resolved(() => [ValorEmJulgamento], 'Os valores sobre os quais se decide. Vazio se o lançamento foi cancelado.')
  async valores(@Root() objeto: ObjetoImpugnado, @Ctx() context: Context) {
    const ultimo = (await context.load(julgamentosPorImpugnacao, objeto.impugnacaoId)).at(-1);
    const instancia = (await faseDe(context, objeto.processoId)) === 'segunda_instancia' ? 2 : 1;
    return comTetos(await context.load(valoresPorObjeto, objeto.id), ganhosDe(ultimo, objeto, instancia));
  }
}

@Resolver(() => Julgamento)
export class JulgamentoResolver {
  @resolved(() => Andamento, 'O andamento que tem o seu autor, os seus fundamentos e o seu papel.')
  andamento(@Root() { andamentoId }: Julgamento, @Ctx() context: Context) {
    return context.load(andamentoPorId, andamentoId);
  }

  @resolved(() => DataScalar, 'O último dia do prazo que a ciência abriu. Depois dele, é definitiva.', {
    nullable: true,
  })
  async prazoAte(@Root() { comunicacaoId }: Julgamento, @Ctx() context: Context) {
    return (await context.load(comunicacaoPorId, comunicacaoId))?.prazoAte;
  }

  @resolved(() => DataScalar, 'O último dia para pedir esclarecimento, se cabe, depois da ciência.', { nullable: true })
  esclarecimentoAte(@Root() { comunicacaoId, esclarece }: Julgamento, @Ctx() context: Context) {
    return esclarece ? null : context.load(fimDoEsclarecimento, comunicacaoId);
  }
}
