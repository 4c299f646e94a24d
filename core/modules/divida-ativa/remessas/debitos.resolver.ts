// Overdue debts on their way to inscription: those not yet sent, and those of each remessa.
import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import { somarDias, type CalendarioBancario, type Data } from '../../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  enumOf,
  field,
  input,
  OLDEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  query,
  resolved,
  sql,
  under,
  when,
  type Context,
} from '../../../platform/index.js';
import { Debito, debitoPorId, VENCIMENTO_VIGENTE } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { InscricaoEmDivida, inscricaoPorId } from '../inscricoes/inscricao.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { RemessaParaInscricao } from './remessa.js';
import {
  diasParaRemeter,
  passouDoPrazo,
  ResumoAInscrever,
  resumirSelecao,
  SelecaoParaInscricao,
  selecionados,
} from './selecao.js';

@output('Um débito vencido que não está inscrito nem aguarda em uma remessa.', VER_DIVIDA_ATIVA)
export class DebitoAInscrever {
  @field(() => Boolean, 'Se passou do prazo de envio (CTN, art. 201, § 3º).')
  foraDoPrazo!: boolean;

  @optional(() => String, 'Por que foi devolvido da última vez, se foi.')
  devolucao!: string | null;

  id!: string;
  vencimento!: Data;
}

const DESTINOS = { aguardando: 'Ainda não foi conferido.', inscrito: 'Foi inscrito.', devolvido: 'Voltou ao setor.' };
const DestinoEnum = enumOf('DestinoDoDebitoRemetido', 'O que foi feito de um débito de uma remessa.', DESTINOS);

@output('Um débito de uma remessa para inscrição.', VER_DIVIDA_ATIVA)
export class DebitoRemetido {
  @field(() => DestinoEnum, 'O que foi feito dele.')
  destino!: keyof typeof DESTINOS;

  @optional(() => String, 'Por que foi devolvido.')
  motivo!: string | null;

  id!: string;
  inscricaoId!: string | null;
}

@ArgsType()
class AInscreverArgs extends PageArgs {
  @optional(() => SelecaoParaInscricao, 'Quais listar.')
  filtro?: SelecaoParaInscricao | null;
}

@input('Que débitos da remessa listar.')
class FiltroDeDebitosRemetidos {
  @optional(() => DestinoEnum, 'Os que tiveram este destino.')
  destino?: keyof typeof DESTINOS | null;
}

@ArgsType()
class RemetidosArgs extends PageArgs {
  @optional(() => FiltroDeDebitosRemetidos, 'Quais listar.')
  filtro?: FiltroDeDebitosRemetidos | null;
}

const DebitoAInscreverConnection = connectionOf(DebitoAInscrever);
const DebitoRemetidoConnection = connectionOf(DebitoRemetido);

const REMETIDOS = sql`(
  select x.debito_id as id, x.remessa_id, v.motivo, case when v.motivo is not null then 'devolvido'
    when x.lancamento_id > r.conferida_ate then 'aguardando' else 'inscrito' end as destino,
    (select id from inscricao_em_divida
     where lancamento_id = x.lancamento_id and remessa_id = x.remessa_id and v.motivo is null) as inscricao_id
  from debito_remetido x join remessa_para_inscricao r on r.id = x.remessa_id
  left join debito_devolvido v on v.debito_id = x.debito_id and v.remessa_id = x.remessa_id) t`;

/** Business days count from the last day on which the debt could be paid on time. */
function ultimoDiaParaRemeter(calendario: CalendarioBancario, vencimento: Data, diasUteis: number): Data {
  let dia = calendario.primeiroDiaUtil(vencimento);
  for (let contados = 0; contados < diasUteis; contados++) dia = calendario.primeiroDiaUtil(somarDias(dia, 1));
  return dia;
}

@Resolver(() => DebitoAInscrever)
export class DebitosAInscreverResolver {
  @query(() => DebitoAInscreverConnection, VER_DIVIDA_ATIVA, 'Os débitos vencidos que falta enviar para inscrição.')
  async debitosAInscrever(@Ctx() context: Context, @Args(() => AInscreverArgs) args: AInscreverArgs) {
    const tx = await context.tx();
    const select = sql`t.id, ${VENCIMENTO_VIGENTE} as vencimento, ${passouDoPrazo(await regrasDe(tx), tx.hoje)} as fora_do_prazo,
      (select motivo from debito_devolvido where debito_id = t.id order by remessa_id desc limit 1) as devolucao`;
    const where = [await selecionados(tx, args.filtro ?? {})];
    return paginate(context, args, { from: sql`debito t`, select, where, order: OLDEST_FIRST });
  }

  @query(() => ResumoAInscrever, VER_DIVIDA_ATIVA, 'O que iria em uma remessa. Nulo se nada.', { nullable: true })
  async resumoAInscrever(
    @Ctx() context: Context,
    @optionalArg('filtro', () => SelecaoParaInscricao, 'Quais débitos.') filtro?: SelecaoParaInscricao | null,
  ) {
    const resumo = await resumirSelecao(await context.tx(), filtro ?? {});
    return resumo.debitos > 0 ? resumo : null;
  }

  @resolved(() => Debito, 'O débito.')
  debito(@Root() { id }: DebitoAInscrever, @Ctx() context: Context) {
    return context.load(debitoPorId, id);
  }

  @resolved(() => DataScalar, 'O último dia do prazo de envio.')
  async remeterAte(@Root() { vencimento }: DebitoAInscrever, @Ctx() context: Context) {
    const tx = await context.tx();
    const regras = await regrasDe(tx);
    return ultimoDiaParaRemeter(regras.calendario, vencimento, diasParaRemeter(regras, tx.hoje));
  }
}

@Resolver(() => DebitoRemetido)
export class DebitosRemetidosResolver {
  @resolved(() => Debito, 'O débito.')
  debito(@Root() { id }: DebitoRemetido, @Ctx() context: Context) {
    return context.load(debitoPorId, id);
  }

  @resolved(() => InscricaoEmDivida, 'O termo em que foi inscrito.', { nullable: true })
  inscricao(@Root() { inscricaoId }: DebitoRemetido, @Ctx() context: Context) {
    return inscricaoId && context.load(inscricaoPorId, inscricaoId);
  }
}

@Resolver(() => RemessaParaInscricao)
export class DebitosDaRemessaResolver {
  @resolved(() => DebitoRemetidoConnection, 'Os seus débitos, cada um com o seu destino.')
  debitos(
    @Root() { id }: RemessaParaInscricao,
    @Ctx() context: Context,
    @Args(() => RemetidosArgs) args: RemetidosArgs,
  ) {
    const where = [when(args.filtro?.destino, (destino) => sql`t.destino = ${destino}`)];
    return paginate(context, args, { from: REMETIDOS, where, order: OLDEST_FIRST, scope: under('remessaId', id) });
  }
}
