import { encontrado, entradaInvalida, lerTextoOpcional, normalizar, somarDias } from '../../kernel/index.js';
import { allOf, sql, when, type Sql, type Tx } from '../../platform/index.js';
import { contribuintePorId, idsDoContribuinte, type Contribuinte } from '../contribuintes/index.js';
import { faseDoDebito, lancamentosDoContribuinte, temSaldo, VENCIMENTO_VIGENTE } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { avisosEm } from './aviso.js';
import type { Selecao } from './campanha.js';
import { devedorDoDebito } from './devedor.js';

const DEBITOS_POR_TRECHO = 1000;

function conferirFaixa<Valor>(campo: string, de: Valor | null | undefined, ate: Valor | null | undefined): void {
  if (de !== null && de !== undefined && de > (ate ?? de))
    throw entradaInvalida(campo, 'O fim da faixa não pode ser menor que o início.');
}

export async function conferirSelecao(tx: Tx, pedida: Selecao): Promise<Selecao> {
  const pessoa: Contribuinte | undefined = pedida.contribuinteId
    ? encontrado((await contribuintePorId(tx, [pedida.contribuinteId]))[0], 'o contribuinte', 'contribuinteId')
    : undefined;
  const regras = await regrasDe(tx);
  for (const tributo of pedida.tributos ?? []) if (!regras.ehReceitaPropria(tributo)) regras.tributo(tributo);
  conferirFaixa('exercicioAte', pedida.exercicioDe, pedida.exercicioAte);
  conferirFaixa('vencimentoAte', pedida.vencimentoDe, pedida.vencimentoAte);
  conferirFaixa('valorMaximo', pedida.valorMinimo, pedida.valorMaximo);
  const dias = pedida.semAvisoHaDias ?? 1;
  if (dias < 1 || dias > 3650) throw entradaInvalida('semAvisoHaDias', 'Use de 1 a 3.650 dias.');
  return {
    ...pedida,
    tributos: pedida.tributos?.length ? pedida.tributos : null,
    fases: pedida.fases?.length ? pedida.fases : null,
    bairro: lerTextoOpcional('bairro', pedida.bairro),
    contribuinteId: pessoa?.id,
  };
}

/** Every way in which the register spells it. */
async function grafiasDe(tx: Tx, bairro: string): Promise<string[]> {
  const grafias = await tx.query<{ bairro: string }>(sql`select distinct bairro from imovel where bairro is not null`);
  return grafias.map((uma) => uma.bairro).filter((grafia) => normalizar(grafia) === normalizar(bairro));
}

async function condicaoDe(tx: Tx, selecao: Selecao): Promise<Sql> {
  const bairros = selecao.bairro ? await grafiasDe(tx, selecao.bairro) : null;
  return allOf([
    sql`t.vencimento < ${tx.hoje} and ${VENCIMENTO_VIGENTE} < ${tx.hoje}`,
    when(selecao.tributos, (tributos) => sql`t.tributo = any(${tributos})`),
    when(selecao.exercicioDe, (ano) => sql`t.exercicio >= ${ano}::int`),
    when(selecao.exercicioAte, (ano) => sql`t.exercicio <= ${ano}::int`),
    when(selecao.vencimentoDe, (dia) => sql`${VENCIMENTO_VIGENTE} >= ${dia}`),
    when(selecao.vencimentoAte, (dia) => sql`${VENCIMENTO_VIGENTE} <= ${dia}`),
    when(bairros, (nomes) => sql`t.origem_id in (select id from imovel where bairro = any(${nomes}))`),
    when(selecao.contribuinteId, (id) => sql`t.lancamento_id = any(${lancamentosDoContribuinte(id)})`),
    temSaldo(sql`t.id`),
    when(selecao.fases, (fases) => sql`${faseDoDebito(sql`t.id`)} = any(${fases})`),
  ]);
}

/** The debts of one debtor or, where none is known, of one origin. */
export interface Grupo {
  readonly id: string;
  readonly debitoIds: readonly string[];
}

/** Joins groups into lists of about a chunk's worth of debts, and splits none. */
export function emTrechos(grupos: readonly Grupo[], tamanho = DEBITOS_POR_TRECHO): string[][] {
  const trechos: string[][] = [];
  for (const { debitoIds } of grupos) {
    const ultimo = trechos.at(-1);
    if (ultimo && ultimo.length + debitoIds.length <= tamanho) ultimo.push(...debitoIds);
    else trechos.push([...debitoIds]);
  }
  return trechos;
}

/** The overdue debts with a balance that a campaign asks for, by debtor. */
export async function selecionar(tx: Tx, selecao: Selecao): Promise<Grupo[]> {
  const avisadoHaPouco = (dias: number) => sql`exists (
    select from ${avisosEm(tx.hoje)} a where a.contribuinte_id in ${idsDoContribuinte(sql`g.id`)}
      and a.emitido_em > ${somarDias(tx.hoje, -dias)} and a.situacao not in ('nao_enviado', 'devolvido'))`;
  return tx.query<Grupo>(sql`
      select * from (
        select coalesce(${devedorDoDebito(selecao.contribuinteId)}, t.origem_id) as id, json_agg(t.id) as debito_ids
        from debito t where ${await condicaoDe(tx, selecao)} group by 1) g
      where ${allOf([when(selecao.semAvisoHaDias, (dias) => sql`not ${avisadoHaPouco(dias)}`)])} order by id`);
}
