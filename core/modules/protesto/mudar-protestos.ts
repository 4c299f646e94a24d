// Whatever changes a title comes through here, so that its debts' holds, phase and prescription always follow.
import { agrupar, escreverDinheiro, idsDe, somarDias, type Data } from '../../kernel/index.js';
import { changed, emit, loadAll, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { reaplicarPagamentos } from '../arrecadacao/index.js';
import {
  bloquearVarios,
  debitoPorId,
  faseDoDebito,
  levantarBloqueios,
  mudarFase,
  saldoParaPagarEm,
} from '../debitos/index.js';
import { retirarCobrancasDosDebitos } from '../guias/index.js';
import { anularMarcos, registrarMarcos } from '../prescricao/index.js';
import { debitoIdsPorProtesto, NO_CARTORIO, referenciaDe, type Protesto } from './protesto.js';

const MUTAVEIS = [
  ...(['situacao', 'motivo', 'valor', 'custas', 'devedor', 'comarca', 'remessaId', 'sequencial', 'enviadoEm'] as const),
  ...(['cartorio', 'protocolo', 'protocoladoEm', 'apontamento', 'protestadoEm', 'encerradoEm', 'anulado'] as const),
  ...(['pagamentoId', 'anuenciaId', 'anuenciaPor'] as const),
];
const AUDITADOS = ['situacao', 'motivo', 'valor', 'protocolo', 'protestadoEm', 'anulado'] as const;

export type Mudanca = readonly [Protesto, Partial<Pick<Protesto, (typeof MUTAVEIS)[number]>>];

interface Par {
  readonly antes: Protesto;
  readonly depois: Protesto;
}

const camposDe = (protesto: Protesto, campos: readonly (keyof Protesto)[]) =>
  Object.fromEntries(campos.map((campo) => [campo, protesto[campo]]));

const causaDe = ({ situacao }: Protesto) =>
  situacao === 'sustado' ? 'sustacao' : NO_CARTORIO.includes(situacao) ? 'cartorio' : null;

async function acertarBloqueios(act: Act, pares: readonly Par[]): Promise<void> {
  const mudados = pares.filter(({ antes, depois }) => causaDe(antes) !== causaDe(depois));
  const soltos = mudados.flatMap(({ antes }) => (causaDe(antes) ? antes.id : []));
  if (soltos.length > 0) await levantarBloqueios(act, soltos);
  const presos = mudados.flatMap(({ depois: protesto }) => {
    const causa = causaDe(protesto);
    return causa ? { protesto, causa } : [];
  });
  if (presos.length === 0) return;
  const debitosDe = await loadAll(
    act,
    debitoIdsPorProtesto,
    presos.map(({ protesto }) => protesto.id),
  );
  const debitoIds = presos.flatMap(({ protesto }) => debitosDe(protesto.id));
  await retirarCobrancasDosDebitos(act, debitoIds, 'Os débitos da guia foram levados a protesto.');
  await bloquearVarios(
    act,
    presos.map(({ protesto, causa }) => ({
      ...{ causa, inicio: act.hoje, processo: referenciaDe(protesto), vinculoId: protesto.id },
      impede: ['guia', 'cancelamento', 'negociacao'],
      debitoIds: debitosDe(protesto.id),
    })),
  );
}

/** As of the notary's day, so what was paid since is read again under that phase's charges. A debt in court stays there. */
async function levarAFaseDoProtesto(act: Act, debitoIds: readonly string[], dia: Data): Promise<void> {
  const saldos = await saldoParaPagarEm(act, debitoIds, dia);
  const abertos = await debitoPorId(
    act,
    debitoIds.filter((_, indice) => saldos[indice]?.length),
  );
  const inscritos = abertos.flatMap((debito) =>
    debito?.fases.findLast(({ desde }) => desde <= dia)?.fase === 'divida_ativa' ? debito.id : [],
  );
  await mudarFase(act, inscritos, 'protesto', dia);
  if (inscritos.length > 0 && dia < act.hoje) await reaplicarPagamentos(act, inscritos, somarDias(dia, 1));
}

async function voltarADividaAtiva(act: Act, protestoIds: readonly string[]): Promise<void> {
  const debitos = await act.query<{ id: string }>(sql`
    select distinct x.debito_id as id from debito_protestado x
    where x.protesto_id = any(${protestoIds}) and ${faseDoDebito(sql`x.debito_id`)} = 'protesto' and not exists (
      select from debito_protestado y join protesto p on p.id = y.protesto_id
      where y.debito_id = x.debito_id and p.protestado_em is not null and not p.anulado)`);
  await mudarFase(act, idsDe(debitos), 'divida_ativa');
}

const diaQueConta = ({ protestadoEm, anulado }: Protesto) => (anulado ? null : protestadoEm);

/** It is the protest that restarts prescription (CTN, art. 174), and not the sending. An undue one never did. */
async function acertarEfeitos(act: Act, pares: readonly Par[]): Promise<void> {
  const mudados = pares.filter(({ antes, depois }) => diaQueConta(antes) !== diaQueConta(depois));
  if (mudados.length === 0) return;
  const desfeitos = mudados.flatMap(({ antes }) => (diaQueConta(antes) ? antes.id : []));
  for (const id of desfeitos) await anularMarcos(act, id, 'protesto');
  if (desfeitos.length > 0) await voltarADividaAtiva(act, desfeitos);

  const debitosDe = await loadAll(
    act,
    debitoIdsPorProtesto,
    mudados.map(({ depois }) => depois.id),
  );
  const marcos = mudados.flatMap(({ depois }) => {
    const [dia, debitoIds] = [diaQueConta(depois), debitosDe(depois.id)];
    return dia
      ? { causa: 'protesto' as const, dia, debitoIds, referencia: referenciaDe(depois), vinculoId: depois.id }
      : [];
  });
  await registrarMarcos(act, marcos);
  for (const [dia, doDia] of agrupar(marcos, (marco) => marco.dia))
    await levarAFaseDoProtesto(
      act,
      doDia.flatMap(({ debitoIds }) => debitoIds),
      dia,
    );
}

export const anunciar = (
  act: Act,
  protestos: readonly Pick<Protesto, 'id' | 'cdaId' | 'situacao' | 'valor'>[],
): Promise<void> =>
  emit(
    act,
    'protesto.atualizado',
    protestos.map(({ id, cdaId, situacao, valor }) => ({
      protestoId: id,
      cdaId,
      situacao,
      valor: escreverDinheiro(valor),
    })),
  );

/** The caller has locked the titles. Gives them as they now are. */
export async function mudarProtestos(act: Act, mudancas: readonly Mudanca[]): Promise<Protesto[]> {
  const pares = mudancas.map(([antes, campos]): Par => ({
    antes,
    depois: Object.assign(structuredClone(antes), campos),
  }));
  await updateRows(
    act,
    'protesto',
    pares.map(({ depois }) => ({ id: depois.id, ...camposDe(depois, MUTAVEIS) })),
  );
  await acertarBloqueios(act, pares);
  await acertarEfeitos(act, pares);
  await recordChanges(
    act,
    pares.flatMap(({ antes, depois }) => changed('protesto', antes.id, antes, camposDe(depois, AUDITADOS)) ?? []),
  );
  await anunciar(
    act,
    pares.flatMap(({ antes, depois }) => (antes.situacao === depois.situacao ? [] : depois)),
  );
  return pares.map(({ depois }) => depois);
}
