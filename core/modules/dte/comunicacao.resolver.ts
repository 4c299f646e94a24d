import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import {
  connectionOf,
  downloadPath,
  OLDEST_FIRST,
  PageArgs,
  paginate,
  resolved,
  sql,
  under,
  type Context,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Peca, pecasPorDono } from '../pecas/index.js';
import { Ciencia, cienciaPorComunicacao } from './ciencia/ciencia.js';
import { Comunicacao, estaAberta, protocoloDe } from './comunicacao.js';
import { comunicadoPorId } from './comunicado.js';
import { baixarComunicacao } from './impressao/baixar-comunicacao.js';
import { RespostaDaComunicacao } from './responder.js';
import { CorEnum, tipoDeComunicacaoPorId } from './tipos/tipo-de-comunicacao.entity.js';

const RespostaConnection = connectionOf(RespostaDaComunicacao);

const podeLer = ({ session }: Context, comunicacao: Comunicacao) =>
  session.actor.tipo !== 'CIDADAO' || estaAberta(comunicacao);

const tipoDa = async (context: Context, { tipoId }: Comunicacao) =>
  garantido(await context.load(tipoDeComunicacaoPorId, tipoId));

@Resolver(() => Comunicacao)
export class ComunicacaoResolver {
  @resolved(() => ID, 'O registro de que trata. Para o destinatário, só depois de aberta.', { nullable: true })
  referenciaId(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return podeLer(context, comunicacao) ? comunicacao.referenciaId : null;
  }

  @resolved(() => String, 'O número do protocolo, como `128/2027`.')
  protocolo(@Root() comunicacao: Comunicacao) {
    return protocoloDe(comunicacao);
  }

  @resolved(() => String, 'O código do seu tipo.')
  async tipo(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return (await tipoDa(context, comunicacao)).codigo;
  }

  @resolved(() => String, 'O nome do seu tipo.')
  async nomeDoTipo(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return (await tipoDa(context, comunicacao)).nome;
  }

  @resolved(() => CorEnum, 'A cor do seu tipo.')
  async cor(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return (await tipoDa(context, comunicacao)).cor;
  }

  @resolved(() => String, 'O texto. Para o contribuinte, é nulo até a leitura ou a ciência.', { nullable: true })
  async texto(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return podeLer(context, comunicacao)
      ? (await context.load(comunicadoPorId, comunicacao.comunicadoId))?.texto
      : null;
  }

  @resolved(() => [Peca], 'Os termos e anexos, do mesmo modo.')
  pecas(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return podeLer(context, comunicacao) ? context.load(pecasPorDono, comunicacao.comunicadoId) : [];
  }

  @resolved(() => String, 'O caminho do seu PDF, com a ciência e a conversa. É nulo enquanto o texto o for.', {
    nullable: true,
  })
  pdf(@Root() comunicacao: Comunicacao, @Ctx() context: Context) {
    return podeLer(context, comunicacao) ? downloadPath(context.session, baixarComunicacao, comunicacao.id) : null;
  }

  @resolved(() => Ciencia, 'A prova de que o contribuinte soube dela.', { nullable: true })
  ciencia(@Root() { id }: Comunicacao, @Ctx() context: Context) {
    return context.load(cienciaPorComunicacao, id);
  }

  @resolved(() => RespostaConnection, 'A conversa que se seguiu, em ordem.')
  respostas(@Root() { id }: Comunicacao, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const scope = under('comunicacaoId', id);
    return paginate(context, page, { from: sql`resposta_da_comunicacao t`, order: OLDEST_FIRST, scope });
  }

  @resolved(() => Contribuinte, 'A quem foi enviada.')
  contribuinte(@Root() { contribuinteId }: Comunicacao, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}

@Resolver(() => Ciencia)
export class CienciaResolver {
  @resolved(() => Peca, 'O termo de ciência, assinado se o município tem certificado.')
  async termo(@Root() { id }: Ciencia, @Ctx() context: Context) {
    return (await context.load(pecasPorDono, id))[0];
  }
}

@Resolver(() => RespostaDaComunicacao)
export class RespostaDaComunicacaoResolver {
  @resolved(() => [Peca], 'Os anexos.')
  pecas(@Root() { id }: RespostaDaComunicacao, @Ctx() context: Context) {
    return context.load(pecasPorDono, id);
  }
}
