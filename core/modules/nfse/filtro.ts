import { ArgsType, ID } from 'type-graphql';
import { semMascara, type Data, type Mes } from '../../kernel/index.js';
import type { Recolhimento } from '../../legislacao/index.js';
import {
  allOf,
  connectionOf,
  DataScalar,
  during,
  enumOf,
  input,
  MesScalar,
  optional,
  PageArgs,
  sql,
  when,
  type Session,
  type Sql,
} from '../../platform/index.js';
import { CONTESTACAO_PENDENTE } from './evento.js';
import { Nfse, OrigemDaNotaEnum } from './nfse.js';
import { RecolhimentoEnum } from './tributacao.js';

const SITUACOES = {
  normal: 'Vale.',
  cancelada: 'Foi cancelada.',
  substituida: 'Foi cancelada por outra, que a substitui.',
};
export const SituacaoDaNotaEnum = enumOf('SituacaoDaNfse', 'Se uma nota ainda vale.', SITUACOES);

export type SituacaoDaNota = keyof typeof SITUACOES;

@input('Que notas listar.')
export class FiltroDeNfses {
  @optional(() => ID, 'As dos serviços que esta inscrição prestou.')
  empresaId?: string | null;

  @optional(() => String, 'As deste CPF ou CNPJ.')
  prestador?: string | null;

  @optional(() => String, 'As que este CPF ou CNPJ tomou ou intermediou.')
  tomador?: string | null;

  @optional(() => String, 'O número da nota ou do RPS, a chave de acesso, ou o CPF ou CNPJ de uma das partes.')
  busca?: string | null;

  @optional(() => MesScalar, 'As desta competência.')
  mes?: Mes | null;

  @optional(() => DataScalar, 'As emitidas a partir deste dia.')
  de?: Data | null;

  @optional(() => DataScalar, 'As emitidas até este dia, inclusive.')
  ate?: Data | null;

  @optional(() => SituacaoDaNotaEnum, 'As que estão assim.')
  situacao?: SituacaoDaNota | null;

  @optional(() => OrigemDaNotaEnum, 'As que chegaram assim.')
  origem?: Nfse['origem'] | null;

  @optional(() => RecolhimentoEnum, 'Aquelas cujo ISS se paga assim.')
  recolhimento?: Recolhimento | null;

  @optional(() => Boolean, 'Se verdadeiro, só as que têm uma contestação à espera da prefeitura.')
  contestadas?: boolean | null;
}

@ArgsType()
export class NfsesArgs extends PageArgs {
  @optional(() => FiltroDeNfses, 'Quais listar.')
  filtro?: FiltroDeNfses | null;
}

export const NfseConnection = connectionOf(Nfse);

const TEM_SUBSTITUTA = sql`exists (select from nfse s where s.substitui_id = t.id)`;

const POR_SITUACAO: Record<SituacaoDaNota, Sql> = {
  normal: sql`t.cancelamento_id is null`,
  cancelada: sql`t.cancelamento_id is not null and not ${TEM_SUBSTITUTA}`,
  substituida: TEM_SUBSTITUTA,
};

function comBusca(busca: string): Sql {
  const texto = semMascara(busca);
  const porTexto = sql`${texto} in (t.chave_de_acesso, t.cpf_cnpj_do_prestador, t.cpf_cnpj_do_tomador)`;
  if (!/^\d{1,15}$/.test(texto)) return porTexto;
  return sql`${porTexto} or t.numero = ${texto} or t.chave_do_rps like ${`%:${BigInt(texto)}`}`;
}

/** The condition on the notes `t`. */
export function notasDoFiltro(session: Session, filtro: FiltroDeNfses | null | undefined): Sql {
  return allOf([
    when(filtro?.empresaId, (id) => sql`t.empresa_id = ${id}`),
    when(filtro?.prestador, (documento) => sql`t.cpf_cnpj_do_prestador = ${semMascara(documento)}`),
    when(
      filtro?.tomador,
      (documento) => sql`${semMascara(documento)} in (t.cpf_cnpj_do_tomador, t.cpf_cnpj_do_intermediario)`,
    ),
    when(filtro?.busca, comBusca),
    when(filtro?.mes, (mes) => sql`t.mes = ${mes}`),
    during(session, sql`t.emitida_em`, filtro),
    when(filtro?.situacao, (situacao) => POR_SITUACAO[situacao]),
    when(filtro?.origem, (origem) => sql`t.origem = ${origem}`),
    when(filtro?.recolhimento, (recolhimento) => sql`t.recolhimento = ${recolhimento}`),
    filtro?.contestadas
      ? sql`t.id in (select t.nfse_id from evento_de_nfse t where ${CONTESTACAO_PENDENTE})`
      : undefined,
  ]);
}
