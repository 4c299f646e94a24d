import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { semMascara } from '../../kernel/index.js';
import {
  arg,
  connectionOf,
  documentPath,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Sql,
} from '../../platform/index.js';
import { Empresa, empresaPorId } from '../empresas/index.js';
import { Guia, guiaPorId } from '../guias/index.js';
import { Dps, Nfse, nfsePorId, ParteDaNota, Tributacao, VER_NOTAS } from '../nfse/index.js';
import { pdfDoRascunho } from './documento.js';
import { calculoDe, PedidoDeNotaAvulsa, pedidoPorId, PEDIDOS, SituacaoDoPedidoEnum } from './pedido.js';

@input('Que pedidos listar.')
class FiltroDePedidosDeNotaAvulsa {
  @optional(() => ID, 'Os desta inscrição.')
  empresaId?: string | null;

  @optional(() => String, 'O número do pedido, ou o CPF ou CNPJ do prestador.')
  busca?: string | null;

  @optional(() => SituacaoDoPedidoEnum, 'Os que estão assim.')
  situacao?: PedidoDeNotaAvulsa['situacao'] | null;
}

@ArgsType()
class PedidosArgs extends PageArgs {
  @optional(() => FiltroDePedidosDeNotaAvulsa, 'Quais listar.')
  filtro?: FiltroDePedidosDeNotaAvulsa | null;
}

const PedidoConnection = connectionOf(PedidoDeNotaAvulsa);

const comBusca = (busca: string): Sql => sql`t.numero::text = ${semMascara(busca)} or t.empresa_id = any(array(
  select e.id from contribuinte p join contribuinte c on c.principal_id = p.id join empresa e on e.contribuinte_id = c.id
  where p.cpf_cnpj = ${semMascara(busca)}))`;

@Resolver(() => PedidoDeNotaAvulsa)
export class PedidosDeNotaAvulsaResolver {
  @query(() => PedidoDeNotaAvulsa, VER_NOTAS, 'Um pedido de nota avulsa.', { nullable: true })
  pedidoDeNotaAvulsa(@Ctx() context: Context, @arg('id', () => ID, 'O identificador.') id: string) {
    return context.load(pedidoPorId, id);
  }

  @query(() => PedidoConnection, VER_NOTAS, 'Os pedidos de nota avulsa, dos últimos para os primeiros.')
  pedidosDeNotaAvulsa(@Ctx() context: Context, @Args(() => PedidosArgs) args: PedidosArgs) {
    const { filtro } = args;
    const where = [
      when(filtro?.empresaId, (id) => sql`t.empresa_id = ${id}`),
      when(filtro?.busca, comBusca),
      when(filtro?.situacao, (situacao) => sql`t.situacao = ${situacao}`),
    ];
    return paginate(context, args, { from: PEDIDOS, where, order: NEWEST_FIRST });
  }

  @resolved(() => String, 'O número do pedido, que não é o da nota.')
  numero(@Root() { numero }: PedidoDeNotaAvulsa) {
    return String(numero);
  }

  @resolved(() => Empresa, 'A inscrição do prestador.')
  empresa(@Root() { empresaId }: PedidoDeNotaAvulsa, @Ctx() context: Context) {
    return context.load(empresaPorId, empresaId);
  }

  @resolved(() => ParteDaNota, 'O prestador, como sai na nota.')
  prestador(@Root() pedido: PedidoDeNotaAvulsa) {
    return calculoDe(pedido).teor.prestador;
  }

  @resolved(() => Dps, 'O que foi declarado, já completado.')
  dps(@Root() pedido: PedidoDeNotaAvulsa) {
    return calculoDe(pedido).teor.dps;
  }

  @resolved(() => Tributacao, 'O que a lei faz disso. Num rascunho, é refeito ao confirmar.')
  tributacao(@Root() pedido: PedidoDeNotaAvulsa) {
    return calculoDe(pedido).teor.tributacao;
  }

  @resolved(() => Guia, 'A última guia do seu ISS.', { nullable: true })
  guia(@Root() { guiaId }: PedidoDeNotaAvulsa, @Ctx() context: Context) {
    return guiaId && context.load(guiaPorId, guiaId);
  }

  @resolved(() => Nfse, 'A nota, se já saiu.', { nullable: true })
  nfse(@Root() { nfseId }: PedidoDeNotaAvulsa, @Ctx() context: Context) {
    return nfseId && context.load(nfsePorId, nfseId);
  }

  @resolved(() => String, 'O caminho do PDF do rascunho, sem valor fiscal, a baixar com a mesma credencial.')
  pdf(@Root() { id }: PedidoDeNotaAvulsa, @Ctx() { session }: Context) {
    return documentPath(session, pdfDoRascunho, id);
  }
}
