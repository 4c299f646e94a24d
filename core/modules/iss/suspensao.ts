// A suspension bars collection, and not assessment. A tax left unassessed until its case ends would lapse (CTN, art. 173, I).
import { garantido, idsDe, type Centavos } from '../../kernel/index.js';
import type { Tributacao } from '../../legislacao/index.js';
import { sql, type Act, type Batch } from '../../platform/index.js';
import { bloquear, debitosPorLancamento, estaSuspenso } from '../debitos/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';
import { lancamentoPorApuracao, POR_APURAR, type Apuracao } from './apuracao.js';
import { porMes } from './mes.js';
import { movimentosDoMes } from './totais.js';

export type Suspensao = Pick<Tributacao, 'exigibilidade' | 'numeroDoProcesso'>;

export const suspensaoDe = (nota: Nfse): Suspensao | undefined =>
  nota.recolhimento === 'suspenso' ? teorDe(nota).tributacao : undefined;

/** Each case ends on its own day, so its notes share a debt with no others. */
export function cabeEm({ especie, processo }: Apuracao, nota: Nfse): boolean {
  const suspensao = suspensaoDe(nota);
  return suspensao ? especie === 'suspensa' && processo === suspensao.numeroDoProcesso : especie === 'notas';
}

/** Holds the debt of an apuração that was just assessed. Revisions inherit the hold, until staff lift it. */
export async function suspender(act: Act, { id }: Apuracao, suspensao: Suspensao): Promise<void> {
  const [lancamento] = await lancamentoPorApuracao(act, [id]);
  const debitos = (await debitosPorLancamento(act, [garantido(lancamento).id])).flat();
  const { exigibilidade: causa, numeroDoProcesso: processo } = suspensao;
  await bloquear(act, idsDe(debitos), { causa, processo, impede: ['cobranca'], inicio: act.hoje });
  await act.flush();
}

/** The principal of each month that cannot be collected today: suspended notes not yet billed, and debts under any suspension. */
export const suspensoPorMes: Batch<string, { suspenso: Centavos }[]> = (tx, chaves) =>
  porMes<{ suspenso: Centavos }>(sql`
    select coalesce(sum(valor), 0)::bigint as suspenso from (
      select iss as valor from nfse n
      where n.devedora_id = m.empresa_id and n.mes = m.mes and n.recolhimento = 'suspenso' and ${POR_APURAR}
      union all
      select v.valor from ${movimentosDoMes(sql`m.empresa_id`, sql`m.mes`)} and ${estaSuspenso(sql`d.id`, tx.hoje)}) partes`)(
    tx,
    chaves,
  );
