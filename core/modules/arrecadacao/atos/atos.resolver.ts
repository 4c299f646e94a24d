import { Ctx, ID, Resolver } from 'type-graphql';
import type { Centavos, Data } from '../../../kernel/index.js';
import {
  arg,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  query,
  type Context,
} from '../../../platform/index.js';
import { AjustePayload, PedidoDeAjuste, responderAjuste, responderProposta } from '../../ajustes/index.js';
import { totalDe, totalDoComponente } from '../../debitos/index.js';
import { CORRIGIR_PAGAMENTOS } from '../pagamento.js';
import { BAIXAR_PAGAMENTOS, baixaManual } from './baixa-manual.js';
import { compensacao, COMPENSAR_CREDITOS } from './compensacao.js';
import { devidoEm } from './devido.js';
import { estorno, proporRestabelecimento } from './estorno.js';
import { FORMAS, restituicao, RESTITUIR_CREDITOS } from './restituicao.js';

const FormaEnum = enumOf('FormaDeRestituicao', 'Como o dinheiro é devolvido.', FORMAS);

@output('O que quitava uma guia ou alguns débitos, em um dia.', INHERITED)
class ValorDevidoNoDia {
  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros, a multa, os honorários e as custas.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'O desconto de uma guia no prazo.')
  desconto!: Centavos;

  @field(() => DinheiroScalar, 'Principal + acréscimos − desconto.')
  total!: Centavos;
}

@input('Um pagamento que nenhum banco informou.')
class RegistrarBaixaManualInput extends PedidoDeAjuste {
  @optional(() => ID, 'A guia que foi paga.')
  guiaId?: string | null;

  @optional(() => [ID], 'Em lugar da guia, os débitos pagos: de um mesmo imóvel ou contribuinte.')
  debitoIds?: string[] | null;

  @field(() => DataScalar, 'O dia do pagamento, que é o que conta para os acréscimos.')
  pagoEm!: Data;

  @field(() => DinheiroScalar, 'O que de fato foi pago. `devidoNoDia` diz quanto deveria ser.')
  valor!: Centavos;

  @optional(() => ID, 'O convênio em cuja conta entrou. Se omitido, entrou no caixa do município.')
  convenioId?: string | null;

  @optional(() => String, 'A autenticação ou o número do comprovante.')
  autenticacao?: string | null;
}

@input('O pagamento a estornar.')
class EstornarPagamentoInput extends PedidoDeAjuste {
  @field(() => ID, 'O pagamento.')
  pagamentoId!: string;
}

@input('O pagamento estornado por engano.')
class RestabelecerPagamentoInput extends EstornarPagamentoInput {}

@input('De quem é um crédito.')
abstract class TitularInput extends PedidoDeAjuste {
  @optional(() => ID, 'O contribuinte que tem o crédito.')
  contribuinteId?: string | null;

  @optional(() => ID, 'Ou o imóvel, pelo que se pagou a mais quando não tinha dono conhecido.')
  imovelId?: string | null;
}

@input('Um crédito, e os débitos do mesmo titular que ele deve pagar.')
class CompensarCreditoInput extends TitularInput {
  @field(() => [ID], 'Os débitos, em qualquer ordem.')
  debitoIds!: string[];
}

@input('Dinheiro a devolver.')
class RestituirCreditoInput extends TitularInput {
  @optional(() => ID, 'Ou o pagamento que espera como não identificado.')
  pagamentoId?: string | null;

  @field(() => DinheiroScalar, 'Todo o crédito, ou parte. Sai primeiro o mais antigo que esteja no prazo.')
  valor!: Centavos;

  @field(() => String, 'O nome de quem recebe.')
  favorecido!: string;

  @field(() => String, 'O seu CPF ou CNPJ.')
  cpfCnpj!: string;

  @field(() => FormaEnum, 'Como recebe.')
  forma!: keyof typeof FORMAS;

  @optional(() => String, 'A chave Pix, a conta, ou o número do cheque ou da ordem de pagamento.')
  dadosDoPagamento?: string | null;

  @optional(() => DataScalar, 'O dia em que o dinheiro saiu, se já saiu.')
  devolvidoEm?: Data | null;

  @optional(() => DataScalar, 'O dia do requerimento, que deve caber nos cinco anos. Hoje, se omitido.')
  requeridaEm?: Data | null;

  @optional(() => DataScalar, 'O dia da decisão que desfez a cobrança, se é dele que o prazo conta (CTN, art. 168).')
  decisaoDefinitivaEm?: Data | null;
}

@Resolver()
export class AtosSobreDinheiroResolver {
  @query(
    () => ValorDevidoNoDia,
    BAIXAR_PAGAMENTOS,
    'O que era devido em um dia, contados só os pagamentos feitos até ele.',
  )
  async devidoNoDia(
    @Ctx() context: Context,
    @arg('pagoEm', () => DataScalar, 'O dia.') pagoEm: Data,
    @optionalArg('guiaId', () => ID, 'A guia.') guiaId?: string | null,
    @optionalArg('debitoIds', () => [ID], 'Ou os débitos.') debitoIds?: string[] | null,
  ): Promise<ValorDevidoNoDia> {
    const linhas = await devidoEm(await context.tx(), { guiaId, debitoIds, pagoEm });
    const [total, principal] = [totalDe(linhas), totalDoComponente(linhas, 'principal')];
    const desconto = -totalDoComponente(linhas, 'desconto');
    return { principal, acrescimos: total - principal + desconto, desconto, total };
  }

  @mutation(
    () => AjustePayload,
    BAIXAR_PAGAMENTOS,
    'Registra um pagamento à vista do comprovante. Vale pelo dia em que foi feito.',
  )
  registrarBaixaManual(
    @Ctx() context: Context,
    @inputArg(() => RegistrarBaixaManualInput) pedido: RegistrarBaixaManualInput,
  ) {
    return responderAjuste(context, 'registrarBaixaManual', baixaManual, pedido);
  }

  @mutation(
    () => AjustePayload,
    CORRIGIR_PAGAMENTOS,
    'Desfaz um pagamento que o banco tomou de volta, como um cheque devolvido.',
  )
  estornarPagamento(@Ctx() context: Context, @inputArg(() => EstornarPagamentoInput) pedido: EstornarPagamentoInput) {
    return responderAjuste(context, 'estornarPagamento', estorno, pedido);
  }

  @mutation(
    () => AjustePayload,
    CORRIGIR_PAGAMENTOS,
    'Desfaz um estorno, de um servidor ou do banco: o pagamento volta a valer, na sua data.',
  )
  restabelecerPagamento(
    @Ctx() context: Context,
    @inputArg(() => RestabelecerPagamentoInput) pedido: RestabelecerPagamentoInput,
  ) {
    return responderProposta(context, 'restabelecerPagamento', pedido, (act) => proporRestabelecimento(act, pedido));
  }

  @mutation(
    () => AjustePayload,
    COMPENSAR_CREDITOS,
    'Paga débitos com o crédito do seu titular (CTN, art. 170). Se ele não basta, segue a ordem do art. 163.',
  )
  compensarCredito(@Ctx() context: Context, @inputArg(() => CompensarCreditoInput) pedido: CompensarCreditoInput) {
    return responderAjuste(context, 'compensarCredito', compensacao, pedido);
  }

  @mutation(
    () => AjustePayload,
    RESTITUIR_CREDITOS,
    'Registra a devolução de um crédito (CTN, art. 165), pelo valor nominal. Não transfere dinheiro algum.',
  )
  restituirCredito(@Ctx() context: Context, @inputArg(() => RestituirCreditoInput) pedido: RestituirCreditoInput) {
    return responderAjuste(context, 'restituirCredito', restituicao, pedido);
  }
}
