import { idsDe, type Data } from '../../kernel/index.js';
import { loadAll, sql, type Act } from '../../platform/index.js';
import {
  debitosReabertos,
  definirResponsaveis,
  temSaldo,
  travarDebitos,
  type NovoResponsavel,
} from '../debitos/index.js';
import { titularesMudaram, titularidadesPorImovel, type Titularidade } from '../imoveis/index.js';
import type { Lancamento } from '../lancamentos/index.js';

/** Whoever has the property on the day of the taxable event owes its tax (CTN, art. 34), and so does any later buyer (art. 130). */
export function responsaveisPeloImovel(titularidades: readonly Titularidade[], fatoGerador: Data): NovoResponsavel[] {
  const responsaveis: NovoResponsavel[] = [];
  for (const { contribuinteId, inicio, fim } of titularidades) {
    if ((fim && fim < fatoGerador) || responsaveis.some((um) => um.contribuinteId === contribuinteId)) continue;
    const comprouDepois = inicio !== null && inicio > fatoGerador;
    responsaveis.push({
      contribuinteId,
      papel: comprouDepois ? 'sucessor' : 'contribuinte',
      inicio: comprouDepois ? inicio : fatoGerador,
    });
  }
  return responsaveis;
}

/** A buyer takes on only the lançamentos that still have something to pay. The caller has locked the debts. */
async function acompanharOImovel(act: Act, debitoIds: readonly string[]): Promise<void> {
  const lancamentos = await act.query<Lancamento>(sql`
    select id, origem_id, fato_gerador from lancamento where origem_tipo = 'imovel'
      and id = any(array(select lancamento_id from debito d where d.id = any(${debitoIds}) and ${temSaldo(sql`d.id`)}))`);
  if (lancamentos.length === 0) return;
  const titularidadesDe = await loadAll(
    act,
    titularidadesPorImovel,
    lancamentos.map(({ origemId }) => origemId),
  );
  await definirResponsaveis(
    act,
    lancamentos.map(({ id, origemId, fatoGerador }) => ({
      lancamentoId: id,
      responsaveis: responsaveisPeloImovel(titularidadesDe(origemId), fatoGerador),
    })),
  );
}

export const responsaveisSeguemOImovel = [
  titularesMudaram.handler(async (act, imovelIds) => {
    const debitoIds = idsDe(await act.query(sql`select id from debito where origem_id = any(${imovelIds})`));
    // Or a reversal under way would reopen a debt that this act has just seen as paid.
    await travarDebitos(act, debitoIds);
    await acompanharOImovel(act, debitoIds);
  }),
  debitosReabertos.handler(acompanharOImovel),
];
