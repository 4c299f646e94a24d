// What offsets and refunds share: finding a holder's credit, drawing on it, and giving it back.
import { encontrado, entradaInvalida, formatarReais, Recusa, type Centavos, type Data } from '../../../kernel/index.js';
import { insertRows, newId, sql, updateRows, type Act, type Sql } from '../../../platform/index.js';
import type { Ajuste, Alvos } from '../../ajustes/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { totalDe } from '../../debitos/index.js';
import { imovelPorId } from '../../imoveis/index.js';
import { travarAlcance } from '../alcance.js';
import { recusar, travarPagamento } from '../alterar-pagamento.js';
import { liquidar } from '../liquidar.js';
import type { UsoDeCredito } from '../uso.js';

export interface DeQuem {
  contribuinteId?: string | null;
  imovelId?: string | null;
  /** For its unidentified money. */
  pagamentoId?: string | null;
}

export interface Titular {
  /** `do crédito de Maria`. */
  readonly descricao: string;
  /** The condition that a movimento is on its account. */
  readonly conta: Sql;
  readonly alvos: Alvos;
}

/** What one payment has left on an account. Negative, if it was reversed after a refund. */
export interface Credito extends Pick<UsoDeCredito, 'pagamentoId' | 'conta' | 'titularId' | 'valor'> {
  readonly pagoEm: Data;
}

export async function titularDe(act: Act, { contribuinteId, imovelId, pagamentoId }: DeQuem): Promise<Titular> {
  const titulares: Titular[] = [];
  if (contribuinteId) {
    const { id, nome } = encontrado(
      (await contribuintePorId(act, [contribuinteId]))[0],
      'o contribuinte',
      'contribuinteId',
    );
    const conta = sql`titular_id = any(array${idsDoContribuinte(id)})`;
    titulares.push({ descricao: `do crédito de ${nome}`, conta, alvos: { contribuinte: [id] } });
  }
  if (imovelId) {
    const { id, inscricao } = encontrado((await imovelPorId(act, [imovelId]))[0], 'o imóvel', 'imovelId');
    titulares.push({
      descricao: `do crédito do imóvel ${inscricao}`,
      conta: sql`titular_id = ${id}`,
      alvos: { imovel: [id] },
    });
  }
  if (pagamentoId) {
    const { id, par } = await travarPagamento(act, pagamentoId);
    if (par === 'duvidoso') throw recusar('Este pagamento pode repetir outro. Decida a dúvida antes de devolvê-lo.');
    const conta = sql`conta = 'nao_identificado' and pagamento_id = ${id}`;
    titulares.push({ descricao: 'de dinheiro não identificado', conta, alvos: { pagamento: [id] } });
  }
  if (!titulares[0] || titulares[1])
    throw entradaInvalida('contribuinteId', 'Informe um, e só um, titular do crédito.');
  return titulares[0];
}

export interface Creditos {
  /** Oldest first. */
  readonly fontes: readonly Credito[];
  /** Their sum, less what the holder owes for refunds of money that was then reversed. */
  readonly disponivel: Centavos;
}

/** Locks a holder's credit against other uses, and against whatever would read its payments again. */
export async function travarCreditos(act: Act, titular: Titular, debitoIds: readonly string[] = []): Promise<Creditos> {
  const ler = () =>
    act.query<Credito>(sql`
      select c.*, p.pago_em from (
        select pagamento_id, conta, titular_id, -sum(valor)::bigint as valor from movimento where ${titular.conta}
        group by 1, 2, 3 having sum(valor) <> 0
      ) c join pagamento p on p.id = c.pagamento_id order by p.pago_em, p.id`);
  const pagamentoIds = (await ler()).map(({ pagamentoId }) => pagamentoId);
  await act.query(sql`select from pagamento where id = any(${pagamentoIds}) order by id for no key update`);
  await travarAlcance(act, { pagamentoIds, debitoIds });

  const creditos = (await ler()).filter(({ pagamentoId, valor }) => valor < 0n || pagamentoIds.includes(pagamentoId));
  const disponivel = totalDe(creditos);
  if (disponivel > 0n) return { fontes: creditos.filter(({ valor }) => valor > 0n), disponivel };
  const divida =
    disponivel < 0n ? ` Há ${formatarReais(-disponivel)} restituídos a mais, que o município tem a reaver.` : '';
  throw new Recusa('OPERACAO_RECUSADA', `Nada resta ${titular.descricao}.${divida}`);
}

/** Takes up to `teto` from these, in their order. */
export function retirar(fontes: readonly Credito[], teto: Centavos): Credito[] {
  let resto = teto;
  return fontes.flatMap((fonte) => {
    const valor = fonte.valor < resto ? fonte.valor : resto;
    resto -= valor;
    return valor > 0n ? { ...fonte, valor } : [];
  });
}

export const comAsFontes = ({ alvos }: Titular, partes: readonly Credito[]): Alvos => ({
  ...alvos,
  pagamento: partes.map(({ pagamentoId }) => pagamentoId),
});

export async function usarCreditos(
  act: Act,
  partes: readonly Credito[],
  comum: Pick<UsoDeCredito, 'tipo' | 'dia' | 'ajusteId'> & Partial<Pick<UsoDeCredito, 'acordoId'>>,
  debitoIds: readonly string[] = [],
): Promise<void> {
  const usos = partes.map(({ pagamentoId, conta, titularId, valor }): UsoDeCredito => ({
    id: newId(),
    pagamentoId,
    conta,
    titularId,
    valor,
    desfeito: false,
    acordoId: null,
    ...comum,
  }));
  await insertRows(act, 'uso_de_credito', usos);
  await insertRows(
    act,
    'debito_a_compensar',
    usos.flatMap(({ id }) => debitoIds.map((debitoId, ordem) => ({ usoId: id, debitoId, ordem }))),
  );
  await liquidar(act, { usos });
}

export async function travarUsos(act: Act, { id }: Ajuste): Promise<UsoDeCredito[]> {
  const usos = await act.query<UsoDeCredito>(sql`select * from uso_de_credito where ajuste_id = ${id}`);
  const pagamentoIds = usos.map(({ pagamentoId }) => pagamentoId);
  await act.query(sql`select from pagamento where id = any(${pagamentoIds}) order by id for no key update`);
  await travarAlcance(act, { pagamentoIds });
  return usos;
}

export async function desfazerUsos(act: Act, ajuste: Ajuste): Promise<void> {
  const usos = await travarUsos(act, ajuste);
  await updateRows(
    act,
    'uso_de_credito',
    usos.map(({ id }) => ({ id, desfeito: true })),
  );
  await liquidar(act, { usos });
}
