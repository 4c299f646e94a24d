import { ID } from 'type-graphql';
import { encontrado, type Centavos, type Data } from '../../kernel/index.js';
import {
  connectionOf,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Hook,
  optional,
  output,
  recordChanges,
  rowBy,
  rowsBy,
  sql,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { VER_DEBITOS } from '../debitos/index.js';

export const VER_AJUSTES = VER_DEBITOS;
export const APROVAR_AJUSTES = 'ajustes.aprovar';
export const SEQUENCIA_DOS_AJUSTES = 'ajuste';

export const ESTADOS = {
  pendente: 'Aguarda aprovação.',
  efetivado: 'Efetivado.',
  recusado: 'Recusado.',
  retirado: 'Retirado por quem o pediu.',
  desfeito: 'Desfeito.',
};
export type EstadoDoAjuste = keyof typeof ESTADOS;
export const EstadoEnum = enumOf('EstadoDoAjuste', 'Em que ponto está um ajuste.', ESTADOS);

@output('Um ato de um servidor sobre débitos ou dinheiro, com a sua justificativa e a sua aprovação.', VER_AJUSTES)
export class Ajuste {
  @field(() => ID, 'O identificador.')
  id!: string;

  /** Shown by a resolver, as an `Int`. */
  numero!: bigint;

  @field(() => String, 'O código do seu tipo, dentre os de `tiposDeAjuste`.')
  tipo!: string;

  @field(() => EstadoEnum, 'Em que ponto está. Um ajuste pendente ainda não tem efeito algum.')
  estado!: EstadoDoAjuste;

  @field(() => DinheiroScalar, 'O valor em jogo, que se compara ao limite.')
  valor!: Centavos;

  @field(() => [String], 'O que ele faz, em frases.')
  efeito!: string[];

  @field(() => String, 'Por que foi pedido.')
  motivo!: string;

  @optional(() => String, 'A lei ou a decisão que o autoriza.')
  fundamento!: string | null;

  @optional(() => String, 'O número do processo.')
  processo!: string | null;

  @field(() => DataScalar, 'O dia do pedido.')
  pedidoEm!: Data;

  @field(() => Boolean, 'Se passava do limite quando foi pedido, ou é de um tipo que sempre pede aprovação.')
  exigeAprovacao!: boolean;

  desfazId!: string | null;
  pedido!: string;
  resultado!: string | null;
  atoId!: string;
  decisaoId!: string | null;
}

export const AjusteConnection = connectionOf(Ajuste);
export const ajustePorId = rowBy<Ajuste>('ajuste');
export const desfazimentosPorAjuste = rowsBy<Ajuste>('ajuste', 'desfazId');

/** Every decision takes its ajuste through here, so that two of them take turns. */
export async function travarAjuste(act: Act, id: string): Promise<Ajuste> {
  const ajuste = await act.first<Ajuste>(sql`select * from ajuste where id = ${id} for no key update`);
  return encontrado(ajuste, 'o ajuste', 'ajusteId');
}

/** Runs with an ajuste as it stands once it is approved, refused, withdrawn or undone. */
export const ajusteMudouDeEstado = new Hook<Ajuste>();

export async function mudarEstado(
  act: Act,
  ajuste: Ajuste,
  mudanca: Pick<Ajuste, 'estado'> & Partial<Pick<Ajuste, 'decisaoId' | 'valor' | 'efeito'>>,
): Promise<void> {
  const { id, estado: anterior } = ajuste;
  await updateRows(act, 'ajuste', [{ id, ...mudanca }]);
  await recordChanges(act, [
    { assunto: 'ajuste', assuntoId: id, antes: { estado: anterior }, depois: { estado: mudanca.estado } },
  ]);
  await ajusteMudouDeEstado.run(act, { ...ajuste, ...mudanca });
}
