import { garantido, indexar } from '../../kernel/index.js';
import { perform, read, sql, type Session, type Tx } from '../../platform/index.js';
import { CANAL_PIX, CONTA_NO_RAZAO, receberPagamentos, type Informe, type Pagamento } from '../arrecadacao/index.js';
import type { Cobranca } from '../guias/index.js';
import type { Recebimento } from './bancos/adaptador.js';
import { nossasCobrancas, type Ligacao } from './ligacao.js';
import { aindaNaoVistos, anotarDesfeitos, type Desfazimento } from './pagamento-desfeito.js';

const CANAL_BOLETO = 'boleto';

export async function pagamentosPorChave(tx: Tx, chaves: readonly string[]): Promise<Map<string | null, Pagamento>> {
  return indexar(
    await tx.query<Pagamento>(sql`select * from pagamento where chave = any(${chaves})`),
    ({ chave }) => chave,
  );
}

/** If the file reported a payment first, that is the report whose money is in the ledger. */
const devolucoesDe = (
  recebimentos: readonly Recebimento[],
  pagamentos: Map<string | null, Pagamento>,
): Desfazimento[] =>
  recebimentos.flatMap(({ chave, devolucoes }) => {
    const pagamento = pagamentos.get(chave);
    if (!pagamento) return [];
    const pagamentoId = pagamento.par === 'confirmado' ? garantido(pagamento.parId) : pagamento.id;
    return devolucoes.map(({ id, valor }) => ({ pagamentoId, parte: id, tipo: 'devolucao' as const, valor }));
  });

const informeDe = (recebimento: Recebimento, cobranca: Cobranca, convenioId: string): Informe => ({
  origem: 'api',
  convenioId,
  cobrancaId: cobranca.id,
  guiaId: cobranca.guiaId,
  chave: recebimento.chave,
  referencia: recebimento.titulo,
  valor: recebimento.valor,
  pagoEm: recebimento.pagoEm,
  creditadoEm: recebimento.creditadoEm,
  canal: recebimento.pix ? CANAL_PIX : CANAL_BOLETO,
});

/**
 * Settles what the bank confirmed and is ours: the account may receive other money too. Most of a poll is old news, which
 * makes no act. Gives the keys of the payments about which something was new.
 */
export async function registrarRecebimentos(
  session: Session,
  ligacao: Ligacao,
  recebimentos: readonly Recebimento[],
): Promise<Set<string>> {
  if (recebimentos.length === 0) return new Set();
  const chaves = recebimentos.map(({ chave }) => chave);
  const { cobrancas, novos } = await read(session, async (tx) => {
    const nossas = await nossasCobrancas(tx, ligacao, recebimentos);
    const conhecidos = await pagamentosPorChave(tx, chaves);
    const ineditas = await aindaNaoVistos(tx, devolucoesDe(recebimentos, conhecidos));
    const temNovidade = (um: Recebimento) =>
      !conhecidos.has(um.chave) ||
      devolucoesDe([um], conhecidos).some(({ pagamentoId }) =>
        ineditas.some((nova) => nova.pagamentoId === pagamentoId),
      );
    return { cobrancas: nossas, novos: recebimentos.filter((um) => nossas.has(um.titulo) && temNovidade(um)) };
  });
  if (novos.length === 0) return new Set();

  const informes = novos.map((um) => informeDe(um, garantido(cobrancas.get(um.titulo)), ligacao.convenio.id));
  await perform(session, { tipo: 'receberPelaApi' }, async (act) => {
    await receberPagamentos(act, informes);
    await anotarDesfeitos(act, devolucoesDe(novos, await pagamentosPorChave(act, chaves)));
  });
  return new Set(novos.map(({ chave }) => chave));
}

/** For a boleto that the bank no longer shows as paid. Gives whether the ledger has a payment that staff must now look at. */
export async function registrarCancelamento(session: Session, { id, guiaId }: Cobranca): Promise<boolean> {
  const cancelados = await read(session, async (tx) => {
    const pagamentos = await tx.query<Pagamento>(
      sql`select * from pagamento t where guia_id = ${guiaId} and cobranca_id = ${id} and ${CONTA_NO_RAZAO}`,
    );
    const tipo = 'cancelamento' as const;
    return aindaNaoVistos(
      tx,
      pagamentos.map(({ id: pagamentoId, valor }) => ({ pagamentoId, parte: tipo, tipo, valor })),
    );
  });
  if (cancelados.length === 0) return false;
  await perform(session, { tipo: 'receberPelaApi' }, (act) => anotarDesfeitos(act, cancelados));
  return true;
}
