import { Args, ArgsType, Ctx, ID, Resolver, Root } from 'type-graphql';
import { garantido, indexar, type Centavos, type Data } from '../../../kernel/index.js';
import { FASES, type Fase } from '../../../legislacao/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  loadAll,
  mutation,
  optional,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Batch,
  type Context,
  type Scope,
} from '../../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../../contribuintes/index.js';
import {
  bloqueiosPorDebito,
  Debito,
  debitoPorId,
  faseDoDebito,
  FaseEnum,
  rotulosDosBloqueios,
  totalDe,
} from '../../debitos/index.js';
import { Documento, documentoPorId } from '../../modelos/index.js';
import { DevedorNoTitulo } from '../devedores.resolver.js';
import { InscricaoEmDivida, inscricaoPorId } from '../inscricoes/inscricao.js';
import { OrdemDaDividaEnum, ordemDe, type OrdemDaDivida } from '../inscricoes/inscricoes.resolver.js';
import { NaturezaEnum, type Natureza } from '../natureza.js';
import { CORRIGIR, VER_DIVIDA_ATIVA } from '../permissoes.js';
import { cdaDeNumero, cdasDoContribuinte } from './busca.js';
import {
  Cda,
  cdaPorId,
  cdaTemSaldo,
  debitoIdsPorCda,
  DEBITOS_DAS_CDAS,
  devidoNasCdas,
  documentoPorCda,
  ErroEnum,
  inscricaoIdsPorCda,
  numeroDaCda,
  VersaoDaCda,
  versoesPorCda,
  type ERROS,
} from './cda.js';
import { cancelarCda, substituirCda } from './mudar-cda.js';

const SITUACOES = {
  em_aberto: 'Algum dos seus débitos tem saldo.',
  baixada: 'Nada resta: foi paga, remitida ou extinta.',
  cancelada: 'O título foi cancelado.',
};
const SituacaoEnum = enumOf('SituacaoDaCda', 'O que o razão diz de uma CDA.', SITUACOES);

const SITUACAO = sql`case when t.cancelada_em is not null then 'cancelada' when ${cdaTemSaldo(sql`t.id`)} then 'em_aberto' else 'baixada' end`;

/** The furthest that any of its debts has gone. */
const FASE = sql`(select f.fase from ${DEBITOS_DAS_CDAS} x, lateral (select ${faseDoDebito(sql`x.debito_id`)} as fase) f
  where x.cda_id = t.id order by array_position(${[...FASES]}::text[], f.fase) desc limit 1)`;

@input('Que CDAs listar.')
class FiltroDeCdas {
  @optional(() => String, 'O número: `12/2027`, ou `12` para o de qualquer ano.')
  numero?: string | null;

  @optional(() => ID, 'As que nomeiam esta pessoa.')
  contribuinteId?: string | null;

  @optional(() => String, 'O código do tributo ou da receita.')
  tributo?: string | null;

  @optional(() => NaturezaEnum, 'As desta natureza.')
  natureza?: Natureza | null;

  @optional(() => SituacaoEnum, 'As que estão assim.')
  situacao?: keyof typeof SITUACOES | null;

  @optional(() => FaseEnum, 'As que chegaram até esta fase.')
  fase?: Fase | null;

  @optional(() => DataScalar, 'As emitidas a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'As emitidas até este dia, inclusive.')
  ate?: Data | null;

  @optional(() => DinheiroScalar, 'As deste valor, ou de um maior.')
  valorMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As deste valor, ou de um menor.')
  valorMaximo?: Centavos | null;
}

@ArgsType()
class CdasArgs extends PageArgs {
  @optional(() => FiltroDeCdas, 'Quais listar.')
  filtro?: FiltroDeCdas | null;

  @optional(() => OrdemDaDividaEnum, 'As últimas primeiro, se omitida.')
  ordem?: OrdemDaDivida | null;
}

@input('A CDA a cancelar.')
class CancelarCdaInput {
  @field(() => ID, 'A CDA.')
  cdaId!: string;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('A CDA a substituir.')
class SubstituirCdaInput extends Idempotente {
  @field(() => ID, 'A CDA.')
  cdaId!: string;

  @field(() => ErroEnum, 'A espécie do erro.')
  erro!: keyof typeof ERROS;

  @field(() => String, 'O que se corrige. Consta da nova versão.')
  motivo!: string;
}

const CdaConnection = connectionOf(Cda);
const CdaPayload = payloadOf('Cda', 'cda', () => Cda);

function listar(context: Context, args: CdasArgs, scope?: Scope) {
  const { filtro } = args;
  const where = [
    when(filtro?.numero, cdaDeNumero),
    when(filtro?.contribuinteId, cdasDoContribuinte),
    when(filtro?.tributo, (tributo) => sql`t.tributo = ${tributo}`),
    when(filtro?.natureza, (natureza) => sql`t.natureza = ${natureza}`),
    when(filtro?.situacao, (situacao) => sql`${SITUACAO} = ${situacao}`),
    when(filtro?.fase, (fase) => sql`${FASE} = ${fase}`),
    when(filtro?.de, (dia) => sql`t.emitida_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.emitida_em <= ${dia}`),
    when(filtro?.valorMinimo, (valor) => sql`t.valor >= ${valor}`),
    when(filtro?.valorMaximo, (valor) => sql`t.valor <= ${valor}`),
  ];
  return paginate(context, args, { from: sql`cda t`, where, order: ordemDe(args.ordem), scope });
}

type Andamento = { id: string; situacao: keyof typeof SITUACOES; fase: Fase };

const andamentoPorCda: Batch<string, Andamento> = async (tx, ids) => {
  const linhas = await tx.query<Andamento>(
    sql`select id, ${SITUACAO} as situacao, ${FASE} as fase from cda t where id = any(${ids})`,
  );
  const porId = indexar(linhas, ({ id }) => id);
  return ids.map((id) => garantido(porId.get(id)));
};

const devidoHoje: Batch<string, Centavos> = async (tx, ids) =>
  (await devidoNasCdas(tx, ids, tx.hoje)).map((debitos) => totalDe(debitos.flatMap(({ linhas }) => linhas)));

const bloqueiosDeHoje: Batch<string, string[]> = async (tx, ids) => {
  const debitosDe = await loadAll(tx, debitoIdsPorCda, ids);
  const bloqueiosDe = await loadAll(
    tx,
    bloqueiosPorDebito,
    ids.flatMap((id) => debitosDe(id)),
  );
  return ids.map((id) =>
    rotulosDosBloqueios(
      debitosDe(id).flatMap((debitoId) => bloqueiosDe(debitoId)),
      tx.hoje,
    ),
  );
};

@Resolver(() => Cda)
export class CdasResolver {
  @query(() => Cda, VER_DIVIDA_ATIVA, 'Uma CDA, pelo id.', { nullable: true })
  cda(@Ctx() context: Context, @arg('id', () => ID, 'A CDA.') id: string) {
    return context.load(cdaPorId, id);
  }

  @query(() => CdaConnection, VER_DIVIDA_ATIVA, 'As certidões de dívida ativa.')
  cdas(@Ctx() context: Context, @Args(() => CdasArgs) args: CdasArgs) {
    return listar(context, args);
  }

  @resolved(() => String, 'O número, sem lacunas em cada ano: `12/2027`.')
  numero(@Root() cda: Cda) {
    return numeroDaCda(cda);
  }

  @resolved(() => SituacaoEnum, 'A situação de hoje.')
  async situacao(@Root() { id }: Cda, @Ctx() context: Context) {
    return (await context.load(andamentoPorCda, id)).situacao;
  }

  @resolved(() => FaseEnum, 'A fase mais adiantada entre os seus débitos.')
  async fase(@Root() { id }: Cda, @Ctx() context: Context) {
    return (await context.load(andamentoPorCda, id)).fase;
  }

  @resolved(
    () => [String],
    'O que bloqueia hoje algum dos seus débitos, fora as suspensões: `Parcelado`, `No cartório`.',
  )
  bloqueios(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(bloqueiosDeHoje, id);
  }

  @resolved(() => DinheiroScalar, 'O que quita hoje os seus débitos, com honorários e custas.')
  devido(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(devidoHoje, id);
  }

  @resolved(() => [DevedorNoTitulo], 'O devedor e os corresponsáveis, como a versão atual os nomeia.')
  devedores(@Root() { devedores }: Cda) {
    return devedores;
  }

  @resolved(() => Contribuinte, 'O devedor.')
  contribuinte(@Root() { contribuinteId }: Cda, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => [InscricaoEmDivida], 'Os termos que certifica.')
  async inscricoes(@Root() { id }: Cda, @Ctx() context: Context) {
    return Promise.all((await context.load(inscricaoIdsPorCda, id)).map((um) => context.load(inscricaoPorId, um)));
  }

  @resolved(() => [Debito], 'Os débitos dos seus termos, pagos ou não.')
  async debitos(@Root() { id }: Cda, @Ctx() context: Context) {
    return Promise.all((await context.load(debitoIdsPorCda, id)).map((um) => context.load(debitoPorId, um)));
  }

  @resolved(() => Documento, 'O papel da versão atual.')
  async documento(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(documentoPorId, await context.load(documentoPorCda, id));
  }

  @resolved(() => [VersaoDaCda], 'Todas as versões, da original à atual.')
  versoes(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(versoesPorCda, id);
  }

  @resolved(() => Ato, 'Quem a emitiu.')
  ato(@Root() { atoId }: Cda, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }

  @mutation(() => CdaPayload, CORRIGIR, 'Cancela o título. As inscrições ficam, e podem ir para outra CDA.')
  async cancelarCda(@Ctx() context: Context, @inputArg(() => CancelarCdaInput) pedido: CancelarCdaInput) {
    await context.act('cancelarCda', pedido, (act) => cancelarCda(act, pedido));
    return { cda: await context.load(cdaPorId, pedido.cdaId) };
  }

  @mutation(
    () => CdaPayload,
    CORRIGIR,
    'Emite outra versão, para corrigir erro material ou formal. Não muda devedor nem fundamento.',
  )
  async substituirCda(@Ctx() context: Context, @inputArg(() => SubstituirCdaInput) pedido: SubstituirCdaInput) {
    await context.act('substituirCda', pedido, (act) => substituirCda(act, pedido));
    return { cda: await context.load(cdaPorId, pedido.cdaId) };
  }
}

@Resolver(() => VersaoDaCda)
export class VersoesDaCdaResolver {
  @resolved(() => Documento, 'O seu papel.')
  documento(@Root() { documentoId }: VersaoDaCda, @Ctx() context: Context) {
    return context.load(documentoPorId, documentoId);
  }
}

@Resolver(() => Contribuinte)
export class CdasDoContribuinteResolver {
  @resolved(() => CdaConnection, 'As CDAs que o nomeiam, como devedor ou corresponsável.')
  cdas(@Root() { id }: Contribuinte, @Ctx() context: Context, @Args(() => CdasArgs) args: CdasArgs) {
    return listar(context, args, { parent: id, where: cdasDoContribuinte(PARENT) });
  }
}
