import { ID, Int } from 'type-graphql';
import { indexar, type Centavos, type Data } from '../../../kernel/index.js';
import { DataScalar, field, optional, output, rowBy, sql, type Batch } from '../../../platform/index.js';
import { NaturezaEnum, type Natureza } from '../natureza.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';

/** As many as fit one printed page. */
export const TERMOS_POR_FOLHA = 8;

@output('Um livro da dívida ativa, de um ano e de uma natureza.', VER_DIVIDA_ATIVA)
export class LivroDaDivida {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'O ano das suas inscrições.')
  ano!: number;

  @field(() => NaturezaEnum, 'Que créditos recebe.')
  natureza!: Natureza;

  @field(() => DataScalar, 'O dia da abertura.')
  abertoEm!: Data;

  @optional(() => DataScalar, 'O dia do encerramento.')
  encerradoEm!: Data | null;

  numero!: bigint;
  aberturaId!: string;
  encerramentoId!: string | null;
}

export const livroPorId = rowBy<LivroDaDivida>('livro_da_divida');

/** `Termo de inscrição nº 12, livro 3, folha 2`. */
export const referenciaDoTermo = (
  { numero, folha }: { numero: bigint; folha: number },
  livro: Pick<LivroDaDivida, 'numero'>,
): string => `Termo de inscrição nº ${numero}, livro ${livro.numero}, folha ${folha}`;

export interface ConteudoDoLivro {
  readonly termos: number;
  readonly folhas: number;
  readonly estornados: number;
  /** Of the termos that stand. */
  readonly valor: Centavos;
}

export const conteudoPorLivro: Batch<string, ConteudoDoLivro> = async (tx, ids) => {
  const somas = await tx.query<ConteudoDoLivro & { livroId: string }>(sql`
    select livro_id, count(*)::int as termos, max(folha) as folhas, count(estorno_id)::int as estornados,
      coalesce(sum(valor) filter (where estorno_id is null), 0)::bigint as valor
    from inscricao_em_divida where livro_id = any(${ids}) group by livro_id`);
  const porLivro = indexar(somas, ({ livroId }) => livroId);
  return ids.map((id) => porLivro.get(id) ?? { termos: 0, folhas: 0, estornados: 0, valor: 0n });
};
