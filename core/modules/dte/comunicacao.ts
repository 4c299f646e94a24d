import { ID } from 'type-graphql';
import { formatarData, indexar, Recusa, type Data, type Prazo } from '../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  enumOf,
  field,
  InstanteScalar,
  optional,
  output,
  sql,
  type Act,
  type Batch,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { PrazoEmDias } from '../parametros/index.js';
import { VER_DTE } from './permissoes.js';

export const sequenciaDasComunicacoes = (ano: number | ''): string => `comunicacao:${ano}`;

const VEZES = { fisco: 'A prefeitura.', contribuinte: 'O contribuinte.' };
export const VezEnum = enumOf('VezNaComunicacao', 'Quem tem uma resposta por ler.', VEZES);

@output('Uma mensagem na caixa postal de um contribuinte.', VER_DTE)
export class Comunicacao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O assunto, que se vê antes de abri-la.')
  assunto!: string;

  @field(() => InstanteScalar, 'Quando foi posta na caixa postal.')
  enviadaEm!: Date;

  @optional(() => InstanteScalar, 'Quando foi aberta pela primeira vez.')
  lidaEm!: Date | null;

  @optional(() => String, 'Quem a abriu.')
  lidaPor!: string | null;

  @field(() => Boolean, 'Se abri-la dá ciência.')
  exigeCiencia!: boolean;

  @optional(() => DataScalar, 'O dia em que se tem por lida, se ninguém a abrir. Nulo sem adesão ao DT-e.')
  decursoEm!: Data | null;

  @optional(() => PrazoEmDias, 'O prazo que corre a partir da ciência.')
  prazo!: Prazo | null;

  @optional(() => DataScalar, 'O último dia desse prazo, depois da ciência.')
  prazoAte!: Data | null;

  @optional(() => DataScalar, 'Quando ficou sem efeito, porque aquilo de que trata acabou antes da ciência.')
  semEfeitoEm!: Data | null;

  @field(() => Boolean, 'Se o contribuinte pode responder.')
  aceitaResposta!: boolean;

  @field(() => Boolean, 'Se o portal fica bloqueado até a leitura.')
  bloqueiaPortal!: boolean;

  @field(() => Boolean, 'Se só dá ciência quem entrou com certificado digital ou pelo gov.br.')
  exigeCertificado!: boolean;

  @optional(() => VezEnum, 'Quem tem uma resposta por ler.')
  vez!: keyof typeof VEZES | null;

  @optional(() => String, 'A espécie do registro de que trata, como `processo`.')
  referenciaTipo!: string | null;

  referenciaId!: string | null;
  comunicadoId!: string;
  contribuinteId!: string;
  tipoId!: string;
  remetenteId!: string | null;
  ano!: number;
  numero!: bigint;
  cienteEm!: Data | null;
  decurso!: Prazo | null;
}

export const ComunicacaoConnection = connectionOf(Comunicacao);

/** A message is the row `t`, and what it says, the row `m`. */
export const COMUNICACOES = sql`comunicacao t join comunicado m on m.id = t.comunicado_id`;
export const DA_COMUNICACAO = sql`t.*, m.tipo_id, m.assunto, m.exige_ciencia, m.aceita_resposta, m.bloqueia_portal,
  m.exige_certificado, m.remetente_id, m.decurso, m.prazo, m.referencia_tipo, m.referencia_id`;

export const lerComunicacoes = (tx: Tx, condicao: Sql): Promise<Comunicacao[]> =>
  tx.query(sql`select ${DA_COMUNICACAO} from ${COMUNICACOES} where ${condicao}`);

export const travarComunicacoes = (act: Act, condicao: Sql): Promise<Comunicacao[]> =>
  lerComunicacoes(act, sql`${condicao} order by t.id for no key update of t`);

export function comunicacoesOnde(condicao: (tx: Tx) => Sql): Batch<string, Comunicacao | undefined> {
  return async (tx, ids) => {
    const achadas = indexar(await lerComunicacoes(tx, sql`t.id = any(${ids}) and ${condicao(tx)}`), ({ id }) => id);
    return ids.map((id) => achadas.get(id));
  };
}

/** Whoever may read it or not: a resolver takes `comunicacaoLegivelPorId`. */
export const comunicacaoPorId = comunicacoesOnde(() => sql`true`);

export const protocoloDe = ({ numero, ano }: Pick<Comunicacao, 'numero' | 'ano'>): string => `${numero}/${ano}`;

/** Until then its text would be notice with no proof. */
export const estaAberta = ({ lidaEm, cienteEm }: Comunicacao): boolean => Boolean(lidaEm ?? cienteEm);
export const ABERTA = sql`(t.lida_em is not null or t.ciente_em is not null)`;

export function exigirComEfeito({ semEfeitoEm }: Comunicacao): void {
  if (semEfeitoEm)
    throw new Recusa('OPERACAO_RECUSADA', `Esta mensagem ficou sem efeito em ${formatarData(semEfeitoEm)}.`);
}

/** The condition that there is such a message, that it takes ciência, and that none was given, even if none ever will be. */
export const aguardaCiencia = (comunicacaoId: Sql): Sql => sql`exists (
  select from comunicacao c join comunicado o on o.id = c.comunicado_id
  where c.id = ${comunicacaoId} and o.exige_ciencia and c.ciente_em is null)`;
