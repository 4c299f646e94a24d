import { Entity, Property } from '@mikro-orm/postgresql';
import { distintos, entradaInvalida, formatarData, idsDe, Recusa, type Data } from '../../kernel/index.js';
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
import { ehSuspensao, emPalavras } from './causas-de-bloqueio.js';
import { travarDebitos, VER_DEBITOS, type Debito } from './debito.js';

const EFEITOS = {
  cobranca: 'A exigibilidade fica suspensa: o débito não é cobrado nem torna positiva uma certidão.',
  guia: 'Não se emite guia para o débito.',
  pagamento: 'Do dia seguinte ao início em diante, o que for pago em uma guia comum do débito vira crédito.',
  cancelamento: 'O lançamento não pode ser cancelado nem revisto.',
  negociacao: 'O débito não pode ser parcelado, anistiado ou prorrogado, nem levado a outra fase da cobrança.',
  certidao_positiva: 'O débito está garantido, e não torna positiva uma certidão (CTN, art. 206).',
};
export type Efeito = keyof typeof EFEITOS;
const EfeitoEnum = enumOf('EfeitoDoBloqueio', 'O que um bloqueio impede.', EFEITOS);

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

  /** Or the agreement, protest or attachment. */
  @Property({ type: 'uuid', nullable: true })
  vinculoId!: string | null;
}

export const bloqueiosPorDebito = rowsBy<Bloqueio>('bloqueio', 'debitoId');

export const valeEm = ({ inicio, levantadoEm }: Bloqueio, dia: Data): boolean =>
  inicio <= dia && (!levantadoEm || dia < levantadoEm);

export function impedimento(bloqueios: readonly Bloqueio[], efeito: Efeito, dia: Data): Bloqueio | undefined {
  return bloqueios.find((bloqueio) => bloqueio.impede.includes(efeito) && valeEm(bloqueio, dia));
}

/** What holds a debt on that day, in a word or two each. Suspensions are left out, since they are its situação. */
export const rotulosDosBloqueios = (bloqueios: readonly Bloqueio[], dia: Data): string[] =>
  distintos(bloqueios.filter((um) => valeEm(um, dia) && !ehSuspensao(um)).map((um) => emPalavras(um).rotulo));

/** A payment of a hold's first day may have come before it, and is taken to have. */
export const impedePagamentoEm = (bloqueios: readonly Bloqueio[], dia: Data): boolean =>
  bloqueios.some((bloqueio) => bloqueio.impede.includes('pagamento') && bloqueio.inicio < dia && valeEm(bloqueio, dia));

/** The condition that a debt has, on that day, a hold with any of these effects. */
export const bloqueadoPara = (debitoId: Sql, efeitos: readonly Efeito[], dia: Data): Sql => sql`exists (
  select from bloqueio b where b.debito_id = ${debitoId} and jsonb_exists_any(b.impede, ${efeitos}::text[])
    and b.inicio <= ${dia} and (b.levantado_em is null or ${dia} < b.levantado_em))`;

export const estaSuspenso = (debitoId: Sql, dia: Data): Sql => bloqueadoPara(debitoId, ['cobranca'], dia);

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
    const { descricao, comoPagar, comoLiberar } = emPalavras(bloqueio);
    const qual = `O débito que vence em ${formatarData(debito.vencimento)} está bloqueado (${descricao.toLowerCase()}).`;
    const saida = efeito === 'guia' || efeito === 'pagamento' ? comoPagar : comoLiberar;
    recusas.set(debito, new Recusa('OPERACAO_RECUSADA', `${qual} ${EFEITOS[efeito]} ${saida}`));
  }
  return recusas;
}

export async function exigirDesbloqueados(tx: Tx, debitos: readonly Debito[], efeito: Efeito): Promise<void> {
  const [recusa] = (await recusasPorBloqueio(tx, debitos, efeito)).values();
  if (recusa) throw recusa;
}

type NovoBloqueio = Pick<Bloqueio, 'causa' | 'impede' | 'inicio' | 'processo'> &
  Partial<Pick<Bloqueio, 'levantadoEm' | 'ajusteId' | 'vinculoId'>>;

/** Runs with the ids of the debts that are getting a hold. */
export const debitosBloqueados = new Hook<readonly string[]>();

/** Several holds, each on its own debts, in a fixed number of statements. */
export async function bloquearVarios(
  act: Act,
  pedidos: readonly (NovoBloqueio & { readonly debitoIds: readonly string[] })[],
): Promise<Bloqueio[]> {
  if (pedidos.some(({ inicio }) => inicio > act.hoje))
    throw entradaInvalida('inicio', 'O início não pode ser uma data futura.');
  const debitos = await travarDebitos(
    act,
    pedidos.flatMap(({ debitoIds }) => debitoIds),
  );
  await debitosBloqueados.run(act, idsDe(debitos));
  const novos = pedidos.flatMap(({ debitoIds, ...bloqueio }) =>
    distintos(debitoIds)
      .sort()
      .map((debitoId) =>
        act.em.create(Bloqueio, { levantadoEm: null, ajusteId: null, vinculoId: null, ...bloqueio, debitoId }),
      ),
  );
  await act.flush();
  return novos;
}

export const bloquear = (act: Act, debitoIds: readonly string[], bloqueio: NovoBloqueio): Promise<Bloqueio[]> =>
  bloquearVarios(act, [{ ...bloqueio, debitoIds }]);

/** Ends, as of today, the holds of these agreements, protests or attachments, or those with an effect. The caller has locked their debts. */
export async function levantarBloqueios(act: Act, vinculoIds: readonly string[], efeito?: Efeito): Promise<void> {
  const emVigor = await act.em.find(Bloqueio, { vinculoId: [...vinculoIds], levantadoEm: null });
  for (const bloqueio of emVigor) if (!efeito || bloqueio.impede.includes(efeito)) bloqueio.levantadoEm = act.hoje;
  await act.flush();
}

/** Moves the end of the holds that were placed with one. The caller has locked their debts. */
export async function adiarBloqueios(act: Act, vinculoId: string, levantadoEm: Data): Promise<void> {
  for (const bloqueio of await act.em.find(Bloqueio, { vinculoId })) bloqueio.levantadoEm = levantadoEm;
  await act.flush();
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
      for (const { causa, impede, inicio, processo, levantadoEm, ajusteId, vinculoId } of antigo
        ? bloqueiosDe(antigo.id)
        : []) {
        if (!levantadoEm || levantadoEm > act.hoje)
          act.em.create(Bloqueio, { debitoId, causa, impede, inicio, processo, levantadoEm, ajusteId, vinculoId });
      }
    }
  }
  await act.flush();
}
