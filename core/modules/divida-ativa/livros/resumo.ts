import { Int } from 'type-graphql';
import type { Centavos } from '../../../kernel/index.js';
import { DinheiroScalar, field, INHERITED, output, sql, type Sql, type Tx } from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';

@output('O que foi inscrito de um tributo em um livro, sem os estornos.', INHERITED)
export class InscritoPorTributo {
  @field(() => Int, 'O número do livro.')
  livro!: number;

  @field(() => String, 'O nome do tributo ou da receita.')
  tributo!: string;

  @field(() => Int, 'Quantos termos.')
  termos!: number;

  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'Os juros.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'A multa.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'O total.')
  valor!: Centavos;
}

/** Of the inscrições `t` that meet a condition. */
export async function resumirInscricoes(tx: Tx, condicao: Sql): Promise<InscritoPorTributo[]> {
  const regras = await regrasDe(tx);
  const linhas = await tx.query<InscritoPorTributo>(sql`
    select l.numero::int as livro, t.tributo, count(*)::int as termos, sum(t.principal)::bigint as principal,
      sum(t.correcao)::bigint as correcao, sum(t.juros)::bigint as juros, sum(t.multa)::bigint as multa, sum(t.valor)::bigint as valor
    from inscricao_em_divida t join livro_da_divida l on l.id = t.livro_id
    where t.estornada_em is null and ${condicao} group by 1, 2 order by 1, 2`);
  return linhas.map((linha) => Object.assign(linha, { tributo: regras.nomeDoTributo(linha.tributo) }));
}
