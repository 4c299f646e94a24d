import { ID } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, output, sql, type Tx } from '../../platform/index.js';
import type { Movimento } from '../debitos/index.js';
import { VER_PAGAMENTOS } from './pagamento.js';

const TIPOS = { compensacao: 'Pagou débitos do mesmo titular.', restituicao: 'Foi devolvido.' };
const TipoEnum = enumOf('TipoDeUsoDeCredito', 'O que se fez de um crédito.', TIPOS);

@output('A parte de uma compensação ou de uma restituição que saiu de um pagamento.', VER_PAGAMENTOS)
export class UsoDeCredito {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoEnum, 'O que se fez.')
  tipo!: keyof typeof TIPOS;

  @field(() => DinheiroScalar, 'Quanto se usou, no dia.')
  valor!: Centavos;

  @field(() => DataScalar, 'O dia da compensação, ou aquele em que o dinheiro foi devolvido.')
  dia!: Data;

  @field(() => Boolean, 'Se foi desfeito.')
  desfeito!: boolean;

  pagamentoId!: string;
  ajusteId!: string;
  /** The account that it draws on. */
  conta!: Movimento['conta'];
  titularId!: string | null;
  /** The agreement whose instalments an offset pays. */
  acordoId!: string | null;
}

/** An offset has its debts, in the order in which it pays them. */
export type UsoComDebitos = UsoDeCredito & { readonly debitoIds: readonly string[] };

/** Those that draw on these payments or pay these debts, undone or not, oldest first. */
export function usosDe(
  tx: Tx,
  pagamentoIds: readonly string[],
  debitoIds: readonly string[],
): Promise<UsoComDebitos[]> {
  return tx.query(sql`
    select u.*, array(select debito_id::text from debito_a_compensar where uso_id = u.id order by ordem) as debito_ids
    from uso_de_credito u where id = any(array(
      select id from uso_de_credito where pagamento_id = any(${pagamentoIds})
      union select uso_id from debito_a_compensar where debito_id = any(${debitoIds})))
    order by id`);
}
