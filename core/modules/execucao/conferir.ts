import { agrupar, distintos, garantido, idsDe, somar, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { loadAll, sql, type Tx } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import {
  bloqueiosPorDebito,
  debitoPorId,
  impedimento,
  periodoDe,
  totalDe,
  type Debito,
  type Linha,
} from '../debitos/index.js';
import { cdaPorId, DEBITOS_DAS_CDAS, devidoNasCdas, trocasDeDevedor, type Cda } from '../divida-ativa/index.js';
import { regrasDe } from '../parametros/index.js';
import { prescricoesDe } from '../prescricao/index.js';
import { execucaoPorCda, numeroDaExecucao } from './execucao.js';
import { providenciasDe, type Providencias } from './providencias.js';
import { ultimaRemetidaPorCda } from './remessa.js';
import { pendenciasDe, requisitosDaCda, requisitosDoValor, type Requisito } from './requisitos.js';

export interface CdaConferida extends Providencias {
  readonly cda: Cda;
  /** Its debtor, following merges. */
  readonly contribuinteId: string;
  /** What settles it today. */
  readonly devido: readonly { readonly debito: Debito; readonly linhas: readonly Linha[] }[];
  readonly valor: Centavos;
  readonly descricao: string;
  readonly ultimoDia: Data | null;
  readonly requisitos: readonly Requisito[];
  readonly apta: boolean;
}

/** Each CDA's debts that have a balance, or still had one at the end of that day. */
async function abertosEm(tx: Tx, cdaIds: readonly string[], dia: Data): Promise<(cdaId: string) => Debito[]> {
  const linhas = await tx.query<{ cdaId: string; id: string }>(sql`
    select cda_id, debito_id as id from ${DEBITOS_DAS_CDAS} x
    where cda_id = any(${cdaIds}) and (
      select sum(valor) > 0 or ${dia < tx.hoje} and sum(valor) filter (where data_efetiva <= ${dia}) > 0
      from movimento where debito_id = x.debito_id)
    order by debito_id`);
  const [porCda, debitoDe] = [agrupar(linhas, ({ cdaId }) => cdaId), await loadAll(tx, debitoPorId, idsDe(linhas))];
  return (cdaId) => idsDe(porCda.get(cdaId) ?? []).map(debitoDe);
}

const tributosEPeriodos = (regras: Regras, debitos: readonly Debito[]): string =>
  [...agrupar(debitos, ({ tributo }) => tributo)]
    .map(([tributo, seus]) => `${regras.nomeDoTributo(tributo)} ${distintos(seus.map(periodoDe)).join(', ')}`)
    .join('; ');

/** Runs the checks in a fixed number of statements. A suit that is being filed gives its id, and the day of filing. */
export async function conferirCdas(
  tx: Tx,
  cdaIds: readonly string[],
  { execucaoId, dia = tx.hoje }: { execucaoId?: string; dia?: Data } = {},
): Promise<CdaConferida[]> {
  const cdas = (await cdaPorId(tx, cdaIds)).map((cda) => garantido(cda));
  const [regras, abertosDe] = [await regrasDe(tx), await abertosEm(tx, cdaIds, dia)];
  const abertos = distintos(cdaIds.flatMap(abertosDe));
  const prazos = await prescricoesDe(tx, abertos);
  const prazoDe = new Map(abertos.map(({ id }, indice) => [id, prazos[indice]?.ultimoDia]));
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(abertos));
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    cdas.map(({ contribuinteId }) => contribuinteId),
  );
  const trocaEm = await trocasDeDevedor(tx, cdas, abertosDe);
  const devidos = await devidoNasCdas(tx, cdaIds, tx.hoje);
  const [execucoes, remetidas] = [await execucaoPorCda(tx, cdaIds), await ultimaRemetidaPorCda(tx, cdaIds)];
  const providencias = await providenciasDe(
    tx,
    cdaIds.map((id) => ({ id, debitoIds: idsDe(abertosDe(id)) })),
  );

  return cdas.map((cda, indice) => {
    const [ids, execucao, devido] = [idsDe(abertosDe(cda.id)), execucoes[indice], garantido(devidos[indice])];
    const bloqueios = ids.flatMap(bloqueiosDe);
    const bloqueio = impedimento(bloqueios, 'cobranca', dia) ?? impedimento(bloqueios, 'negociacao', dia);
    const ultimoDia = ids.flatMap((id) => prazoDe.get(id) ?? []).sort()[0] ?? null;
    const fatos = {
      canceladaEm: cda.canceladaEm,
      temSaldo: ids.length > 0,
      // The register has no past to ask, and a filing that has happened must go on record.
      troca: dia < tx.hoje ? undefined : trocaEm(cda),
      outraExecucao: execucao && execucao.id !== execucaoId ? numeroDaExecucao(execucao) : undefined,
      devolucao: remetidas[indice]?.motivo ?? undefined,
      bloqueio: bloqueio && (bloqueio.processo ?? bloqueio.causa),
      ultimoDia,
      cpfCnpj: cda.devedores[0]?.cpfCnpj ?? null,
      ...providencias[indice],
    };
    const requisitos = requisitosDaCda(fatos, dia);
    return {
      cda,
      contribuinteId: pessoaDe(cda.contribuinteId).id,
      devido,
      valor: totalDe(devido.flatMap(({ linhas }) => linhas)),
      descricao: tributosEPeriodos(regras, abertosDe(cda.id)),
      ultimoDia,
      requisitos,
      apta: !pendenciasDe(requisitos),
      ...providencias[indice],
    };
  });
}

/** The CDAs of one suit to be. */
export interface Grupo {
  readonly contribuinteId: string;
  readonly cdas: readonly CdaConferida[];
  /** Of those that pass, which alone go into the petition. */
  readonly valor: Centavos;
  readonly requisitos: readonly Requisito[];
  readonly apto: boolean;
}

export async function agruparPorDevedor(
  tx: Tx,
  conferidas: readonly CdaConferida[],
  umaPorCda = false,
): Promise<Grupo[]> {
  const regras = await regrasDe(tx);
  const grupos = agrupar(conferidas, ({ cda, contribuinteId }) => (umaPorCda ? cda.id : contribuinteId));
  return [...grupos.values()].map((cdas) => {
    const valor = somar(cdas, (uma) => (uma.apta ? uma.valor : 0n));
    const requisitos = valor > 0n ? requisitosDoValor(regras, valor, tx.hoje) : [];
    const { contribuinteId } = garantido(cdas[0]);
    return { contribuinteId, cdas, valor, requisitos, apto: valor > 0n && !pendenciasDe(requisitos) };
  });
}
