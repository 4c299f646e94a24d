// What a payment made on a given day would have had to be.
import {
  encontrado,
  entradaInvalida,
  garantido,
  idsDe,
  indexar,
  anoDe,
  distintos,
  formatarData,
  type Data,
} from '../../../kernel/index.js';
import { sql, type Tx } from '../../../platform/index.js';
import { debitoPorId, saldoParaPagarEm, Saldos, type Debito, type Linha, type Movimento } from '../../debitos/index.js';
import { guiaPorId, itensPorGuia, type Guia } from '../../guias/index.js';
import { sucessoesDe } from '../../lancamentos/index.js';
import { devidoNoDia, devidoPor, type Cenario } from '../aplicar.js';
import { cenarioDe } from '../cenario.js';
import { ofertaDe } from '../oferta.js';
import { debitosDe } from '../releitura.js';

const MAXIMO_DE_DEBITOS = 200;

export interface OQueSePagou {
  guiaId?: string | null;
  debitoIds?: readonly string[] | null;
  pagoEm: Data;
}

export async function lerDebitos(tx: Tx, debitoIds: readonly string[]): Promise<Debito[]> {
  const ids = distintos(debitoIds);
  if (ids.length === 0 || ids.length > MAXIMO_DE_DEBITOS)
    throw entradaInvalida('debitoIds', `Informe de 1 a ${MAXIMO_DE_DEBITOS} débitos.`);
  return (await debitoPorId(tx, ids)).map((debito) => encontrado(debito, 'um dos débitos', 'debitoIds'));
}

/** These debts as a payment made on that day finds them. */
export async function cenarioEm(
  tx: Tx,
  debitos: readonly Debito[],
  dia: Data,
  guias: readonly Guia[] = [],
  acordoIds: readonly string[] = [],
): Promise<Cenario & { saldos: Saldos }> {
  const porId = indexar(debitos, ({ id }) => id);
  const saldos = new Saldos((await saldoParaPagarEm(tx, [...porId.keys()], dia)).flat());
  const cenario = await cenarioDe(tx, porId, saldos, guias, acordoIds);
  cenario.acordos?.somar(
    await tx.query<Movimento>(sql`
      select * from movimento where debito_id = any(${idsDe(debitos)}) and prestacao_id is not null and data_efetiva <= ${dia}`),
  );
  return { ...cenario, saldos };
}

async function devidoPelaGuia(tx: Tx, guiaId: string, pagoEm: Data): Promise<Linha[]> {
  const guia = garantido((await guiaPorId(tx, [guiaId]))[0]);
  if (pagoEm < guia.emitidaEm)
    throw entradaInvalida('pagoEm', `A guia só foi emitida em ${formatarData(guia.emitidaEm)}.`);
  const [itens = []] = await itensPorGuia(tx, [guiaId]);
  const seus = (await debitoPorId(tx, debitosDe(itens))).map((debito) => garantido(debito));
  const { sucessores } = await sucessoesDe(tx, distintos(seus.map(({ lancamentoId }) => lancamentoId)));
  const cenario = await cenarioEm(
    tx,
    [...seus, ...[...sucessores.values()].flatMap(({ debitos }) => debitos)],
    pagoEm,
    [guia],
  );
  return devidoPor({ valor: guia.valor, pagoEm }, ofertaDe({ ...guia, itens }, cenario.debitoDe, sucessores), cenario);
}

export async function devidoEm(tx: Tx, { guiaId, debitoIds, pagoEm }: OQueSePagou): Promise<Linha[]> {
  if (guiaId) encontrado((await guiaPorId(tx, [guiaId]))[0], 'a guia', 'guiaId');
  const debitos = guiaId && !debitoIds?.length ? [] : await lerDebitos(tx, debitoIds ?? []);
  if (guiaId && debitos.length > 0) throw entradaInvalida('guiaId', 'Informe a guia ou os débitos, não os dois.');
  if (pagoEm > tx.hoje) throw entradaInvalida('pagoEm', 'O dia do pagamento não pode estar no futuro.');
  if (guiaId) return devidoPelaGuia(tx, guiaId, pagoEm);

  const { exercicio } = debitos.find((debito) => anoDe(pagoEm) < debito.exercicio - 1) ?? {};
  if (exercicio) throw entradaInvalida('pagoEm', `Um débito de ${exercicio} não existia em ${formatarData(pagoEm)}.`);
  return devidoNoDia(idsDe(debitos), pagoEm, await cenarioEm(tx, debitos, pagoEm));
}
