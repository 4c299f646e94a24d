import { agrupar, anoDe, garantido, idsDe } from '../../kernel/index.js';
import { insertRows, loadAll, newId, sql, takeNumbers, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { origemPorId } from '../debitos/index.js';
import type { InscricaoEmDivida } from './inscricao.js';

export interface CdasEmitidas {
  readonly cdaIds: string[];
  readonly recusadas: { readonly inscricaoId: string; readonly motivo: string }[];
}

/** One CDA for each debtor, origin and tributo among these inscrições. One that would be incomplete is not issued. */
export async function emitirCdas(act: Act, inscricaoIds: readonly string[]): Promise<CdasEmitidas> {
  const inscricoes = await act.query<InscricaoEmDivida & { origemId: string; tributo: string }>(sql`
    select i.*, l.origem_id, l.tributo from inscricao_em_divida i join lancamento l on l.id = i.lancamento_id
    where i.id = any(${inscricaoIds}) order by i.id`);
  const pessoaDe = await loadAll(
    act,
    contribuintePorId,
    inscricoes.map(({ contribuinteId }) => contribuinteId),
  );
  const origemDe = await loadAll(
    act,
    origemPorId,
    inscricoes.map(({ origemId }) => origemId),
  );
  const grupos = [...agrupar(inscricoes, (uma) => [uma.contribuinteId, uma.origemId, uma.tributo].join()).values()];
  const ano = anoDe(act.hoje);
  const primeiro = await takeNumbers(act, `cda:${ano}`, grupos.length);
  const cdas = grupos.map((suas, indice) => {
    const { contribuinteId, origemId, natureza } = garantido(suas[0]);
    const { nome, cpfCnpj, enderecos } = pessoaDe(contribuinteId);
    const devedores = [{ contribuinteId, nome, cpfCnpj, endereco: enderecos[0] ?? origemDe(origemId).entrega }];
    return {
      id: newId(),
      contribuinteId,
      atoId: act.atoId,
      ano,
      numero: primeiro + BigInt(indice),
      emitidaEm: act.hoje,
      natureza,
      devedores,
    };
  });
  await insertRows(act, 'cda', cdas);
  await insertRows(
    act,
    'inscricao_da_cda',
    cdas.flatMap(({ id: cdaId }, indice) => garantido(grupos[indice]).map(({ id }) => ({ inscricaoId: id, cdaId }))),
  );
  return { cdaIds: idsDe(cdas), recusadas: [] };
}
