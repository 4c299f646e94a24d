import { ID } from 'type-graphql';
import { agrupar, idsDe, indexar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  sql,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import type { Endereco } from '../contribuintes/index.js';
import { TipoDeAvisoEnum, VER_COBRANCA, type TipoDeAviso } from './campanha.js';

const SITUACOES = {
  a_imprimir: 'Espera a impressão.',
  impresso: 'Foi impresso, e falta registrar a postagem.',
  postado: 'Foi postado.',
  devolvido: 'O correio o devolveu.',
  aguardando_banco: 'Irá por e-mail, ou pelo DT-e, assim que o banco registrar o boleto.',
  enviado: 'Foi enviado por e-mail, ou está na fila de envio.',
  no_dte: 'Está no DT-e do devedor, à espera da ciência.',
  ciente: 'O devedor teve ciência dele, pelo DT-e.',
  email_recusado: 'O e-mail falhou. Se há endereço, sai na próxima impressão.',
  nao_enviado: 'O prazo acabou antes do envio, e o aviso não vale mais.',
};
export type SituacaoDoAviso = keyof typeof SITUACOES;
export const SituacaoDoAvisoEnum = enumOf('SituacaoDoAviso', 'Até onde chegou a entrega de um aviso.', SITUACOES);

export const MOTIVOS_DE_DEVOLUCAO = {
  mudou_se: 'Mudou-se.',
  endereco_insuficiente: 'Endereço insuficiente.',
  numero_inexistente: 'Não existe o número.',
  desconhecido: 'Destinatário desconhecido.',
  falecido: 'Falecido.',
  recusado: 'Recusado.',
  ausente: 'Ausente.',
  nao_procurado: 'Não procurado.',
};
export type MotivoDaDevolucao = keyof typeof MOTIVOS_DE_DEVOLUCAO;
export const MotivoDaDevolucaoEnum = enumOf('MotivoDaDevolucao', 'O que o carteiro anotou.', MOTIVOS_DE_DEVOLUCAO);

export type EnderecoDeEntrega = Omit<Endereco, 'tipo'>;

@output('Uma carta de cobrança ou uma notificação, com todos os débitos de um devedor em uma campanha.', VER_COBRANCA)
export class AvisoDeCobranca {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDeAvisoEnum, 'O papel.')
  tipo!: TipoDeAviso;

  @field(() => DinheiroScalar, 'O que cobra, com os acréscimos.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidoEm!: Data;

  @field(() => DataScalar, 'O último dia para pagar.')
  prazo!: Data;

  @field(() => SituacaoDoAvisoEnum, 'Até onde chegou a entrega.')
  situacao!: SituacaoDoAviso;

  @optional(() => String, 'O e-mail do devedor, se foi esse o meio escolhido.')
  email!: string | null;

  @field(() => Boolean, 'Se vai pelo DT-e, a que o devedor aderiu.')
  peloDte!: boolean;

  @optional(() => DataScalar, 'O dia da postagem, da ciência no DT-e, ou do e-mail que não falhou.')
  enviadoEm!: Data | null;

  @optional(() => DataScalar, 'O dia em que o correio o devolveu.')
  devolvidoEm!: Data | null;

  @optional(() => MotivoDaDevolucaoEnum, 'Por que foi devolvido.')
  motivoDaDevolucao!: MotivoDaDevolucao | null;

  campanhaId!: string;
  contribuinteId!: string;
  documentoId!: string;
  comunicacaoId!: string | null;
  endereco!: EnderecoDeEntrega | null;
  ordem!: string | null;
  impressoEm!: Data | null;
  postadoEm!: Data | null;
}

/** The notices, each with `enviado_em`. */
export const AVISOS_COM_ENVIO = sql`(
  select a.*, coalesce(a.postado_em, case
    when a.pelo_dte then (select ciente_em from comunicacao where id = a.comunicacao_id)
    when m.estado <> 'falhou' then a.email_em end) as enviado_em
  from aviso_de_cobranca a left join mensagem m on m.id = a.mensagem_id)`;

/** The same, each with its `situacao` on that day: whole rows of `AvisoDeCobranca`. */
export const avisosEm = (hoje: Data): Sql => sql`(
  select a.*, case
    when a.devolvido_em is not null then 'devolvido'
    when a.postado_em is not null then 'postado'
    when a.comunicacao_id is not null then case when a.enviado_em is null then 'no_dte' else 'ciente' end
    when a.enviado_em is not null then 'enviado'
    when a.prazo < ${hoje} then 'nao_enviado'
    when a.impresso_em is not null then 'impresso'
    when a.mensagem_id is not null then 'email_recusado'
    when a.email is not null or a.pelo_dte then 'aguardando_banco'
    else 'a_imprimir' end as situacao
  from ${AVISOS_COM_ENVIO} a)`;

export const avisoPorId: Batch<string, AvisoDeCobranca | undefined> = async (tx, ids) => {
  const avisos = await tx.query<AvisoDeCobranca>(sql`select * from ${avisosEm(tx.hoje)} a where id = any(${ids})`);
  const porId = indexar(avisos, ({ id }) => id);
  return ids.map((id) => porId.get(id));
};

export type AvisoDoDebito = AvisoDeCobranca & { readonly debitoId: string; readonly inscricaoId: string | null };

/** Every letter and notificação that listed each debt, oldest first, whether or not it was sent. */
export const avisosPorDebito: Batch<string, AvisoDoDebito[]> = async (tx, ids) => {
  const avisos = await tx.query<AvisoDoDebito>(sql`
    select a.*, x.debito_id, x.inscricao_id from debito_avisado x join ${avisosEm(tx.hoje)} a on a.id = x.aviso_id
    where x.debito_id = any(${ids}) order by a.id`);
  const porDebito = agrupar(avisos, ({ debitoId }) => debitoId);
  return ids.map((id) => porDebito.get(id) ?? []);
};

/** It went out and did not come back, so it shows an attempt at settlement (STF, Tema 1184). */
export const chegouAoDevedor = ({ enviadoEm, devolvidoEm }: AvisoDeCobranca): boolean =>
  enviadoEm !== null && devolvidoEm === null;

/** The condition that a debt has had such a notice. */
export const foiAvisado = (debitoId: Sql): Sql => sql`exists (
  select from debito_avisado x join ${AVISOS_COM_ENVIO} a on a.id = x.aviso_id
  where x.debito_id = ${debitoId} and a.enviado_em is not null and a.devolvido_em is null)`;

/**
 * The last day to pay under the notificação of an inscription, or null if it has had none. One that ran out unsent is none.
 * In the DT-e its days count from the ciência, and so have not run out while that is awaited.
 */
export const prazoDaNotificacao = (debitoId: Sql, inscricaoId: Sql, hoje: Data): Sql => sql`(
  select max(greatest(a.prazo, case a.situacao
    when 'no_dte' then ${hoje}::date when 'ciente' then (select prazo_ate from comunicacao where id = a.comunicacao_id) end))
  from debito_avisado x join ${avisosEm(hoje)} a on a.id = x.aviso_id
  where x.debito_id = ${debitoId} and x.inscricao_id = ${inscricaoId} and a.situacao <> 'nao_enviado')`;

/** `linhas` selects `aviso_id` and `id`, in order. */
const idsPorAviso =
  (linhas: (avisoIds: readonly string[]) => Sql): Batch<string, string[]> =>
  async (tx, ids) => {
    const porAviso = agrupar(await tx.query<{ avisoId: string; id: string }>(linhas(ids)), ({ avisoId }) => avisoId);
    return ids.map((id) => idsDe(porAviso.get(id) ?? []));
  };

export const guiaIdsPorAviso = idsPorAviso(
  (ids) => sql`
    select distinct aviso_id, guia_id as id from debito_avisado where aviso_id = any(${ids}) and guia_id is not null order by 2`,
);

export const debitoIdsPorAviso = idsPorAviso(
  (ids) => sql`
    select x.aviso_id, d.id from debito_avisado x join debito d on d.id = x.debito_id
    where x.aviso_id = any(${ids}) order by d.vencimento, d.id`,
);
