import { ID } from 'type-graphql';
import type { Centavos, Data, Mes } from '../../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  sql,
  type Tx,
} from '../../../platform/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';

@output('O que o auditor apurou de um tributo em uma competência: tudo, ou uma atividade.', VER_PROCESSOS)
export class LinhaApurada {
  @field(() => ID, 'O identificador.')
  id!: string;

  @optional(() => String, 'O subitem da LC 116/2003.')
  atividade!: string | null;

  @optional(() => String, 'De onde vem.')
  descricao!: string | null;

  @optional(() => DinheiroScalar, 'No ISS, a base de cálculo.')
  base!: Centavos | null;

  @optional(() => DecimalScalar, 'No ISS, a alíquota, em pontos percentuais.')
  aliquota!: string | null;

  @field(() => DinheiroScalar, 'O principal devido.')
  devido!: Centavos;

  @field(() => DinheiroScalar, 'O que foi pago fora do Erário, como em um sistema anterior, e não está nas notas.')
  pagoPorFora!: Centavos;

  @field(() => DataScalar, 'Quando devia ter sido pago.')
  vencimento!: Data;

  @optional(
    () => DinheiroScalar,
    'Se está em algum auto em vigor, quanto dela eles exigem. Enquanto estiver, não muda.',
  )
  autuado!: Centavos | null;

  @field(() => DinheiroScalar, 'Quanto dela falta lançar.')
  diferenca!: Centavos;

  competencia!: Mes;
  tributo!: string;
  /** The items of autos in force that took some of it, oldest first, with centavos as text. */
  autuacoes!: readonly { readonly itemId: string; readonly valor: string }[];
}

export type LinhaGuardada = Omit<LinhaApurada, 'autuado' | 'diferenca'>;

/** Cancelling an auto frees its lines. */
export const lerLinhas = (tx: Tx, processoId: string): Promise<LinhaGuardada[]> =>
  tx.query(sql`
    select l.id, l.competencia, l.tributo, l.atividade, l.descricao, l.base, l.aliquota, l.devido, l.pago_por_fora, l.vencimento,
      (select coalesce(jsonb_agg(x order by i.id), '[]') from jsonb_array_elements(l.autuacoes) x
       join item_do_auto i on i.id = (x ->> 'itemId')::uuid join auto_infracao a on a.id = i.auto_id
       where a.cancelado_em is null) as autuacoes
    from linha_da_planilha l where l.processo_id = ${processoId} order by l.id`);
