import { Args, Ctx, Resolver, Root } from 'type-graphql';
import { garantido, lerDinheiro, type Centavos, type Data } from '../../kernel/index.js';
import {
  CursorArgs,
  DataScalar,
  DinheiroScalar,
  field,
  followEvents,
  INHERITED,
  output,
  resolved,
  subscription,
  type Context,
  type EventoPublicado,
} from '../../platform/index.js';
import { Pagamento, pagamentoPorId, VER_PAGAMENTOS } from './pagamento.js';

@output('Um pagamento, como estava ao chegar.', INHERITED)
class PagamentoRecebido {
  @field(() => String, 'A posição do evento. Guarde-a para continuar de onde parou.')
  cursor!: string;

  @field(() => DataScalar, 'O dia do pagamento.')
  pagoEm!: Data;

  @field(() => DinheiroScalar, 'O valor recebido.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'O que foi aplicado em débitos.')
  aplicado!: Centavos;

  @field(() => DinheiroScalar, 'O que virou crédito.')
  credito!: Centavos;

  @field(() => DinheiroScalar, 'O que não foi identificado.')
  naoIdentificado!: Centavos;

  pagamentoId!: string;
}

const recebidos = (context: Context, { after, filtro }: CursorArgs) =>
  followEvents(context, { after, filtro, tipos: ['pagamento.recebido'] });

const centavos = (texto: string) => garantido(lerDinheiro(texto));

@Resolver(() => PagamentoRecebido)
export class AssinaturaResolver {
  @subscription(() => PagamentoRecebido, VER_PAGAMENTOS, 'Cada pagamento que chega, em ordem e sem perdas.', recebidos)
  pagamentoRecebido(
    @Root() { numero, dados }: EventoPublicado<'pagamento.recebido'>,
    @Args(() => CursorArgs) _cursor: CursorArgs,
  ): PagamentoRecebido {
    return {
      ...dados,
      cursor: String(numero),
      valor: centavos(dados.valor),
      aplicado: centavos(dados.aplicado),
      credito: centavos(dados.credito),
      naoIdentificado: centavos(dados.naoIdentificado),
    };
  }

  @resolved(() => Pagamento, 'O pagamento como está agora, e o caminho para a guia e os débitos.')
  pagamento(@Root() { pagamentoId }: PagamentoRecebido, @Ctx() context: Context) {
    return context.load(pagamentoPorId, pagamentoId);
  }
}
