import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import type { TipoDePedido } from '../../formats/cra/index.js';
import { somarDias, type Centavos, type Data } from '../../kernel/index.js';
import {
  arg,
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  PARENT,
  payloadOf,
  query,
  resolved,
  sql,
  when,
  type Context,
  type Scope,
  type Sql,
} from '../../platform/index.js';
import { Pagamento, pagamentoPorId } from '../arrecadacao/index.js';
import { Contribuinte, contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { Debito, debitoPorId } from '../debitos/index.js';
import { Cda, cdaPorId } from '../divida-ativa/index.js';
import { Documento, documentoPorId } from '../modelos/index.js';
import { A_CONFERIR, AndamentoDoProtesto, andamentosPorProtesto } from './andamento.js';
import { protestoProcurado } from './busca.js';
import { ArquivoDaCra, arquivoDaCraPorId } from './cra/arquivo.js';
import { comarcaPorMunicipio, nomeDaComarca } from './cra/comarcas.js';
import { filaDaCra } from './cra/gerar-arquivos.job.js';
import { PedidoAoCartorio, pedidosPorProtesto, TipoDePedidoEnum } from './pedidos/pedido.js';
import { pedirAoCartorio } from './pedidos/pedir-ao-cartorio.js';
import { GERIR_PROTESTOS, VER_PROTESTOS } from './permissoes.js';
import {
  debitoIdsPorProtesto,
  NO_CARTORIO,
  nossoNumeroDe,
  Protesto,
  protestoPorId,
  protestosPorCda,
  SituacaoEnum,
  type SituacaoDoProtesto,
} from './protesto.js';
import { LoteDeProtesto, lotePorId } from './remessa/lote.js';
import { ocorrenciasQueCabem, registrarOcorrencia, type OcorrenciaManual } from './respostas/lancar-ocorrencias.js';

const DIAS_PARA_O_PROTOCOLO = 7;
const DIAS_PARA_O_DESFECHO = 30;

const semResposta = (hoje: Data): Sql => sql`(
  (t.situacao = 'enviado' and t.enviado_em < ${somarDias(hoje, -DIAS_PARA_O_PROTOCOLO)})
  or (t.situacao = 'no_cartorio' and coalesce(t.protocolado_em, t.enviado_em) < ${somarDias(hoje, -DIAS_PARA_O_DESFECHO)}))`;

const OcorrenciaEnum = enumOf<OcorrenciaManual>(
  'OcorrenciaDoProtesto',
  'O que um servidor soube do cartório ou da Justiça.',
  {
    protestado: 'O protesto foi lavrado.',
    retirado: 'O título foi retirado.',
    devolvido: 'O título foi devolvido.',
    sustado: 'A Justiça o sustou.',
    sustacao_revogada: 'A sustação foi revogada.',
    sustado_em_definitivo: 'A Justiça o sustou em definitivo.',
    cancelado: 'O protesto foi cancelado.',
  },
);

@input('Que títulos listar.')
class FiltroDeProtestos {
  @optional(() => String, 'O número da CDA, o protocolo, o nosso número, ou o nome, CPF ou CNPJ do devedor.')
  busca?: string | null;

  @optional(() => [SituacaoEnum], 'Só os que estão nestas situações.')
  situacoes?: SituacaoDoProtesto[] | null;

  @optional(
    () => Boolean,
    `Só os sem protocolo ${DIAS_PARA_O_PROTOCOLO} dias após a remessa, ou sem desfecho ${DIAS_PARA_O_DESFECHO} dias após ele.`,
  )
  semResposta?: boolean | null;

  @optional(() => ID, 'Só os desta CDA.')
  cdaId?: string | null;

  @optional(() => ID, 'Só os deste lote.')
  loteId?: string | null;

  @optional(() => ID, 'Só os que estão neste arquivo.')
  arquivoId?: string | null;
}

@input('Um pedido sobre um título. A desistência de um que ainda não foi enviado só o tira do lote.')
class PedirAoCartorioInput extends Idempotente {
  @field(() => ID, 'O título.')
  protestoId!: string;

  @field(() => TipoDePedidoEnum, 'O que pedir.')
  tipo!: TipoDePedido;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@input('O que aconteceu a um título, e nenhum arquivo trouxe.')
class RegistrarOcorrenciaDoProtestoInput {
  @field(() => ID, 'O título.')
  protestoId!: string;

  @field(() => OcorrenciaEnum, 'O que aconteceu.')
  ocorrencia!: OcorrenciaManual;

  @field(() => DataScalar, 'Em que dia.')
  dia!: Data;

  @field(() => String, 'Como se soube: o ofício, a certidão ou o processo.')
  motivo!: string;
}

@output('Os números do protesto, hoje.', VER_PROTESTOS)
class ResumoDoProtesto {
  @field(() => Int, 'Os títulos cujo dia de envio chegou, e que não estão em nenhuma remessa.')
  titulosAEnviar!: number;

  @field(() => Int, 'As desistências, os cancelamentos e as autorizações prontos para ir.')
  pedidosAEnviar!: number;

  @field(() => Int, 'Os títulos enviados que não têm desfecho.')
  noCartorio!: number;

  @field(() => Int, 'Os protestos em vigor.')
  protestados!: number;

  @field(() => Int, 'Os títulos de que o cartório já devia ter falado.')
  semResposta!: number;

  @field(() => Int, 'As pendências em aberto.')
  aConferir!: number;

  @field(() => DinheiroScalar, 'Tudo o que já foi pago em cartório.')
  pagoNoCartorio!: Centavos;
}

export const ProtestoConnection = connectionOf(Protesto);
const ProtestoPayload = payloadOf('Protesto', 'protesto', () => Protesto);

export async function listarProtestos(
  context: Context,
  page: PageArgs,
  scope?: Scope,
  filtro?: FiltroDeProtestos | null,
) {
  const where = [
    when(filtro?.busca?.trim() || null, protestoProcurado),
    when(filtro?.situacoes, (situacoes) => sql`t.situacao = any(${situacoes})`),
    filtro?.semResposta ? semResposta((await context.tx()).hoje) : undefined,
    when(filtro?.cdaId, (id) => sql`t.cda_id = ${id}`),
    when(filtro?.loteId, (id) => sql`t.lote_id = ${id}`),
    when(
      filtro?.arquivoId,
      (id) => sql`t.id = any(array(select protesto_id from andamento_do_protesto where arquivo_id = ${id}))`,
    ),
  ];
  return paginate(context, page, { from: sql`protesto t`, where, order: NEWEST_FIRST, scope });
}

@Resolver(() => Protesto)
export class ProtestosResolver {
  @query(() => Protesto, VER_PROTESTOS, 'Um título levado a protesto.', { nullable: true })
  protesto(@Ctx() context: Context, @arg('id', () => ID, 'O id.') id: string) {
    return context.load(protestoPorId, id);
  }

  @query(() => ProtestoConnection, VER_PROTESTOS, 'Os títulos levados a protesto, dos últimos para os primeiros.')
  protestos(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeProtestos, 'Quais listar.') filtro?: FiltroDeProtestos | null,
  ) {
    return listarProtestos(context, page, undefined, filtro);
  }

  @query(() => ResumoDoProtesto, VER_PROTESTOS, 'O que está no cartório, e o que espera por alguém.')
  async resumoDoProtesto(@Ctx() context: Context): Promise<ResumoDoProtesto> {
    const tx = await context.tx();
    const { titulos: titulosAEnviar, pedidos: pedidosAEnviar } = await filaDaCra(tx);
    const contagens = await tx.one<Omit<ResumoDoProtesto, 'titulosAEnviar' | 'pedidosAEnviar'>>(sql`
      select count(*) filter (where t.situacao = any(${NO_CARTORIO}))::int as no_cartorio,
        count(*) filter (where t.situacao = 'protestado')::int as protestados,
        count(*) filter (where ${semResposta(tx.hoje)})::int as sem_resposta,
        (select count(*)::int from andamento_do_protesto t where ${A_CONFERIR}) as a_conferir,
        coalesce(sum(p.valor), 0)::bigint as pago_no_cartorio
      from protesto t left join pagamento p on p.id = t.pagamento_id and p.estorno_id is null`);
    return { titulosAEnviar, pedidosAEnviar, ...contagens };
  }

  @mutation(
    () => ProtestoPayload,
    GERIR_PROTESTOS,
    'Pede a desistência ou o cancelamento, ou autoriza o devedor a pedi-los.',
  )
  async pedirAoCartorio(@Ctx() context: Context, @inputArg(() => PedirAoCartorioInput) pedido: PedirAoCartorioInput) {
    await context.act('pedirAoCartorio', pedido, (act) => pedirAoCartorio(act, pedido));
    return { protesto: await context.load(protestoPorId, pedido.protestoId) };
  }

  @mutation(() => ProtestoPayload, GERIR_PROTESTOS, 'Registra à mão o que aconteceu a um título.')
  async registrarOcorrenciaDoProtesto(
    @Ctx() context: Context,
    @inputArg(() => RegistrarOcorrenciaDoProtestoInput) pedido: RegistrarOcorrenciaDoProtestoInput,
  ) {
    await context.act('registrarOcorrenciaDoProtesto', pedido, (act) => registrarOcorrencia(act, pedido));
    return { protesto: await context.load(protestoPorId, pedido.protestoId) };
  }

  @resolved(() => String, 'O número que o título leva nos arquivos.')
  nossoNumero(@Root() protesto: Protesto) {
    return nossoNumeroDe(protesto);
  }

  @resolved(() => String, 'A comarca em que é apresentado: `Muriaé (MG)`.')
  nomeDaComarca(@Root() { comarca }: Protesto, @Ctx() context: Context) {
    return nomeDaComarca(context.session, comarca);
  }

  @resolved(() => String, 'Onde ficam os cartórios da comarca, se a prefeitura o informou.', { nullable: true })
  async contatoDoCartorio(@Root() { comarca }: Protesto, @Ctx() context: Context) {
    return (await context.load(comarcaPorMunicipio, comarca))?.contato;
  }

  @resolved(() => [OcorrenciaEnum], 'O que se pode registrar à mão, na situação em que está.')
  ocorrenciasQueCabem(@Root() protesto: Protesto) {
    return ocorrenciasQueCabem(protesto);
  }

  @resolved(() => Cda, 'A CDA.')
  cda(@Root() { cdaId }: Protesto, @Ctx() context: Context) {
    return context.load(cdaPorId, cdaId);
  }

  @resolved(() => Contribuinte, 'O primeiro devedor.')
  contribuinte(@Root() { contribuinteId }: Protesto, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }

  @resolved(() => [Debito], 'Os débitos que foram na remessa.')
  async debitos(@Root() { id }: Protesto, @Ctx() context: Context) {
    const ids = await context.load(debitoIdsPorProtesto, id);
    return Promise.all(ids.map((debitoId) => context.load(debitoPorId, debitoId)));
  }

  @resolved(() => LoteDeProtesto, 'O lote.')
  lote(@Root() { loteId }: Protesto, @Ctx() context: Context) {
    return context.load(lotePorId, loteId);
  }

  @resolved(() => ArquivoDaCra, 'A remessa que o levou.', { nullable: true })
  remessa(@Root() { remessaId }: Protesto, @Ctx() context: Context) {
    return remessaId && context.load(arquivoDaCraPorId, remessaId);
  }

  @resolved(() => Pagamento, 'O que foi pago no cartório.', { nullable: true })
  pagamento(@Root() { pagamentoId }: Protesto, @Ctx() context: Context) {
    return pagamentoId && context.load(pagamentoPorId, pagamentoId);
  }

  @resolved(() => Documento, 'A carta de anuência em vigor.', { nullable: true })
  anuencia(@Root() { anuenciaId }: Protesto, @Ctx() context: Context) {
    return anuenciaId && context.load(documentoPorId, anuenciaId);
  }

  @resolved(() => [PedidoAoCartorio], 'O que a prefeitura pediu ao cartório.')
  pedidos(@Root() { id }: Protesto, @Ctx() context: Context) {
    return context.load(pedidosPorProtesto, id);
  }

  @resolved(() => [AndamentoDoProtesto], 'A sua história, do primeiro fato ao último.')
  andamentos(@Root() { id }: Protesto, @Ctx() context: Context) {
    return context.load(andamentosPorProtesto, id);
  }
}

@Resolver(() => Cda)
export class ProtestosDaCdaResolver {
  @resolved(() => [Protesto], 'As vezes em que foi levada a protesto, da primeira à última.')
  protestos(@Root() { id }: Cda, @Ctx() context: Context) {
    return context.load(protestosPorCda, id);
  }
}

@Resolver(() => Debito)
export class ProtestosDoDebitoResolver {
  @resolved(() => ProtestoConnection, 'Os títulos em que foi enviado a protesto.')
  protestos(@Root() { id }: Debito, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    const where = sql`t.id = any(array(select protesto_id from debito_protestado where debito_id = ${PARENT}))`;
    return listarProtestos(context, page, { parent: id, where });
  }
}

/** The ids of a person's titles, as debtor or co-debtor. */
export const protestosDoContribuinte = (id: Sql | string): Sql => sql`
  select id from protesto where contribuinte_id in ${idsDoContribuinte(id)}
  union select protesto_id from devedor_protestado where contribuinte_id in ${idsDoContribuinte(id)}`;

@Resolver(() => Contribuinte)
export class ProtestosDoContribuinteResolver {
  @resolved(() => ProtestoConnection, 'Os títulos em que é devedor ou corresponsável.')
  protestos(
    @Root() { id }: Contribuinte,
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeProtestos, 'Quais listar.') filtro?: FiltroDeProtestos | null,
  ) {
    const where = sql`t.id = any(array(${protestosDoContribuinte(PARENT)}))`;
    return listarProtestos(context, page, { parent: id, where }, filtro);
  }
}
