// Reads all that bears on debts' prescription, in a fixed number of statements.
import { agrupar, dataNoFuso, distintos, garantido, idsDe, indexar, somarDias, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Sql, type Tx } from '../../platform/index.js';
import {
  bloqueiosPorDebito,
  concessoesEm,
  debitosPorLancamento,
  PRAZO_DE_DEFESA,
  type Bloqueio,
  type Debito,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { emOrdem, type Fato, type Historia } from './contagem.js';
import { marcosPorDebito, type MarcoDaPrescricao } from './marco.js';
import { prazoDe, type Prazo } from './prazo.js';

interface Constituicao {
  readonly id: string;
  readonly substituiId: string | null;
  readonly lancadoEm: Data;
  readonly primeiraNotificacao: Data | null;
  readonly ultimaNotificacao: Data | null;
}

async function lerConstituicoes(tx: Tx, condicao: Sql): Promise<Constituicao[]> {
  const linhas = await tx.query<Omit<Constituicao, 'lancadoEm'> & { praticadoEm: Date }>(sql`
    select l.id, l.substitui_id, a.praticado_em, n.* from lancamento l join ato a on a.id = l.ato_id, lateral (
      select min(data) as primeira_notificacao, (array_agg(data order by id desc))[1] as ultima_notificacao
      from notificacao where lancamento_id = l.id) n
    where ${condicao}`);
  // A batch is one act, and a time zone is slow to apply.
  const instantes = distintos(linhas.map(({ praticadoEm }) => praticadoEm.getTime()));
  const dias = new Map(instantes.map((ms) => [ms, dataNoFuso(new Date(ms), tx.tenant.fuso)]));
  return linhas.map((linha) => ({ ...linha, lancadoEm: garantido(dias.get(linha.praticadoEm.getTime())) }));
}

/** Gives a debt after those whose place it took: the parcela of its number in each, or the last. */
async function lerLinhagens(tx: Tx, debitos: readonly Debito[]) {
  const ids = distintos(debitos.map(({ lancamentoId }) => lancamentoId));
  const proprias = await lerConstituicoes(tx, sql`l.id = any(${ids})`);
  const substituidos = proprias.flatMap(({ substituiId }) => substituiId ?? []);
  const antigos = sql`l.id = any(array(
    select p.id from lancamento s join lancamento p using (origem_id, tributo, fato_gerador)
    where s.id = any(${substituidos}) and p.cancelamento_id is not null))`;
  const anteriores = substituidos.length > 0 ? await lerConstituicoes(tx, antigos) : [];
  const porId = indexar([...anteriores, ...proprias], ({ id }) => id);
  const debitosDe = await loadAll(tx, debitosPorLancamento, idsDe(anteriores));
  const constituicaoDe = ({ lancamentoId }: Debito) => garantido(porId.get(lancamentoId));

  function linhagemDe(debito: Debito): Debito[] {
    const { substituiId } = constituicaoDe(debito);
    const seus = substituiId ? debitosDe(substituiId) : [];
    const antigo = seus[debito.parcela - 1] ?? seus.at(-1);
    return antigo ? [...linhagemDe(antigo), debito] : [debito];
  }
  return { linhagens: debitos.map(linhagemDe), constituicaoDe };
}

/** An agreement stops the clock even before its first payment suspends collection. */
const paraOPrazo = ({ causa, impede, inicio, levantadoEm }: Bloqueio) =>
  levantadoEm !== inicio && causa !== PRAZO_DE_DEFESA && (causa === 'parcelamento' || impede.includes('cobranca'));

/** A revision copies the holds in force, and only the newest copy learns when one is lifted. */
function suspensoesDe(bloqueios: readonly Bloqueio[]): Fato[] {
  const copias = agrupar(bloqueios, (um) => [um.causa, um.inicio, um.ajusteId, um.vinculoId, um.processo].join());
  return [...copias.values()]
    .flatMap(
      (iguais) => iguais.filter(({ debitoId }) => debitoId === iguais.at(-1)?.debitoId).findLast(paraOPrazo) ?? [],
    )
    .map(({ inicio: dia, causa, levantadoEm, processo, vinculoId }) => ({
      tipo: 'suspensao',
      dia,
      causa,
      levantadoEm,
      processo,
      vinculoId,
    }));
}

/** Of an auto's debt: the last day to pay or challenge it. */
function fimDaDefesa(bloqueios: readonly Bloqueio[]): Data | undefined {
  const levantadoEm = bloqueios.findLast(({ causa }) => causa === PRAZO_DE_DEFESA)?.levantadoEm;
  return levantadoEm ? somarDias(levantadoEm, -1) : undefined;
}

const prorrogacoesDe = (debito: Debito): Fato[] =>
  concessoesEm(debito).flatMap((uma) =>
    uma.tipo === 'prorrogacao' ? { tipo: uma.tipo, dia: uma.dia, vencimento: uma.vencimento } : [],
  );

export interface HistoriaDoDebito extends Historia {
  /** With those that were annulled. */
  readonly marcos: readonly MarcoDaPrescricao[];
}

export async function historiasDe(tx: Tx, debitos: readonly Debito[]): Promise<HistoriaDoDebito[]> {
  if (debitos.length === 0) return [];
  const regras = await regrasDe(tx);
  const { linhagens, constituicaoDe } = await lerLinhagens(tx, debitos);
  const ids = idsDe(linhagens.flat());
  const marcosDe = await loadAll(tx, marcosPorDebito, ids);
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, ids);

  function fatosDe(linhagem: readonly Debito[], marcos: readonly MarcoDaPrescricao[]): Fato[] {
    const bloqueios = linhagem.flatMap(({ id }) => bloqueiosDe(id));
    const revisoes = linhagem.slice(1).map((novo) => ({
      tipo: 'revisao' as const,
      dia: constituicaoDe(novo).lancadoEm,
      vencimento: novo.vencimentoOriginal,
    }));
    return emOrdem([
      ...marcos.flatMap((marco) => (marco.anulacaoId ? [] : { ...marco, tipo: 'marco' as const })),
      ...(bloqueios.length > 0 ? suspensoesDe(bloqueios) : []),
      ...prorrogacoesDe(garantido(linhagem.at(-1))),
      ...revisoes,
    ]);
  }

  return linhagens.map((linhagem) => {
    const primeiro = garantido(linhagem[0]);
    const { lancadoEm, primeiraNotificacao } = constituicaoDe(primeiro);
    const notificado = linhagem.findLast((debito) => constituicaoDe(debito).ultimaNotificacao);
    const marcos = linhagem.flatMap(({ id }) => marcosDe(id));
    const defesaAte = fimDaDefesa(linhagem.flatMap(({ id }) => bloqueiosDe(id)));
    return {
      tributo: primeiro.tributo,
      tributaria: regras.ehTributario(primeiro.tributo),
      declarado: Boolean(primeiro.competencia) && !defesaAte,
      autuado: Boolean(defesaAte),
      exercicio: primeiro.exercicio,
      vencimento: defesaAte ?? primeiro.vencimentoOriginal,
      lancadoEm,
      primeiraNotificacao,
      ultimaNotificacao: notificado ? constituicaoDe(notificado).ultimaNotificacao : null,
      fatos: fatosDe(linhagem, marcos),
      marcos,
    };
  });
}

/** Each debt's prescription as of today, on the earlier reading of the law. */
export async function prescricoesDe(tx: Tx, debitos: readonly Debito[]): Promise<Prazo[]> {
  const { calendario } = await regrasDe(tx);
  return (await historiasDe(tx, debitos)).map((historia) => prazoDe(historia, tx.hoje, calendario));
}
