import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { somar, type Data } from '../../kernel/index.js';
import {
  AlteracaoConnection,
  arg,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  documentPath,
  historicoDe,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  PARENT,
  query,
  resolved,
  rowBy,
  sql,
  when,
  type Batch,
  type Context,
  type Scope,
} from '../../platform/index.js';
import { Contribuinte, contribuintePorId, sobOContribuinte } from '../contribuintes/index.js';
import { Debito, debitoPorId, quaisAguardamRevisao } from '../debitos/index.js';
import { Cda, DEBITOS_DAS_CDAS } from '../divida-ativa/index.js';
import { Guia, GuiaConnection } from '../guias/index.js';
import { Documento, documentosPorAssunto } from '../modelos/index.js';
import { regrasDe } from '../parametros/index.js';
import { comOTexto } from './busca.js';
import { DebitoParcelado, debitosPorParcelamento } from './debitos-parcelados.js';
import { AVISO_A_ENTREGAR } from './entrega-do-aviso.js';
import { parcelamentoIdPorGuia } from './guias-do-acordo.js';
import { pdfDoCarne } from './papeis/carne.js';
import {
  debitoIdsPorParcelamento,
  estaEmVigor,
  guiasDoParcelamento,
  numeroDoParcelamento,
  Parcelamento,
  parcelamentoPorId,
  parcelamentosDosDebitos,
  totalDoParcelamento,
  VER_PARCELAMENTOS,
} from './parcelamento.js';
import { ProgramaDeParcelamento, programaPorId } from './programas.resolver.js';
import {
  DIAS_PARA_REVER,
  estadoPorParcelamento,
  PrestacaoDeHoje,
  prestacoesDeHojePorParcelamento,
  rescisaoAReverEm,
  situacaoEm,
  SituacaoEnum,
  type SituacaoDoParcelamento,
} from './situacao.js';
import { condicoesDe } from './termos.js';

@input('Que parcelamentos listar.')
class FiltroDeParcelamentos {
  @optional(() => String, 'O número, como `12/2027`, ou o nome, o CPF ou o CNPJ do contribuinte.')
  busca?: string | null;

  @optional(() => [SituacaoEnum], 'Os que estão em uma destas situações.')
  situacoes?: SituacaoDoParcelamento[] | null;

  @optional(() => ID, 'Os deste programa.')
  programaId?: string | null;

  @optional(() => DataScalar, 'Os firmados a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'Os firmados até este dia, inclusive.')
  ate?: Data | null;

  @optional(() => Boolean, 'Os que têm, ou não, `rescisaoARever`.')
  rescisaoARever?: boolean | null;

  @optional(() => Boolean, 'Os que têm, ou não, `avisoAEntregar`.')
  avisoAEntregar?: boolean | null;
}

@ArgsType()
class ParcelamentosArgs extends PageArgs {
  @optional(() => FiltroDeParcelamentos, 'Quais listar.')
  filtro?: FiltroDeParcelamentos | null;
}

const ParcelamentoConnection = connectionOf(Parcelamento);

async function listar(context: Context, args: ParcelamentosArgs, scope?: Scope) {
  const [{ filtro }, tx] = [args, await context.tx()];
  const situacao = filtro?.situacoes ? situacaoEm(await regrasDe(tx), tx.hoje) : undefined;
  const where = [
    when(filtro?.busca?.trim() || undefined, comOTexto),
    situacao && sql`${situacao} = any(${filtro?.situacoes})`,
    when(filtro?.programaId, (id) => sql`t.programa_id = ${id}`),
    when(filtro?.de, (dia) => sql`t.firmado_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.firmado_em <= ${dia}`),
    when(filtro?.rescisaoARever, (aRever) => sql`${rescisaoAReverEm(tx.hoje)} = ${aRever}`),
    when(filtro?.avisoAEntregar, (aEntregar) => sql`${AVISO_A_ENTREGAR} = ${aEntregar}`),
  ];
  return paginate(context, args, { from: sql`parcelamento t`, where, order: NEWEST_FIRST, scope });
}

const substitutoPorParcelamento = rowBy<Parcelamento>('parcelamento', 'substituiId');

const aguardaRevisao: Batch<string, boolean> = async (tx, ids) => {
  const [debitoIds, aRever] = [await debitoIdsPorParcelamento(tx, ids), new Set<string>()];
  await quaisAguardamRevisao.run(tx, { ids: debitoIds.flat(), aRever });
  return debitoIds.map((seus) => seus.some((id) => aRever.has(id)));
};

@Resolver(() => Parcelamento)
export class ParcelamentosResolver {
  @query(() => Parcelamento, VER_PARCELAMENTOS, 'Um parcelamento.', { nullable: true })
  parcelamento(@Ctx() context: Context, @arg('id', () => ID, 'O id.') id: string) {
    return context.load(parcelamentoPorId, id);
  }

  @query(() => ParcelamentoConnection, VER_PARCELAMENTOS, 'Os parcelamentos, dos mais novos para os mais antigos.')
  parcelamentos(@Ctx() context: Context, @Args(() => ParcelamentosArgs) args: ParcelamentosArgs) {
    return listar(context, args);
  }

  @resolved(() => String, 'O número, sem lacunas em cada ano: `12/2027`.')
  numero(@Root() parcelamento: Parcelamento) {
    return numeroDoParcelamento(parcelamento);
  }

  @resolved(() => SituacaoEnum, 'Como está hoje.')
  async situacao(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return (await context.load(estadoPorParcelamento, id)).situacao;
  }

  @resolved(() => DinheiroScalar, 'O consolidado, menos o desconto, mais os juros.')
  total(@Root() parcelamento: Parcelamento) {
    return totalDoParcelamento(parcelamento);
  }

  @resolved(() => DinheiroScalar, 'O que já entrou por ele, em dinheiro e em crédito, com os acréscimos dos atrasos.')
  async pago(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return (await context.load(estadoPorParcelamento, id)).pago;
  }

  @resolved(() => DinheiroScalar, 'O que o quita hoje. Zero se ele acabou.')
  async saldo(@Root() parcelamento: Parcelamento, @Ctx() context: Context) {
    return estaEmVigor(parcelamento)
      ? somar(await this.prestacoes(parcelamento, context), ({ valorHoje }) => valorHoje)
      : 0n;
  }

  @resolved(
    () => Boolean,
    `Se foi rescindido por atraso, e nos últimos ${DIAS_PARA_REVER} dias se soube de um pagamento feito antes disso.`,
  )
  async rescisaoARever(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return (await context.load(estadoPorParcelamento, id)).rescisaoARever;
  }

  @resolved(() => Boolean, 'Se o aviso de rescisão não foi por e-mail, e a rescisão espera que um servidor o entregue.')
  async avisoAEntregar(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return (await context.load(estadoPorParcelamento, id)).avisoAEntregar;
  }

  @resolved(() => Boolean, 'Se o valor de um dos débitos mudou, e a sua revisão espera pelo fim do acordo.')
  revisaoPendente(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return context.load(aguardaRevisao, id);
  }

  @resolved(() => [PrestacaoDeHoje], 'A entrada e as prestações.')
  prestacoes(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return context.load(prestacoesDeHojePorParcelamento, id);
  }

  @resolved(() => [DebitoParcelado], 'Os débitos confessados, do mais antigo ao mais novo.')
  debitos(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return context.load(debitosPorParcelamento, id);
  }

  @resolved(() => String, 'O nome que o programa tinha no dia do acordo.')
  nomeDoPrograma(@Root() { termos }: Parcelamento) {
    return termos.nome;
  }

  @resolved(() => String, 'A lei em que o acordo se baseia.')
  fundamento(@Root() { termos }: Parcelamento) {
    return termos.fundamento;
  }

  @resolved(() => [String], 'As condições aceitas, que não mudam com o programa.')
  condicoes(@Root() { termos }: Parcelamento) {
    return condicoesDe(termos);
  }

  @resolved(() => ProgramaDeParcelamento, 'O programa, como está hoje.')
  programa(@Root() { programaId }: Parcelamento, @Ctx() context: Context) {
    return context.load(programaPorId, programaId);
  }

  @resolved(() => Contribuinte, 'Quem confessou a dívida.')
  contribuinte(@Root() { contribuinteId }: Parcelamento, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => Parcelamento, 'O acordo que este reparcelou.', { nullable: true })
  substitui(@Root() { substituiId }: Parcelamento, @Ctx() context: Context) {
    return substituiId && context.load(parcelamentoPorId, substituiId);
  }

  @resolved(() => Parcelamento, 'O acordo que reparcelou este.', { nullable: true })
  substituto(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return context.load(substitutoPorParcelamento, id);
  }

  @resolved(() => [Documento], 'O termo de confissão, os avisos e o termo de rescisão, na ordem em que saíram.')
  documentos(@Root() { id }: Parcelamento, @Ctx() context: Context) {
    return context.load(documentosPorAssunto, id);
  }

  @resolved(() => GuiaConnection, 'As suas guias, das mais novas para as mais antigas.')
  guias(@Root() { id }: Parcelamento, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    const scope = { parent: id, where: sql`t.id = any(${guiasDoParcelamento(PARENT)})` };
    return paginate(context, args, { from: sql`guia t`, order: NEWEST_FIRST, scope });
  }

  @resolved(() => String, 'O caminho do carnê, com as guias a vencer. Nulo se o acordo acabou.', { nullable: true })
  pdf(@Root() parcelamento: Parcelamento, @Ctx() { session }: Context) {
    return estaEmVigor(parcelamento) ? documentPath(session, pdfDoCarne, parcelamento.id) : null;
  }

  @resolved(() => AlteracaoConnection, 'O que lhe aconteceu, e por ato de quem.')
  historico(@Root() { id }: Parcelamento, @Ctx() context: Context, @Args(() => PageArgs) args: PageArgs) {
    return historicoDe(context, args, id, 'parcelamento');
  }
}

@Resolver(() => DebitoParcelado)
export class DebitoParceladoResolver {
  @resolved(() => Debito, 'O débito.', { nullable: true })
  debito(@Root() { debitoId }: DebitoParcelado, @Ctx() context: Context) {
    return context.load(debitoPorId, debitoId);
  }
}

@Resolver(() => Contribuinte)
export class ParcelamentosDoContribuinteResolver {
  @resolved(() => ParcelamentoConnection, 'Os acordos que firmou.')
  parcelamentos(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => ParcelamentosArgs) args: ParcelamentosArgs,
  ) {
    return listar(context, args, sobOContribuinte(id));
  }
}

@Resolver(() => Debito)
export class ParcelamentosDoDebitoResolver {
  @resolved(() => ParcelamentoConnection, 'Os acordos em que está ou esteve.')
  parcelamentos(
    @Root() { id }: Debito,
    @Ctx() context: Context,
    @Args(() => ParcelamentosArgs) args: ParcelamentosArgs,
  ) {
    return listar(context, args, {
      parent: id,
      where: sql`t.id = any(${parcelamentosDosDebitos(sql`array[${PARENT}]`)})`,
    });
  }
}

@Resolver(() => Cda)
export class ParcelamentosDaCdaResolver {
  @resolved(() => ParcelamentoConnection, 'Os acordos em que algum dos seus débitos está ou esteve.')
  parcelamentos(@Root() { id }: Cda, @Ctx() context: Context, @Args(() => ParcelamentosArgs) args: ParcelamentosArgs) {
    const debitoIds = sql`array(select debito_id from ${DEBITOS_DAS_CDAS} x where cda_id = ${PARENT})`;
    return listar(context, args, { parent: id, where: sql`t.id = any(${parcelamentosDosDebitos(debitoIds)})` });
  }
}

@Resolver(() => Guia)
export class ParcelamentoDaGuiaResolver {
  @resolved(() => Parcelamento, 'O acordo cujas prestações ela cobra.', { nullable: true })
  async parcelamento(@Root() { id, tipo }: Guia, @Ctx() context: Context) {
    const parcelamentoId = tipo === 'parcelamento' ? await context.load(parcelamentoIdPorGuia, id) : undefined;
    return parcelamentoId && context.load(parcelamentoPorId, parcelamentoId);
  }
}
