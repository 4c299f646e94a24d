import { idsDe } from '../../kernel/index.js';
import { personalData, sql, type Sql } from '../../platform/index.js';
import type { Debito } from './debito.js';
import type { Extrato } from './extrato.js';
import type { Movimento } from './movimento.js';
import { origemImovel } from './origem-imovel.js';

/** A look at a property's debt is filed under the property; at any other, under those who answer for it. */
export function sujeitosDe(
  debitos: readonly Pick<Debito, 'origemTipo' | 'origemId' | 'lancamentoId'>[],
): string[] | Sql {
  const imovelIds = debitos.flatMap(({ origemTipo, origemId }) => (origemTipo === origemImovel.tipo ? origemId : []));
  if (imovelIds.length === debitos.length) return imovelIds;
  const outros = debitos.flatMap(({ origemTipo, lancamentoId }) =>
    origemTipo === origemImovel.tipo ? [] : lancamentoId,
  );
  return sql`
    select unnest(${imovelIds}::uuid[]) as id
    union select contribuinte_id from responsavel where lancamento_id = any(${outros})`;
}

export const dadosPessoais = [
  personalData<Debito>({
    type: 'Debito',
    kind: 'debitos',
    whose: sujeitosDe,
  }),
  personalData<Extrato>({
    type: 'Extrato',
    kind: 'debitos',
    whose: (extratos) =>
      sujeitosDe(
        extratos
          .flatMap(({ debitos }) => debitos)
          .map(({ origem, origemId, lancamentoId }) => ({ origemTipo: origem.tipo, origemId, lancamentoId })),
      ),
  }),
  personalData<Movimento>({
    type: 'Movimento',
    kind: 'debitos',
    whose: (movimentos) => sql`
      select coalesce(m.titular_id, r.contribuinte_id, d.origem_id) as id
      from movimento m left join debito d on d.id = m.debito_id
      left join responsavel r on r.lancamento_id = d.lancamento_id and d.origem_tipo <> ${origemImovel.tipo}
      where m.id = any(${idsDe(movimentos)})`,
  }),
];
