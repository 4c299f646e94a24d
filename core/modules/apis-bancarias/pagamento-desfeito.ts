import { ID } from 'type-graphql';
import { encontrado, lerMotivo, Recusa, type Centavos } from '../../kernel/index.js';
import {
  created,
  DinheiroScalar,
  enumOf,
  field,
  insertRows,
  InstanteScalar,
  newId,
  output,
  recordChanges,
  sql,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { VER_PAGAMENTOS } from '../arrecadacao/index.js';

export const MANEIRAS = {
  devolucao: 'O Pix foi devolvido ao pagador, no todo ou em parte.',
  cancelamento: 'O banco cancelou o aviso, e já não mostra o boleto como pago.',
};
const ManeiraEnum = enumOf('ComoFoiDesfeito', 'O que o banco fez com um pagamento.', MANEIRAS);

@output(
  'Dinheiro que o banco diz ter saído de volta. Nada muda no razão até que um servidor decida: pode ser uma restituição já lançada.',
  VER_PAGAMENTOS,
)
export class PagamentoDesfeito {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => ManeiraEnum, 'O que houve.')
  tipo!: keyof typeof MANEIRAS;

  @field(() => DinheiroScalar, 'Quanto saiu.')
  valor!: Centavos;

  @field(() => InstanteScalar, 'Quando o Erário soube.')
  vistoEm!: Date;

  pagamentoId!: string;
  parte!: string;
  resolucaoId!: string | null;
}

export type Desfazimento = Pick<PagamentoDesfeito, 'pagamentoId' | 'parte' | 'tipo' | 'valor'>;

/** Of the row `t`: nobody has reversed its payment, nor said why not. */
export const POR_RESOLVER = sql`(t.resolucao_id is null
  and exists (select from pagamento p where p.id = t.pagamento_id and p.estorno_id is null))`;

export async function aindaNaoVistos(tx: Tx, desfeitos: readonly Desfazimento[]): Promise<Desfazimento[]> {
  if (desfeitos.length === 0) return [];
  const chaveDe = ({ pagamentoId, parte }: Desfazimento) => `${pagamentoId} ${parte}`;
  const conhecidos = await tx.query<Desfazimento>(
    sql`select * from pagamento_desfeito where pagamento_id = any(${desfeitos.map(({ pagamentoId }) => pagamentoId)})`,
  );
  const vistos = new Set(conhecidos.map(chaveDe));
  return desfeitos.filter((um) => !vistos.has(chaveDe(um)) && vistos.add(chaveDe(um)));
}

export async function anotarDesfeitos(act: Act, desfeitos: readonly Desfazimento[]): Promise<void> {
  const linhas = (await aindaNaoVistos(act, desfeitos)).map((um) => ({ id: newId(), ...um, vistoEm: act.agora }));
  await insertRows(act, 'pagamento_desfeito', linhas);
  await recordChanges(
    act,
    linhas.map(({ id, tipo, valor }) => created('pagamento_desfeito', { id, tipo, valor })),
  );
}

export async function resolverDesfeito(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<void> {
  const achado = await act.first<PagamentoDesfeito>(
    sql`select * from pagamento_desfeito where id = ${id} for no key update`,
  );
  const { resolucaoId } = encontrado(achado, 'o aviso', 'id');
  lerMotivo(motivo);
  if (resolucaoId) throw new Recusa('OPERACAO_RECUSADA', 'Este aviso já foi resolvido.', 'id');
  await act.query(sql`update pagamento_desfeito set resolucao_id = ${act.atoId} where id = ${id}`);
  await recordChanges(act, [
    { assunto: 'pagamento_desfeito', assuntoId: id, antes: { resolvido: false }, depois: { resolvido: true } },
  ]);
}
