import { ArgsType, ID } from 'type-graphql';
import { formatarData, garantido, indexar, type Data } from '../../kernel/index.js';
import type { EspecieDeInfracao } from '../../legislacao/index.js';
import {
  DataScalar,
  enumOf,
  input,
  NEWEST_FIRST,
  optional,
  PageArgs,
  paginate,
  sql,
  when,
  type Batch,
  type Context,
  type Scope,
  type SearchKind,
  type Sql,
} from '../../platform/index.js';
import { idsDoContribuinte, porNumeroOuPessoa } from '../contribuintes/index.js';
import { temSaldo } from '../debitos/index.js';
import { deProcessoLegivel, VER_PROCESSOS } from '../processos/index.js';
import { nomeDoAuto, type AutoInfracao } from './auto.js';
import { EspecieDeInfracaoEnum } from './infracoes/infracao.js';

const SITUACOES = {
  aguardando_ciencia: 'Foi enviado, e ainda não é devido.',
  no_prazo: 'Tem saldo, e corre o prazo de defesa.',
  em_aberto: 'Tem saldo, e o prazo acabou. Cada item diz se foi impugnado, parcelado ou inscrito.',
  encerrado: 'Não tem mais saldo.',
  cancelado: 'Foi cancelado.',
};
type Situacao = keyof typeof SITUACOES;
export const SituacaoDoAutoEnum = enumOf('SituacaoDoAuto', 'Como está um auto de infração.', SITUACOES);

/** Of the auto `t`. */
const situacaoEm = (hoje: Data): Sql => sql`case
  when t.cancelado_em is not null then 'cancelado'
  when t.ciente_em is null then 'aguardando_ciencia'
  when not exists (
    select from item_do_auto i join debito d on d.origem_id = i.id where i.auto_id = t.id and ${temSaldo(sql`d.id`)}
  ) then 'encerrado'
  when t.prazo_ate >= ${hoje} then 'no_prazo' else 'em_aberto' end`;

export const situacaoPorAuto: Batch<string, Situacao> = async (tx, ids) => {
  const autos = await tx.query<{ id: string; situacao: Situacao }>(
    sql`select id, ${situacaoEm(tx.hoje)} as situacao from auto_infracao t where id = any(${ids})`,
  );
  const porId = indexar(autos, ({ id }) => id);
  return ids.map((id) => garantido(porId.get(id)).situacao);
};

@input('Que autos listar.')
class FiltroDeAutos {
  @optional(() => String, 'O número, ou o nome, CPF ou CNPJ do autuado.')
  busca?: string | null;

  @optional(() => ID, 'Os deste contribuinte.')
  contribuinteId?: string | null;

  @optional(() => SituacaoDoAutoEnum, 'Os que estão assim.')
  situacao?: Situacao | null;

  @optional(() => EspecieDeInfracaoEnum, 'Os que têm um item desta espécie.')
  especie?: EspecieDeInfracao | null;

  @optional(() => DataScalar, 'Os lavrados deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'Os lavrados até este dia.')
  ate?: Data | null;
}

@ArgsType()
export class AutosArgs extends PageArgs {
  @optional(() => FiltroDeAutos, 'Quais listar.')
  filtro?: FiltroDeAutos | null;
}

export async function listarAutos(context: Context, args: AutosArgs, scope?: Scope) {
  const [{ filtro }, tx] = [args, await context.tx()];
  const where = [
    deProcessoLegivel(tx, sql`t.processo_id`),
    when(filtro?.busca, porNumeroOuPessoa),
    when(filtro?.contribuinteId, (id) => sql`t.contribuinte_id in ${idsDoContribuinte(id)}`),
    when(filtro?.situacao, (situacao) => sql`${situacaoEm(tx.hoje)} = ${situacao}`),
    when(
      filtro?.especie,
      (especie) => sql`exists (
        select from item_do_auto i join infracao r on r.id = i.infracao_id where i.auto_id = t.id and r.especie = ${especie})`,
    ),
    when(filtro?.de, (dia) => sql`t.lavrado_em >= ${dia}`),
    when(filtro?.ate, (dia) => sql`t.lavrado_em <= ${dia}`),
  ];
  return paginate(context, args, { from: sql`auto_infracao t`, where, order: NEWEST_FIRST, scope });
}

export const buscaDeAutos: SearchKind = {
  tipo: 'auto_infracao',
  rotulo: 'Autos de infração',
  permissao: VER_PROCESSOS,
  async find(tx, texto) {
    const [, prefixo, numero] = /^(auto\D*)?(\d{1,9}\/\d{4})$/i.exec(texto.trim()) ?? [];
    if (!numero) return [];
    const autos = await tx.query<AutoInfracao>(sql`
      select * from auto_infracao t where ${porNumeroOuPessoa(numero)} and ${deProcessoLegivel(tx, sql`t.processo_id`)}`);
    return autos.map((auto) => ({
      registroId: auto.id,
      subjectId: auto.contribuinteId,
      titulo: nomeDoAuto(auto),
      detalhe: `Lavrado em ${formatarData(auto.lavradoEm)}${auto.canceladoEm ? ' · Cancelado' : ''}`,
      // Cases and agreements are numbered the same way.
      exato: Boolean(prefixo),
    }));
  },
};
