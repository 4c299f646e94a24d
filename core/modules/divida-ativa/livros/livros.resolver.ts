import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { encontrado, type Data } from '../../../kernel/index.js';
import {
  arg,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optionalArg,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  startTarefa,
  TarefaPayload,
  tarefaPayload,
  type Context,
} from '../../../platform/index.js';
import { Documento, documentoPorId } from '../../modelos/index.js';
import { inscricoesDo } from '../inscricoes/filtro.js';
import { INSCREVER, VER_DIVIDA_ATIVA } from '../permissoes.js';
import { encerrarLivro } from './escriturar.js';
import { imprimirLivro } from './imprimir-livro.job.js';
import { conteudoPorLivro, LivroDaDivida, livroPorId } from './livro.js';
import { InscritoPorTributo, resumirInscricoes } from './resumo.js';

@input('O livro a encerrar.')
class EncerrarLivroDaDividaInput {
  @field(() => ID, 'O livro.')
  livroId!: string;
}

@input('O livro a imprimir.')
class ImprimirLivroDaDividaInput extends EncerrarLivroDaDividaInput {}

const LivroConnection = connectionOf(LivroDaDivida);
const LivroPayload = payloadOf('LivroDaDivida', 'livro', () => LivroDaDivida);

@Resolver(() => LivroDaDivida)
export class LivrosDaDividaResolver {
  @query(() => LivroDaDivida, VER_DIVIDA_ATIVA, 'Um livro da dívida ativa, pelo id.', { nullable: true })
  livroDaDivida(@Ctx() context: Context, @arg('id', () => ID, 'O livro.') id: string) {
    return context.load(livroPorId, id);
  }

  @query(() => LivroConnection, VER_DIVIDA_ATIVA, 'Os livros da dívida ativa, dos últimos para os primeiros.')
  livrosDaDivida(@Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    return paginate(context, args, { from: sql`livro_da_divida t`, order: NEWEST_FIRST });
  }

  @query(() => [InscritoPorTributo], VER_DIVIDA_ATIVA, 'O que foi inscrito em um período, por livro e tributo.')
  async resumoDasInscricoes(
    @Ctx() context: Context,
    @optionalArg('de', () => DataScalar, 'O primeiro dia.') de?: Data | null,
    @optionalArg('ate', () => DataScalar, 'O último dia.') ate?: Data | null,
  ) {
    return resumirInscricoes(await context.tx(), inscricoesDo({ de, ate }));
  }

  @resolved(() => Int, 'O número, em uma sequência sem lacunas.')
  numero(@Root() { numero }: LivroDaDivida) {
    return Number(numero);
  }

  @resolved(() => Int, 'Quantos termos tem, com os estornados.')
  async termos(@Root() { id }: LivroDaDivida, @Ctx() context: Context) {
    return (await context.load(conteudoPorLivro, id)).termos;
  }

  @resolved(() => Int, 'Quantas folhas tem.')
  async folhas(@Root() { id }: LivroDaDivida, @Ctx() context: Context) {
    return (await context.load(conteudoPorLivro, id)).folhas;
  }

  @resolved(() => DinheiroScalar, 'O valor inscrito, sem os estornos.')
  async valor(@Root() { id }: LivroDaDivida, @Ctx() context: Context) {
    return (await context.load(conteudoPorLivro, id)).valor;
  }

  @resolved(() => Documento, 'O termo de abertura.')
  abertura(@Root() { aberturaId }: LivroDaDivida, @Ctx() context: Context) {
    return context.load(documentoPorId, aberturaId);
  }

  @resolved(() => Documento, 'O termo de encerramento.', { nullable: true })
  encerramento(@Root() { encerramentoId }: LivroDaDivida, @Ctx() context: Context) {
    return encerramentoId && context.load(documentoPorId, encerramentoId);
  }

  @mutation(() => LivroPayload, INSCREVER, 'Lavra o termo de encerramento. A próxima inscrição abre outro livro.')
  async encerrarLivroDaDivida(
    @Ctx() context: Context,
    @inputArg(() => EncerrarLivroDaDividaInput) pedido: EncerrarLivroDaDividaInput,
  ) {
    await context.act('encerrarLivroDaDivida', pedido, (act) => encerrarLivro(act, pedido.livroId));
    return { livro: await context.load(livroPorId, pedido.livroId) };
  }

  @mutation(() => TarefaPayload, VER_DIVIDA_ATIVA, 'Imprime o livro como está hoje. O PDF fica nos arquivos da tarefa.')
  async imprimirLivroDaDivida(
    @Ctx() context: Context,
    @inputArg(() => ImprimirLivroDaDividaInput) { livroId }: ImprimirLivroDaDividaInput,
  ) {
    const id = await context.act(imprimirLivro.tipo, {}, async (act) => {
      const { numero } = encontrado((await livroPorId(act, [livroId]))[0], 'o livro', 'livroId');
      return startTarefa(act, imprimirLivro, { livroId, numero });
    });
    return tarefaPayload(context, id);
  }
}
