// The inscribed debts of a month, with the ledger and their facts as they stood at its end.
import { agrupar, distintos, garantido, idsDe, indexar, somarDias, type Data } from '../../kernel/index.js';
import { FIRST_ID, loadAll, sql, type Sql, type Tx } from '../../platform/index.js';
import { comoEstavamEm, debitoPorId, type Componente, type Linha } from '../debitos/index.js';
import type { Natureza } from '../divida-ativa/index.js';
import { baixaPorPrescricao } from '../prescricao/index.js';
import type { DebitoInscrito, Lancado } from './apurar-debito.js';

const TERMOS_POR_VEZ = 1000;

export interface Periodo {
  readonly inicio: Data;
  readonly fim: Data;
}

interface Termo {
  readonly id: string;
  readonly contribuinteId: string;
  readonly natureza: Natureza;
  readonly exemplo: boolean;
  readonly inscritaEm: Data;
  readonly estornadaEm: Data | null;
}

interface DoTermo {
  readonly inscricaoId: string;
  readonly debitoId: string;
}

// Acts on one debt take turns, so their ids tell their order. Days could not: after the treasury has closed a day, what is
// posted on it belongs to the next, while an inscription keeps its own.
const ANTES_DA_INSCRICAO = sql`m.id < x.inscricao_id`;
const ENQUANTO_INSCRITO = sql`m.fase <> 'exercicio' and m.id > x.inscricao_id and not exists (
  select from debito_inscrito o where o.debito_id = x.debito_id and o.inscricao_id > x.inscricao_id and o.inscricao_id < m.id)`;

/** Whether the movimento `m` is in the balance that the inscribed debt `x` had at the end of a day. */
export const noSaldoDe = (dia: Sql | Data): Sql => sql`(${ANTES_DA_INSCRICAO} or m.dia_contabil <= ${dia})`;

const dosTermos = (ids: readonly string[]) =>
  sql`debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id and i.id = any(${ids}) and x.inscricao_id = any(${ids})`;

const lerInscritos = (tx: Tx, ids: readonly string[]) =>
  tx.query<DoTermo & { linhas: [receita: string, componente: Componente, centavos: string][] }>(
    sql`select inscricao_id, debito_id, linhas from debito_inscrito where inscricao_id = any(${ids})`,
  );

const lerSaldos = (tx: Tx, ids: readonly string[], { fim }: Periodo) =>
  tx.query<DoTermo & Linha>(sql`
    select x.inscricao_id, x.debito_id, s.* from ${dosTermos(ids)}, lateral (
      select receita, componente, sum(m.valor)::bigint as valor from movimento m
      where m.debito_id = x.debito_id and componente = 'principal'
        and case when i.estornada_em <= ${fim} then ${ANTES_DA_INSCRICAO} or (${ENQUANTO_INSCRITO}) else ${noSaldoDe(fim)} end
      group by receita, componente having sum(m.valor) <> 0) s
    order by s.receita`);

const lerMovimentos = (tx: Tx, ids: readonly string[], { inicio, fim }: Periodo) =>
  tx.query<DoTermo & Lancado>(sql`
    select x.inscricao_id, x.debito_id, m.* from ${dosTermos(ids)}, lateral (
      select m.tipo, m.receita, m.componente, m.valor, m.data_efetiva, m.ato_id, least(m.dia_contabil, i.estornada_em) as dia,
        m.tipo = 'extincao' and coalesce((
          select a.tipo = ${baixaPorPrescricao.codigo} from concessao c join ajuste a on a.id = c.ajuste_id
          where c.debito_id = m.debito_id and c.tipo = 'extincao' and c.dia = m.data_efetiva and c.id < coalesce(m.estorno_de, m.id)
          order by c.id desc limit 1), false) as prescricao
      from movimento m
      where m.debito_id = x.debito_id and m.dia_contabil between ${inicio} and ${somarDias(fim, 1)} and ${ENQUANTO_INSCRITO}
      order by m.id) m
    where m.dia between ${inicio} and ${fim}`);

async function lerParcelados(tx: Tx, debitoIds: readonly string[], { fim }: Periodo): Promise<Set<string>> {
  const presos = await tx.query<{ id: string }>(sql`
    select debito_id as id from bloqueio where debito_id = any(${debitoIds}) and causa = 'parcelamento'
      and inicio <= ${fim} and (levantado_em is null or levantado_em > ${fim})`);
  return new Set(idsDe(presos));
}

const chaveDe = ({ inscricaoId, debitoId }: DoTermo) => inscricaoId + debitoId;

async function dosDebitos(tx: Tx, termos: readonly Termo[], periodo: Periodo) {
  const { inicio, fim } = periodo;
  const novos = await lerInscritos(tx, idsDe(termos.filter(({ inscritaEm }) => inscritaEm >= inicio)));
  const saldos = await lerSaldos(tx, idsDe(termos), periodo);
  const movimentos = await lerMovimentos(tx, idsDe(termos), periodo);
  const todos = [...indexar<DoTermo, string>([...novos, ...saldos, ...movimentos], chaveDe)];
  const debitoIds = distintos(todos.map(([, { debitoId }]) => debitoId));
  const [debitoDe, parcelados] = [
    await loadAll(tx, debitoPorId, debitoIds),
    await lerParcelados(tx, debitoIds, periodo),
  ];
  const [termoDe, novoDe] = [indexar(termos, ({ id }) => id), indexar(novos, chaveDe)];
  const [saldoDe, movimentosDe] = [agrupar(saldos, chaveDe), agrupar(movimentos, chaveDe)];

  return todos.map(([chave, { inscricaoId, debitoId }]): DebitoInscrito & { termo: Termo } => {
    const [termo, debito] = [garantido(termoDe.get(inscricaoId)), debitoDe(debitoId)];
    const fases = debito.fases.filter(({ desde }) => desde <= fim);
    const linhas = novoDe.get(chave)?.linhas ?? [];
    return {
      termo,
      debito: { ...debito, fases, concessoes: comoEstavamEm(debito.concessoes, fim) },
      inscritaEm: termo.inscritaEm,
      estornadaEm: termo.estornadaEm && termo.estornadaEm <= fim ? termo.estornadaEm : null,
      inscrito: linhas.map(([receita, componente, valor]) => ({ debitoId, receita, componente, valor: BigInt(valor) })),
      movimentos: movimentosDe.get(chave) ?? [],
      saldo: saldoDe.get(chave) ?? [],
      parcelado: parcelados.has(debitoId),
    };
  });
}

/** Each debt that had a balance or moved in the period, once for each of its inscriptions, some thousands at a time. */
export async function* inscritosEm(tx: Tx, periodo: Periodo) {
  for (let ultimo: string | undefined = FIRST_ID; ultimo;) {
    const termos: Termo[] = await tx.query(sql`
      select id, contribuinte_id, natureza, exemplo, inscrita_em, estornada_em from inscricao_em_divida
      where id > ${ultimo} and inscrita_em <= ${periodo.fim} and (estornada_em is null or estornada_em >= ${periodo.inicio})
      order by id limit ${TERMOS_POR_VEZ}`);
    yield* await dosDebitos(tx, termos, periodo);
    ultimo = termos[TERMOS_POR_VEZ - 1]?.id;
  }
}
