import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  payloadOf,
  resolved,
  type Context,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { DebitoConsolidado } from './consolidar.js';
import { indeferirParcelamento } from './indeferir.js';
import { FIRMAR_PARCELAMENTOS, Parcelamento, parcelamentoPorId, VER_PARCELAMENTOS } from './parcelamento.js';
import { parcelar } from './parcelar.js';
import { SimulacaoDeParcelamento } from './simulacao.js';
import { debitosAParcelar, DEBITOS_OFERECIDOS, simularParcelamento } from './simular.js';

const OS_DEBITOS = 'Até 200 débitos pelos quais ele responde.';
const O_SUBSTITUIDO = 'Para reparcelar: o acordo em vigor, cujos débitos em aberto entram no novo.';
const A_ENTRADA = 'Se omitida, a menor que o programa aceita.';
const O_PRIMEIRO_VENCIMENTO = 'O da entrada ou, sem ela, o da primeira prestação. Se omitido, o mais tarde possível.';

@ArgsType()
class SimulacaoArgs {
  @optional(() => [ID], OS_DEBITOS)
  debitoIds?: string[] | null;

  @optional(() => ID, O_SUBSTITUIDO)
  substituiId?: string | null;

  @optional(() => Int, 'Só este número de prestações. Se omitido, vários.')
  prestacoes?: number | null;

  @optional(() => DinheiroScalar, A_ENTRADA)
  entrada?: Centavos | null;

  @optional(() => DataScalar, O_PRIMEIRO_VENCIMENTO)
  primeiroVencimento?: Data | null;
}

@input('A opção de uma simulação que o contribuinte aceitou.')
class ParcelarInput extends Idempotente {
  @field(() => ID, 'Quem confessa a dívida.')
  contribuinteId!: string;

  @field(() => ID, 'O programa.')
  programaId!: string;

  @optional(() => [ID], OS_DEBITOS)
  debitoIds?: string[] | null;

  @optional(() => ID, O_SUBSTITUIDO)
  substituiId?: string | null;

  @field(() => Int, 'Quantas prestações, sem contar a entrada.')
  prestacoes!: number;

  @optional(() => DinheiroScalar, A_ENTRADA)
  entrada?: Centavos | null;

  @optional(() => DataScalar, O_PRIMEIRO_VENCIMENTO)
  primeiroVencimento?: Data | null;

  @field(() => DinheiroScalar, 'O total que foi mostrado. Se já é outro, o pedido é recusado.')
  total!: Centavos;

  @field(() => Boolean, 'Que o contribuinte reconhece a dívida e aceita as condições.')
  aceite!: boolean;

  @optional(() => String, 'No atendimento, quem assina, se não é o próprio contribuinte.')
  aceitoPor?: string | null;

  @optional(() => String, 'No atendimento, um e-mail para os avisos, além dos do cadastro.')
  email?: string | null;
}

@input('Um pedido de parcelamento que o município recusou.')
class IndeferirParcelamentoInput extends Idempotente {
  @field(() => ID, 'Quem pediu.')
  contribuinteId!: string;

  @field(() => [ID], OS_DEBITOS)
  debitoIds!: string[];

  @optional(() => DataScalar, 'O dia do pedido; hoje, se omitido.')
  pedidoEm?: Data | null;

  @field(() => String, 'Por que foi recusado, com o número do protocolo.')
  motivo!: string;
}

export const ParcelamentoPayload = payloadOf('Parcelamento', 'parcelamento', () => Parcelamento);
const IndeferirPayload = payloadOf('IndeferirParcelamento', 'debitos', () => [Debito]);

const CUSTO = { access: VER_PARCELAMENTOS, cost: 500 };

@Resolver(() => Contribuinte)
export class AdesaoResolver {
  @resolved(
    () => [DebitoConsolidado],
    `Os seus ${DEBITOS_OFERECIDOS} débitos em aberto mais antigos, com o que impede cada um de ser parcelado.`,
    CUSTO,
  )
  async debitosAParcelar(
    @Root() pessoa: Contribuinte,
    @Ctx() context: Context,
    @optionalArg('substituiId', () => ID, 'Um acordo em vigor, cujos débitos contam como livres.')
    substituiId?: string | null,
  ) {
    return debitosAParcelar(await context.tx(), pessoa, substituiId);
  }

  @resolved(() => SimulacaoDeParcelamento, 'O que cada programa aberto oferece para alguns dos seus débitos.', CUSTO)
  async simulacaoDeParcelamento(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => SimulacaoArgs) args: SimulacaoArgs,
  ) {
    const { debitoIds, substituiId, prestacoes, entrada, primeiroVencimento } = args;
    const pedido = { contribuinteId: id, debitoIds, substituiId, prestacoes, entrada, primeiroVencimento };
    return simularParcelamento(await context.tx(), pedido);
  }

  @mutation(
    () => ParcelamentoPayload,
    FIRMAR_PARCELAMENTOS,
    'Firma um parcelamento, com o termo de confissão e o carnê.',
  )
  async parcelar(@Ctx() context: Context, @inputArg(() => ParcelarInput) pedido: ParcelarInput) {
    const id = await context.act('parcelar', pedido, (act) => parcelar(act, pedido));
    return { parcelamento: await context.load(parcelamentoPorId, id) };
  }

  @mutation(
    () => IndeferirPayload,
    FIRMAR_PARCELAMENTOS,
    'Registra um pedido recusado, que ainda assim interrompe a prescrição (STJ, Súmula 653).',
  )
  async indeferirParcelamento(
    @Ctx() context: Context,
    @inputArg(() => IndeferirParcelamentoInput) pedido: IndeferirParcelamentoInput,
  ) {
    const ids = await context.act('indeferirParcelamento', pedido, (act) => indeferirParcelamento(act, pedido));
    return { debitos: await Promise.all(ids.map((id) => context.load(debitoPorId, id))) };
  }
}
