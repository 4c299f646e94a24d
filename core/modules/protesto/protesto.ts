import { ID } from 'type-graphql';
import { agrupar, encontrado, idsDe, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  takeTurn,
  type Act,
  type Batch,
  type Sql,
} from '../../platform/index.js';
import { travarDebitos } from '../debitos/index.js';
import { DEBITOS_DAS_CDAS } from '../divida-ativa/index.js';
import type { ItemDaGuia, LinhaGuardada } from '../guias/index.js';
import { VER_PROTESTOS } from './permissoes.js';

export const SITUACOES = {
  agendado: 'Aguarda o envio.',
  descartado: 'Não foi enviado, pois no dia já não estava apto.',
  enviado: 'Enviado, ainda sem protocolo.',
  recusado: 'Recusado pela CRA.',
  no_cartorio: 'No cartório, no prazo para pagar.',
  sustado: 'Sustado por ordem judicial.',
  sustado_em_definitivo: 'Sustado em definitivo.',
  devolvido: 'Devolvido por irregularidade.',
  retirado: 'Retirado antes do protesto.',
  pago: 'Pago no cartório.',
  protestado: 'Protestado.',
  cancelado: 'Protesto cancelado.',
};
export type SituacaoDoProtesto = keyof typeof SITUACOES;
export const SituacaoEnum = enumOf('SituacaoDoProtesto', 'Em que ponto está um título levado a protesto.', SITUACOES);

/** The notary has the title, or is about to, and its debts are held. */
export const NO_CARTORIO: readonly SituacaoDoProtesto[] = ['enviado', 'no_cartorio', 'sustado'];

/** While its title is in one of these, a CDA is not presented again. */
export const EM_CURSO: readonly SituacaoDoProtesto[] = ['agendado', ...NO_CARTORIO, 'protestado'];

export const SEQUENCIA_DOS_PROTESTOS = 'protesto';

@output(
  'Uma apresentação de uma CDA a protesto (Lei 9.492/97). A mesma CDA pode ter outra, se esta não vingar.',
  VER_PROTESTOS,
)
export class Protesto {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => SituacaoEnum, 'Em que ponto está.')
  situacao!: SituacaoDoProtesto;

  @field(() => String, 'O número da CDA, pelo qual o cartório o conhece.')
  numeroDoTitulo!: string;

  @field(() => String, 'O nome do primeiro devedor, como está na CDA.')
  devedor!: string;

  @field(() => DinheiroScalar, 'O que se devia no dia da remessa, com os acréscimos. Antes dela, é uma estimativa.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'As custas que o cartório informou. Não entram no razão.')
  custas!: Centavos;

  @optional(() => DataScalar, 'O dia da remessa.')
  enviadoEm!: Data | null;

  @optional(() => String, 'O código do cartório na comarca.')
  cartorio!: string | null;

  @optional(() => String, 'O protocolo do cartório.')
  protocolo!: string | null;

  @optional(() => DataScalar, 'O dia do protocolo.')
  protocoladoEm!: Data | null;

  @optional(() => DataScalar, 'O dia em que o protesto foi lavrado, mesmo que depois cancelado.')
  protestadoEm!: Data | null;

  @optional(() => DataScalar, 'O dia em que foi pago, retirado, devolvido, recusado ou cancelado.')
  encerradoEm!: Data | null;

  @field(() => Boolean, 'Se o protesto foi tido por indevido, e por isso não conta para a prescrição nem para a fase.')
  anulado!: boolean;

  @optional(() => String, 'Por que foi descartado, recusado ou devolvido.')
  motivo!: string | null;

  numero!: bigint;
  cdaId!: string;
  loteId!: string;
  contribuinteId!: string;
  cpfCnpj!: string;
  /** The IBGE's code. */
  comarca!: string;
  remessaId!: string | null;
  /** That of its remessa, in its comarca. */
  sequencial!: number | null;
  apontamento!: string | null;
  pagamentoId!: string | null;
  anuenciaId!: string | null;
  anuenciaPor!: 'quitacao' | 'parcelamento' | 'decisao' | null;
}

export const protestoPorId = rowBy<Protesto>('protesto');
/** Oldest first. The last says where the CDA stands. */
export const protestosPorCda = rowsBy<Protesto>('protesto', 'cdaId');

export const nossoNumeroDe = ({ numero }: Pick<Protesto, 'numero'>): string => String(numero).padStart(15, '0');

export const referenciaDe = ({ numeroDoTitulo }: Protesto): string => `Protesto da CDA nº ${numeroDoTitulo}`;

/** It can still be withdrawn. */
export const antesDoProtesto = ({ situacao, protestadoEm }: Protesto): boolean =>
  NO_CARTORIO.includes(situacao) && !protestadoEm;

/** It can be cancelled. A court may have stayed its effects. */
export const estaProtestado = ({ situacao, protestadoEm }: Protesto): boolean =>
  EM_CURSO.includes(situacao) && protestadoEm !== null;

/** The day of a CDA's last protest that was not found to be undue, or null. */
export const cdaProtestadaEm = (cdaId: Sql): Sql =>
  sql`(select max(protestado_em) from protesto where cda_id = ${cdaId} and not anulado)`;

/** It is scheduled, on its way or at the notary, so its outcome is still to come. */
export const cdaNoCartorio = (cdaId: Sql): Sql =>
  sql`exists (select from protesto where cda_id = ${cdaId} and situacao = any(${['agendado', ...NO_CARTORIO]}))`;

/** Each title's debts, with their lines as it was sent. */
export const itensPorProtesto: Batch<string, ItemDaGuia[]> = async (tx, ids) => {
  const itens = await tx.query<{ protestoId: string; debitoId: string; linhas: LinhaGuardada[] }>(
    sql`select * from debito_protestado where protesto_id = any(${ids}) order by debito_id`,
  );
  const porProtesto = agrupar(itens, ({ protestoId }) => protestoId);
  return ids.map((id) =>
    (porProtesto.get(id) ?? []).map(({ debitoId, linhas }) => ({
      debitoId,
      linhas: linhas.map(([receita, componente, valor]) => ({ debitoId, receita, componente, valor: BigInt(valor) })),
    })),
  );
};

export const debitoIdsPorProtesto: Batch<string, string[]> = async (tx, ids) =>
  (await itensPorProtesto(tx, ids)).map((itens) => itens.map(({ debitoId }) => debitoId));

/** Files and their answers are dealt with one at a time. It is taken before any debt's lock. */
export const tomarAVez = (act: Act): Promise<void> => takeTurn(act, 'protesto');

/** A title is guarded by its CDA's debts: this locks those, and then reads it. */
export async function travarProtestos(act: Act, ids: readonly string[]): Promise<Protesto[]> {
  if (ids.length === 0) return [];
  await tomarAVez(act);
  const debitos = await act.query<{ id: string }>(sql`
    select x.debito_id as id from protesto p join ${DEBITOS_DAS_CDAS} x using (cda_id) where p.id = any(${ids})`);
  await travarDebitos(act, idsDe(debitos));
  return act.query<Protesto>(sql`select * from protesto where id = any(${ids}) order by id`);
}

export async function travarProtesto(act: Act, id: string): Promise<Protesto> {
  return encontrado((await travarProtestos(act, [id]))[0], 'o protesto', 'protestoId');
}
