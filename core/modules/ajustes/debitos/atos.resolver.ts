import { Ctx, ID, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  field,
  input,
  inputArg,
  mutation,
  Opcao,
  optional,
  query,
  resolved,
  rowsBy,
  type Context,
} from '../../../platform/index.js';
import { Bloqueio, CausaDeSuspensaoEnum, CAUSAS_DE_SUSPENSAO, type CausaDeSuspensao } from '../../debitos/index.js';
import { Ajuste, VER_AJUSTES } from '../ajuste.js';
import { AjustePayload, PedidoDeAjuste, responderAjuste } from '../mutacao.js';
import { anistia } from './anistia.js';
import { cancelamento } from './cancelamento.js';
import { causasDeExtincao } from './causas-de-extincao.js';
import { levantamento } from './levantamento.js';
import { prorrogacao } from './prorrogacao.js';
import { remissao } from './remissao.js';
import { suspensao } from './suspensao.js';

@input('Um ajuste sobre débitos em aberto.')
abstract class SobreDebitosInput extends PedidoDeAjuste {
  @field(() => [ID], 'Os débitos, até 200.')
  debitoIds!: string[];
}

@input('Débitos que se extinguem sem pagamento.')
class CancelarDebitosInput extends SobreDebitosInput {
  @field(() => String, 'Um dos valores de `causasDeExtincao`, como `decisao_judicial`.')
  causa!: string;
}

@input('Débitos a perdoar: por inteiro, se não vier `percentual` nem `valor`. Exige o `fundamento`.')
class RemitirDebitosInput extends SobreDebitosInput {
  @optional(() => DecimalScalar, 'Quanto por cento do principal em aberto.')
  percentual?: string | null;

  @optional(() => DinheiroScalar, 'Quanto do principal em aberto, repartido em proporção.')
  valor?: Centavos | null;
}

@input('Débitos vencidos cuja multa se perdoa. Exige o `fundamento`.')
class AnistiarMultasInput extends SobreDebitosInput {
  @optional(() => DecimalScalar, 'Quanto por cento da multa; toda ela, se omitido.')
  percentual?: string | null;

  @optional(() => DataScalar, 'Só vale para o que for pago até este dia, ou o dia útil seguinte.')
  ate?: Data | null;
}

@input('Débitos que passam a vencer mais tarde.')
class ProrrogarVencimentoInput extends SobreDebitosInput {
  @field(() => DataScalar, 'A nova data de todos eles.')
  vencimento!: Data;
}

@input('Débitos cuja exigibilidade fica suspensa. Exige o `processo`; o `motivo`, se omitido, é a causa.')
class SuspenderDebitosInput extends SobreDebitosInput {
  @field(() => CausaDeSuspensaoEnum, 'A causa.')
  causa!: CausaDeSuspensao;

  @optional(() => DataScalar, 'O primeiro dia; o do pedido, se omitido.')
  inicio?: Data | null;

  @optional(() => DataScalar, 'O último dia, se já se sabe.')
  fim?: Data | null;
}

@input('A suspensão que acabou.')
class LevantarSuspensaoInput extends PedidoDeAjuste {
  @field(() => [ID], 'O bloqueio de cada débito.')
  bloqueioIds!: string[];
}

const bloqueiosPorAjuste = rowsBy<Bloqueio>('bloqueio', 'ajusteId');

@Resolver(() => Ajuste)
export class AtosSobreDebitosResolver {
  @query(() => [Opcao], VER_AJUSTES, 'As causas pelas quais `cancelarDebitos` extingue um débito.')
  causasDeExtincao(@Ctx() { session }: Context): Opcao[] {
    return causasDeExtincao
      .of(session.app)
      .map(({ codigo, nome, fundamento }) => ({ valor: codigo, rotulo: `${nome} (${fundamento})` }));
  }

  @mutation(() => AjustePayload, cancelamento.permissao, 'Extingue o saldo de débitos, por uma causa do CTN, art. 156.')
  cancelarDebitos(@Ctx() context: Context, @inputArg(() => CancelarDebitosInput) pedido: CancelarDebitosInput) {
    return responderAjuste(context, 'cancelarDebitos', cancelamento, pedido);
  }

  @mutation(() => AjustePayload, remissao.permissao, 'Perdoa o principal, todo ou em parte (CTN, art. 172).')
  remitirDebitos(@Ctx() context: Context, @inputArg(() => RemitirDebitosInput) pedido: RemitirDebitosInput) {
    return responderAjuste(context, 'remitirDebitos', remissao, pedido);
  }

  @mutation(() => AjustePayload, anistia.permissao, 'Perdoa a multa de mora, toda ou em parte (CTN, art. 180).')
  anistiarMultas(@Ctx() context: Context, @inputArg(() => AnistiarMultasInput) pedido: AnistiarMultasInput) {
    return responderAjuste(context, 'anistiarMultas', anistia, pedido);
  }

  @mutation(
    () => AjustePayload,
    prorrogacao.permissao,
    'Adia o vencimento. Os acréscimos passam a contar da nova data.',
  )
  prorrogarVencimento(
    @Ctx() context: Context,
    @inputArg(() => ProrrogarVencimentoInput) pedido: ProrrogarVencimentoInput,
  ) {
    return responderAjuste(context, 'prorrogarVencimento', prorrogacao, pedido);
  }

  @mutation(() => AjustePayload, suspensao.permissao, 'Suspende a exigibilidade (CTN, art. 151).')
  suspenderDebitos(@Ctx() context: Context, @inputArg(() => SuspenderDebitosInput) pedido: SuspenderDebitosInput) {
    pedido.motivo ??= CAUSAS_DE_SUSPENSAO[pedido.causa];
    return responderAjuste(context, 'suspenderDebitos', suspensao, pedido);
  }

  @mutation(
    () => AjustePayload,
    levantamento.permissao,
    'Torna os débitos exigíveis de novo, do dia em que se efetiva.',
  )
  levantarSuspensao(@Ctx() context: Context, @inputArg(() => LevantarSuspensaoInput) pedido: LevantarSuspensaoInput) {
    return responderAjuste(context, 'levantarSuspensao', levantamento, pedido);
  }

  @resolved(() => [Bloqueio], 'Os bloqueios que ele criou, se é uma suspensão.')
  bloqueios(@Root() { id }: Ajuste, @Ctx() context: Context) {
    return context.load(bloqueiosPorAjuste, id);
  }
}
