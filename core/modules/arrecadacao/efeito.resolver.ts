import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { distintos, encontrado, entradaInvalida, somar, type Centavos } from '../../kernel/index.js';
import {
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  loadAll,
  mutation,
  optional,
  output,
  payloadOf,
  rehearse,
  resolved,
  sql,
  type Act,
  type Context,
} from '../../platform/index.js';
import { Debito, debitoPorId, saldoPorDebito, totalDe, type NovoMovimento } from '../debitos/index.js';
import { avaliarEstorno, avaliarRestabelecimento, estornarPagamento, restabelecerPagamento } from './atos/estorno.js';
import { identificarPagamento } from './corrigir-pagamento.js';
import { decidirPar, reabrirPar } from './decidir-par.js';
import { contaNoRazao, CORRIGIR_PAGAMENTOS, DUVIDOSO, pagamentoPorId } from './pagamento.js';
import { debitosDe, variacaoDe, type Baixa } from './releitura.js';

const CORRECOES = {
  identificar: 'Como `identificarPagamento`.',
  estornar: 'Como `estornarPagamento`.',
  restabelecer: 'Como `restabelecerPagamento`.',
  juntar: 'Como `decidirPar`, pelo mesmo dinheiro.',
  separar: 'Como `decidirPar`, por dois pagamentos.',
  reabrir: 'Como `reabrirPar`.',
};
const CorrecaoEnum = enumOf('CorrecaoDePagamento', 'O que fazer com um pagamento.', CORRECOES);

@input('Uma correção cujo efeito se quer ver.')
class SimularCorrecaoDePagamentoInput {
  @field(() => ID, 'O pagamento.')
  pagamentoId!: string;

  @field(() => CorrecaoEnum, 'A correção.')
  correcao!: keyof typeof CORRECOES;

  @optional(() => ID, 'A guia, para identificar.')
  guiaId?: string | null;
}

@output('O saldo de um débito, sem acréscimos, antes e depois de uma correção.', INHERITED)
class EfeitoNoDebito {
  @field(() => DinheiroScalar, 'O saldo de hoje.')
  antes!: Centavos;

  @field(() => DinheiroScalar, 'O saldo que ficaria.')
  depois!: Centavos;

  debitoId!: string;
}

@output('O que uma correção mudaria, contando os outros pagamentos que ela desloca.', INHERITED)
class EfeitoDaCorrecaoDePagamento {
  @field(() => [EfeitoNoDebito], 'Os débitos cujo saldo muda.')
  debitos!: EfeitoNoDebito[];

  @field(() => DinheiroScalar, 'Quanto cresce o dinheiro aplicado em débitos; negativo se diminui.')
  aplicado!: Centavos;

  @field(() => DinheiroScalar, 'Quanto crescem os créditos.')
  credito!: Centavos;

  @field(() => DinheiroScalar, 'Quanto cresce o não identificado.')
  naoIdentificado!: Centavos;

  @field(() => Boolean, 'Se outro pagamento dos mesmos débitos é reaplicado.')
  reaplicaOutro!: boolean;

  @field(() => Boolean, 'Se uma compensação passa a pagar mais ou menos do que pagava.')
  refazCompensacao!: boolean;

  @field(() => Boolean, 'Se o pagamento fica entre os que podem repetir outro.')
  ficaEmDuvida!: boolean;
}

const EfeitoPayload = payloadOf('SimularCorrecaoDePagamento', 'efeito', () => EfeitoDaCorrecaoDePagamento);

async function corrigir(
  act: Act,
  { pagamentoId, correcao, guiaId }: SimularCorrecaoDePagamentoInput,
): Promise<Baixa[]> {
  const pedido = { pagamentoId, motivo: 'Simulação' };
  if (correcao === 'estornar') return avaliarEstorno(act, pedido).then(() => estornarPagamento(act, pedido));
  if (correcao === 'restabelecer')
    return avaliarRestabelecimento(act, pedido).then(() => restabelecerPagamento(act, pedido));
  if (correcao === 'reabrir') return reabrirPar(act, pedido);
  if (correcao !== 'identificar') return decidirPar(act, { ...pedido, mesmoDinheiro: correcao === 'juntar' });
  if (guiaId) return identificarPagamento(act, { ...pedido, guiaId });
  encontrado((await pagamentoPorId(act, [pagamentoId]))[0], 'o pagamento', 'pagamentoId');
  throw entradaInvalida('guiaId', 'Diga de que guia é o pagamento.');
}

async function efeitoDe(act: Act, pagamentoId: string, baixas: readonly Baixa[]): Promise<EfeitoDaCorrecaoDePagamento> {
  const [feitos, desfeitos] = [baixas.flatMap((baixa) => baixa.feitos), baixas.flatMap((baixa) => baixa.desfeitos)];
  const ids = distintos(debitosDe([...desfeitos, ...feitos])).sort();
  const saldoDe = await loadAll(act, saldoPorDebito, ids);
  const debitos = ids.map((debitoId) => {
    const nele = (movimento: NovoMovimento) => (movimento.debitoId === debitoId ? movimento.valor : 0n);
    const depois = totalDe(saldoDe(debitoId));
    return { debitoId, antes: depois - somar(feitos, nele) + somar(desfeitos, nele), depois };
  });
  return {
    debitos: debitos.filter(({ antes, depois }) => antes !== depois),
    ...variacaoDe(baixas),
    reaplicaOutro: baixas.some(({ pagamento, uso }) => !uso && pagamento.id !== pagamentoId && contaNoRazao(pagamento)),
    ficaEmDuvida: (await act.count(sql`pagamento t where id = ${pagamentoId} and ${DUVIDOSO}`)) > 0,
    refazCompensacao: baixas.some(({ uso }) => uso?.tipo === 'compensacao'),
  };
}

@Resolver(() => EfeitoNoDebito)
export class EfeitoResolver {
  @mutation(
    () => EfeitoPayload,
    CORRIGIR_PAGAMENTOS,
    'Faz a correção, diz o que ela mudou e a desfaz. Nada fica gravado.',
  )
  async simularCorrecaoDePagamento(
    @Ctx() context: Context,
    @inputArg(() => SimularCorrecaoDePagamentoInput) pedido: SimularCorrecaoDePagamentoInput,
  ) {
    return {
      efeito: await rehearse(await context.release(), async (act) =>
        efeitoDe(act, pedido.pagamentoId, await corrigir(act, pedido)),
      ),
    };
  }

  @resolved(() => Debito, 'O débito.')
  debito(@Root() { debitoId }: EfeitoNoDebito, @Ctx() context: Context) {
    return context.load(debitoPorId, debitoId);
  }
}
