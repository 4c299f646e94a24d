import { Args, ArgsType, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import {
  connectionOf,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Sql,
} from '../../platform/index.js';
import { baixarBoleto } from './baixar-boleto.js';
import { Cobranca, cobrancaPorId } from './cobranca.js';
import { VER_GUIAS } from './guia.js';
import { RECUSADOS_POR_VEZ, reenviarBoletos, reenviarOsRecusados } from './reenviar-boletos.js';

export const GERENCIAR_BOLETOS = 'boletos.gerenciar';

const ETAPAS = {
  A_ENVIAR: 'Emitido; o banco ainda não sabe dele.',
  ENVIADO: 'O banco o recebeu, e ainda não respondeu.',
  RECUSADO: 'O banco se recusou a registrá-lo.',
  REGISTRADO: 'Pode ser pago.',
  PAGO: 'O banco informou o pagamento.',
  A_BAIXAR: 'Foi retirado, e falta pedir a baixa ao banco.',
  BAIXADO: 'Foi retirado, e nada há a pedir ao banco.',
};
type Etapa = keyof typeof ETAPAS;
const EtapaEnum = enumOf('EtapaDoBoleto', 'Em que ponto um boleto está, entre o município e o banco.', ETAPAS);

/** Each etapa's estado and, where two share one, whether the bank has still to be told. */
const DEFINICOES: Record<Etapa, readonly [Cobranca['estado'], comInstrucao?: boolean]> = {
  A_ENVIAR: ['pendente', true],
  ENVIADO: ['pendente', false],
  RECUSADO: ['rejeitada'],
  REGISTRADO: ['ativa'],
  PAGO: ['paga'],
  A_BAIXAR: ['retirada', true],
  BAIXADO: ['retirada', false],
};

function naEtapa(etapa: Etapa): Sql {
  const [estado, comInstrucao] = DEFINICOES[etapa];
  if (comInstrucao === undefined) return sql`t.estado = ${estado}`;
  return sql`t.estado = ${estado} and ${comInstrucao ? sql`t.instrucao is not null` : sql`t.instrucao is null`}`;
}

@input('Que boletos listar.')
class FiltroDeBoletos {
  @optional(() => EtapaEnum, 'Os que estão nesta etapa.')
  etapa?: Etapa | null;

  @optional(() => ID, 'Os deste convênio.')
  convenioId?: string | null;

  @optional(() => String, 'O número da guia, ou o nosso número sem o dígito.')
  busca?: string | null;
}

@ArgsType()
class BoletosArgs extends PageArgs {
  @optional(() => FiltroDeBoletos, 'Quais listar.')
  filtro?: FiltroDeBoletos | null;
}

@input('O boleto a tirar do banco.')
class BaixarBoletoInput extends Idempotente {
  @field(() => ID, 'A sua cobrança.')
  id!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('Os boletos recusados a mandar de novo.')
class ReenviarBoletosInput extends Idempotente {
  @field(() => [ID], 'As suas cobranças, até 200.')
  ids!: string[];
}

const CobrancaConnection = connectionOf(Cobranca);
const BoletoPayload = payloadOf('Boleto', 'boleto', () => Cobranca);
const ReenvioPayload = payloadOf('Reenvio', 'reenviados', () => Int);

function peloNumero(texto: string): Sql {
  const numero = texto.replace(/[\s.]/g, '').replace(/^0+/, '');
  if (!/^\d{1,18}$/.test(numero)) return sql`false`;
  return sql`(t.guia_id = (select id from guia where numero = ${numero})
    or t.chave = any(array(select banco || '/' || numero || '/' || ${numero}::text from convenio)))`;
}

@Resolver(() => Cobranca)
export class BoletosResolver {
  @query(() => CobrancaConnection, VER_GUIAS, 'Os boletos, dos mais novos para os mais antigos.')
  boletos(@Ctx() context: Context, @Args(() => BoletosArgs) args: BoletosArgs) {
    const { etapa, convenioId, busca } = args.filtro ?? {};
    const where = [
      sql`t.tipo = 'boleto' and t.codigo_barras is not null`,
      when(etapa, naEtapa),
      when(convenioId, (id) => sql`t.convenio_id = ${id}`),
      when(busca?.trim() || null, peloNumero),
    ];
    return paginate(context, args, { from: sql`cobranca t`, where, order: NEWEST_FIRST });
  }

  @mutation(() => BoletoPayload, GERENCIAR_BOLETOS, 'Retira um boleto, e pede a baixa ao banco. Os débitos não mudam.')
  async baixarBoleto(@Ctx() context: Context, @inputArg(() => BaixarBoletoInput) pedido: BaixarBoletoInput) {
    await context.act('baixarBoleto', pedido, (act) => baixarBoleto(act, pedido));
    return { boleto: await context.load(cobrancaPorId, pedido.id) };
  }

  @mutation(
    () => ReenvioPayload,
    GERENCIAR_BOLETOS,
    'Troca boletos recusados por outros, com o cadastro de hoje e novo nosso número.',
  )
  async reenviarBoletos(@Ctx() context: Context, @inputArg(() => ReenviarBoletosInput) pedido: ReenviarBoletosInput) {
    return {
      reenviados: (await context.act('reenviarBoletos', pedido, (act) => reenviarBoletos(act, pedido.ids))).length,
    };
  }

  @mutation(
    () => ReenvioPayload,
    GERENCIAR_BOLETOS,
    `Reenvia os boletos recusados que podem ir, até ${RECUSADOS_POR_VEZ} por vez.`,
  )
  async reenviarOsBoletosRecusados(@Ctx() context: Context) {
    return { reenviados: await context.act('reenviarBoletos', {}, reenviarOsRecusados) };
  }

  @resolved(() => EtapaEnum, 'Em que ponto está, se é um boleto.', { nullable: true })
  etapa(@Root() { tipo, estado, instrucao }: Cobranca) {
    const esta = ([seu, comInstrucao = instrucao !== null]: (typeof DEFINICOES)[Etapa]) =>
      seu === estado && comInstrucao === (instrucao !== null);
    return tipo === 'boleto' ? Object.entries(DEFINICOES).find(([, definicao]) => esta(definicao))?.[0] : null;
  }
}
