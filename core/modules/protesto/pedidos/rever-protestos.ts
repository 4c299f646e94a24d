import { idsDe } from '../../../kernel/index.js';
import { loadAll, perform, read, sql, type Act, type Routine, type Tx } from '../../../platform/index.js';
import {
  baixasPorDebito,
  bloqueiosPorDebito,
  debitosBloqueados,
  debitosReabertos,
  impedimento,
  saldoPorDebito,
  saldosDiminuiram,
  totalDe,
  totalDoComponente,
} from '../../debitos/index.js';
import { anotar } from '../andamento.js';
import { ligacaoDe } from '../cra/ligacao.js';
import { EM_CURSO, itensPorProtesto, tomarAVez, travarProtestos, type Protesto } from '../protesto.js';
import { avisarACra, marcarParaRever, REVISAO } from '../rotinas.js';
import { emitirAnuencias, revogarAnuencias } from './anuencia.js';
import {
  descartarPedidos,
  incluirPedidos,
  pedidosPorProtesto,
  pedidosProntosEm,
  type PedidoAoCartorio,
} from './pedido.js';
import { providenciasPara, type Divida } from './providencias.js';

const TITULOS_POR_VEZ = 200;

async function dividasDe(tx: Tx, ids: readonly string[]): Promise<(id: string) => Divida> {
  const itensDe = await loadAll(tx, itensPorProtesto, ids);
  const debitosDe = (id: string) => itensDe(id).map(({ debitoId }) => debitoId);
  const todos = ids.flatMap(debitosDe);
  const saldoDe = await loadAll(tx, saldoPorDebito, todos);
  const [baixasDe, bloqueiosDe] = [
    await loadAll(tx, baixasPorDebito, todos),
    await loadAll(tx, bloqueiosPorDebito, todos),
  ];
  const anuiNoParcelamento = (await ligacaoDe(tx))?.anuenciaNoParcelamento ?? false;
  const parcelamentosDe = (id: string) => bloqueiosDe(id).filter(({ causa }) => causa === 'parcelamento');
  return (id) => {
    const abertos = debitosDe(id).filter((debitoId) => saldoDe(debitoId).length > 0);
    return {
      aberta: abertos.length > 0,
      diminuiu: itensDe(id).some(
        (item) => totalDe(saldoDe(item.debitoId)) < totalDoComponente(item.linhas, 'principal'),
      ),
      tevePagamento: debitosDe(id).some((debitoId) => baixasDe(debitoId).pago > 0n),
      cancelada: debitosDe(id).some((debitoId) => baixasDe(debitoId).cancelado),
      suspensa: abertos.some((debitoId) => impedimento(bloqueiosDe(debitoId), 'cobranca', tx.hoje)),
      parcelada:
        anuiNoParcelamento && abertos.every((debitoId) => impedimento(parcelamentosDe(debitoId), 'cobranca', tx.hoje)),
    };
  };
}

/** The layout has no way to take back an authorisation. */
function depoisDaRevogacao({ situacao }: Protesto, pedidos: readonly PedidoAoCartorio[]): string | null {
  if (situacao === 'cancelado')
    return 'O protesto já foi cancelado. Para cobrar a dívida assim, proteste a CDA de novo.';
  const autorizado = pedidos.some((pedido) => pedido.tipo === 'autoriza_cancelamento' && pedido.situacao === 'enviado');
  return autorizado ? 'A autorização de cancelamento já foi à CRA. Avise o cartório de que ela não vale mais.' : null;
}

/** Asks for, and takes back, what these titles' debts call for today. The caller has locked them. */
export async function rever(act: Act, protestos: readonly Protesto[]): Promise<void> {
  const ids = idsDe(protestos);
  if (ids.length === 0) return;
  const [dividaDe, pedidosDe] = [await dividasDe(act, ids), await loadAll(act, pedidosPorProtesto, ids)];
  const casos = protestos.map((protesto) => ({
    protesto,
    ...providenciasPara(protesto, dividaDe(protesto.id), pedidosDe(protesto.id)),
  }));
  const revogados = casos.flatMap(({ protesto, revogar }) => (revogar ? protesto : []));
  await revogarAnuencias(act, revogados);
  await anotar(
    act,
    revogados.map((protesto) => ({
      protestoId: protesto.id,
      descricao: 'A dívida voltou a ser devida, e a carta de anuência perdeu o efeito.',
      pendencia: depoisDaRevogacao(protesto, pedidosDe(protesto.id)),
    })),
  );
  await descartarPedidos(
    act,
    casos.flatMap(({ descartar }) => descartar),
  );
  await emitirAnuencias(
    act,
    casos.flatMap(({ protesto, anuir }) => (anuir ? { protesto, razao: anuir } : [])),
  );
  await incluirPedidos(
    act,
    casos.flatMap(({ protesto, pedir }) => (pedir ? { protestoId: protesto.id, automatico: true, ...pedir } : [])),
  );
  await act.query(sql`update protesto set a_rever = false where id = any(${ids}) and a_rever`);
}

/** Looks at one chunk of the titles that wait for it, and says how many they were. */
export async function reverProtestos(act: Act): Promise<number> {
  await tomarAVez(act);
  const marcados = await act.query<Protesto>(
    sql`select id from protesto where a_rever order by id limit ${TITULOS_POR_VEZ}`,
  );
  await rever(act, await travarProtestos(act, idsDe(marcados)));
  // A request that was waiting for its title's protocol may now go.
  if (await act.first(sql`select from ${pedidosProntosEm(act.hoje)} and p.id = any(${idsDe(marcados)}) limit 1`))
    await avisarACra(act);
  return marcados.length;
}

export const revisaoDosProtestos: Routine = {
  ...REVISAO,
  async run(session, _chave, stop) {
    while (!stop.aborted && (await read(session, (tx) => tx.first(sql`select from protesto where a_rever limit 1`))))
      await perform(session, { tipo: 'reverProtestos' }, reverProtestos);
    return null;
  },
};

/** They only mark the titles, so that no payment waits on a letter, or fails with one. */
export const protestosSeguemOsDebitos = [saldosDiminuiram, debitosReabertos, debitosBloqueados].map((hook) =>
  hook.handler((act, debitoIds) =>
    marcarParaRever(
      act,
      sql`id = any(array(select protesto_id from debito_protestado where debito_id = any(${debitoIds})))
        and (situacao = any(${EM_CURSO}) or anuencia_por = 'quitacao')`,
    ),
  ),
);
