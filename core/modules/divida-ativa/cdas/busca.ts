import { formatarReais } from '../../../kernel/index.js';
import { sql, type SearchKind, type Sql } from '../../../platform/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { numeroDaCda, type Cda } from './cda.js';

const NUMERO = /^(cda\s*)?(?:n[º°o.]*\s*)?(\d{1,9})(?:\s*\/\s*(\d{4}))?$/i;

/** A condition on `cda t`, from `12/2027`, `CDA nº 12/2027` or `12`. */
export function cdaDeNumero(texto: string): Sql {
  const [, , numero, ano] = NUMERO.exec(texto.trim()) ?? [];
  if (!numero) return sql`false`;
  return ano ? sql`t.ano = ${ano} and t.numero = ${numero}` : sql`t.numero = ${numero}`;
}

/** A condition on `cda t`: it names this person, first or not. */
export const cdasDoContribuinte = (id: Sql | string): Sql =>
  sql`t.id = any(array(select cda_id from devedor_da_cda where contribuinte_id in ${idsDoContribuinte(id)}))`;

export const buscaDeCdas: SearchKind = {
  tipo: 'cda',
  rotulo: 'CDAs',
  permissao: VER_DIVIDA_ATIVA,
  async find(tx, texto, limite) {
    const [, sigla, , ano] = NUMERO.exec(texto.trim()) ?? [];
    // A bare number is more likely an inscrição or a guia.
    if (!sigla && !ano) return [];
    const cdas = await tx.query<Cda>(
      sql`select * from cda t where ${cdaDeNumero(texto)} order by ano desc limit ${limite}`,
    );
    return cdas.map((cda) => ({
      registroId: cda.id,
      subjectId: cda.contribuinteId,
      titulo: `CDA nº ${numeroDaCda(cda)}`,
      detalhe: [cda.devedores[0]?.nome, cda.canceladaEm ? 'cancelada' : formatarReais(cda.valor)].join(' · '),
      exato: Boolean(ano),
    }));
  },
};
