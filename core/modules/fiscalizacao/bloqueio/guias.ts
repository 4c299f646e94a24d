import { idsDe } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { origemItemDeAuto } from '../../autos/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import {
  bloqueadoPara,
  bloquear,
  lancamentosDe,
  levantarBloqueios,
  temSaldo,
  travarDebitos,
} from '../../debitos/index.js';
import { apuracoesLancadas, ORIGEM_APURACAO } from '../../iss/index.js';
import { lerOrdens, type OrdemServico } from '../ordens/ordem.js';

/**
 * Holds the period's open debts, if the order says so. One that cannot be paid must not go on to a protest either. An
 * auto's debts stay payable, and one that is paid by an agreement or at the notary is left alone.
 */
export async function bloquearGuias(act: Act, ordem: OrdemServico): Promise<void> {
  if (!ordem.bloqueiaGuias) return;
  const [pessoa] = await contribuintePorId(act, [ordem.contribuinteId]);
  const debitos = await act.query<{ id: string }>(sql`
    select d.id from debito d join lancamento l on l.id = d.lancamento_id
    where l.id = any(${lancamentosDe(sql`array${idsDoContribuinte(sql`${pessoa?.id}::uuid`)}`)})
      and to_char(l.fato_gerador, 'YYYY-MM') between ${ordem.de} and ${ordem.ate} and d.origem_tipo <> ${origemItemDeAuto.tipo}
      and (d.origem_tipo <> ${ORIGEM_APURACAO} or d.origem_id in (select id from apuracao where empresa_id = ${ordem.empresaId}::uuid))
      and exists (select from movimento where debito_id = d.id and receita = any(${ordem.tributos}::text[]))
      and ${temSaldo(sql`d.id`)} and not ${bloqueadoPara(sql`d.id`, ['guia'], act.hoje)}`);
  if (debitos.length === 0) return;
  // It names no case: whoever sees the debt sees its holds.
  await bloquear(act, idsDe(debitos), {
    ...{ causa: 'fiscalizacao', impede: ['guia', 'negociacao'], inicio: act.hoje },
    ...{ processo: null, vinculoId: ordem.id },
  });
}

export async function liberarGuias(act: Act, { id }: OrdemServico): Promise<void> {
  const debitos = await act.query<{ id: string }>(sql`select debito_id as id from bloqueio where vinculo_id = ${id}`);
  if (debitos.length === 0) return;
  await travarDebitos(act, idsDe(debitos));
  await levantarBloqueios(act, [id]);
}

/** Notes of the period that are billed during the audit. The case is locked, or the hold could outlive it. */
export const bloquearOQueSeApura = apuracoesLancadas.handler(async (act, meses) => {
  const processos = await act.query<{ id: string }>(sql`
    select p.id from processo p join ordem_servico o on o.processo_id = p.id
    where p.empresa_id = any(${meses.map(({ empresaId }) => empresaId)}) and p.concluido_em is null
      and o.bloqueia_guias and o.iniciada_em is not null
    order by p.id for share of p`);
  if (processos.length === 0) return;
  for (const ordem of await lerOrdens(act, sql`t.processo_id = any(${idsDe(processos)})`))
    await bloquearGuias(act, ordem);
});
