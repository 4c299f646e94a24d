import { Entity, Property } from '@mikro-orm/postgresql';
import { entradaInvalida, formatarData, idsDe, Recusa, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  Hook,
  loadAll,
  optional,
  output,
  Registro,
  rowsBy,
  sql,
  type Act,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { travarDebitosDoPedido, VER_DEBITOS, type Debito } from './debito.js';

const EFEITOS = {
  cobranca: 'A exigibilidade fica suspensa: o débito não é cobrado nem torna positiva uma certidão.',
  guia: 'Não se emite guia para o débito.',
  pagamento: 'O que for pago em uma guia do débito vira crédito.',
  cancelamento: 'O lançamento não pode ser cancelado nem revisto.',
};
export type Efeito = keyof typeof EFEITOS;
const EfeitoEnum = enumOf('EfeitoDoBloqueio', 'O que um bloqueio impede.', EFEITOS);

/** CTN, art. 151. */
export const CAUSAS_DE_SUSPENSAO = {
  moratoria: 'Moratória (CTN, art. 151, I).',
  deposito: 'Depósito do montante integral (II).',
  impugnacao: 'Reclamação ou recurso administrativo (III).',
  mandado_de_seguranca: 'Liminar em mandado de segurança (IV).',
  tutela: 'Liminar ou tutela em outra ação (V).',
  parcelamento: 'Parcelamento concedido fora do sistema (VI).',
  arbitragem: 'Arbitragem tributária (VII).',
  transacao: 'Proposta de transação aceita (VIII).',
  mediacao: 'Acordo de mediação (IX).',
  garantia: 'Seguro-garantia ou fiança bancária aceitos em execução (X).',
};
export type CausaDeSuspensao = keyof typeof CAUSAS_DE_SUSPENSAO;
export const CausaDeSuspensaoEnum = enumOf(
  'CausaDeSuspensao',
  'Por que um débito não é exigível.',
  CAUSAS_DE_SUSPENSAO,
);

/** Of a tax that is assessed already suspended. A note does not say which item of art. 151 its case falls under. */
export const SUSPENSOES_DE_ORIGEM = {
  suspensao_judicial: 'Decisão judicial (CTN, art. 151).',
  suspensao_administrativa: 'Processo administrativo (CTN, art. 151).',
};

@Entity()
@output('Um fato que, enquanto dura, impede certos atos sobre um débito.', VER_DEBITOS)
export class Bloqueio extends Registro {
  @Property({ type: 'uuid' })
  debitoId!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O que lhe deu causa, como `impugnacao`.')
  causa!: string;

  @Property({ type: 'json' })
  @field(() => [EfeitoEnum], 'O que ele impede.')
  impede!: Efeito[];

  @Property({ type: 'date' })
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @Property({ type: 'date', nullable: true })
  @optional(() => DataScalar, 'O dia a partir do qual não vale mais.')
  levantadoEm!: Data | null;

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'O processo ou a norma em que se baseia.')
  processo!: string | null;

  /** The ajuste that made it, if one did. */
  @Property({ type: 'uuid', nullable: true })
  ajusteId!: string | null;
}

export const bloqueiosPorDebito = rowsBy<Bloqueio>('bloqueio', 'debitoId');

export const valeEm = ({ inicio, levantadoEm }: Bloqueio, dia: Data): boolean =>
  inicio <= dia && (!levantadoEm || dia < levantadoEm);

export function impedimento(bloqueios: readonly Bloqueio[], efeito: Efeito, dia: Data): Bloqueio | undefined {
  return bloqueios.find((bloqueio) => bloqueio.impede.includes(efeito) && valeEm(bloqueio, dia));
}

/** Whether a debt's collection is barred on a day, as a condition. */
export const estaSuspenso = (debitoId: Sql, dia: Data): Sql => sql`exists (
  select from bloqueio b where b.debito_id = ${debitoId} and b.impede @> '"cobranca"'
    and b.inicio <= ${dia} and coalesce(${dia} < b.levantado_em, true))`;

/** Why each of these debts is barred from this today, if it is. */
export async function recusasPorBloqueio(
  tx: Tx,
  debitos: readonly Debito[],
  efeito: Efeito,
): Promise<Map<Debito, Recusa>> {
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(debitos));
  const recusas = new Map<Debito, Recusa>();
  for (const debito of debitos) {
    const bloqueio = impedimento(bloqueiosDe(debito.id), efeito, tx.hoje);
    if (!bloqueio) continue;
    const qual = `O débito que vence em ${formatarData(debito.vencimento)} está bloqueado (${bloqueio.causa}).`;
    recusas.set(debito, new Recusa('OPERACAO_RECUSADA', `${qual} ${EFEITOS[efeito]}`));
  }
  return recusas;
}

export async function exigirDesbloqueados(tx: Tx, debitos: readonly Debito[], efeito: Efeito): Promise<void> {
  const [recusa] = (await recusasPorBloqueio(tx, debitos, efeito)).values();
  if (recusa) throw recusa;
}

type NovoBloqueio = Pick<Bloqueio, 'causa' | 'impede' | 'inicio' | 'processo'> &
  Partial<Pick<Bloqueio, 'levantadoEm' | 'ajusteId'>>;

/** Runs with the ids of the debts that are getting a hold. */
export const debitosBloqueados = new Hook<readonly string[]>();

export async function bloquear(act: Act, debitoIds: readonly string[], bloqueio: NovoBloqueio): Promise<Bloqueio[]> {
  if (bloqueio.inicio > act.hoje) throw entradaInvalida('inicio', 'O início não pode ser uma data futura.');
  const debitos = await travarDebitosDoPedido(act, debitoIds);
  await debitosBloqueados.run(act, idsDe(debitos));
  return debitos.map(({ id }) =>
    act.em.create(Bloqueio, { levantadoEm: null, ajusteId: null, ...bloqueio, debitoId: id }),
  );
}

/** Gives each new debt the holds in force on the old parcela of its number or, past the last, on the last. */
export async function herdarBloqueios(
  act: Act,
  pares: readonly { antigos: readonly Debito[]; novos: readonly Debito[] }[],
): Promise<void> {
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, idsDe(pares.flatMap(({ antigos }) => antigos)));
  for (const { antigos, novos } of pares) {
    for (const { id: debitoId, parcela } of novos) {
      const antigo = antigos[parcela - 1] ?? antigos.at(-1);
      for (const { causa, impede, inicio, processo, levantadoEm, ajusteId } of antigo ? bloqueiosDe(antigo.id) : []) {
        if (!levantadoEm || levantadoEm > act.hoje)
          act.em.create(Bloqueio, { debitoId, causa, impede, inicio, processo, levantadoEm, ajusteId });
      }
    }
  }
  await act.flush();
}
