// What the town owes the notary and the debtor, given how a title and its debts stand. Pure.
import { antesDoProtesto, estaProtestado, type Protesto } from '../protesto.js';
import { motivoDaAnuencia, type RazaoDaAnuencia } from './anuencia.js';
import { ehParaRetirar, estaDePe, type PedidoAoCartorio } from './pedido.js';

export interface Divida {
  /** Some of its principal is still owed. */
  readonly aberta: boolean;
  /** Less than the title asks for. */
  readonly diminuiu: boolean;
  readonly tevePagamento: boolean;
  /** One of its lançamentos was cancelled or revised. */
  readonly cancelada: boolean;
  readonly suspensa: boolean;
  /** An agreement that already suspends collection covers all that is owed, and the town consents on that. */
  readonly parcelada: boolean;
}

export interface Providencias {
  readonly pedir?: Pick<PedidoAoCartorio, 'tipo' | 'motivo'>;
  readonly anuir?: RazaoDaAnuencia;
  readonly revogar: boolean;
  readonly descartar: readonly PedidoAoCartorio[];
}

function razaoParaAnuir({ aberta, tevePagamento, parcelada, cancelada }: Divida): RazaoDaAnuencia | undefined {
  if (cancelada) return undefined;
  if (!aberta) return tevePagamento ? 'quitada' : 'extinta';
  return parcelada ? 'parcelada' : undefined;
}

function pedidoDevido(protesto: Protesto, divida: Divida): Providencias['pedir'] {
  if (antesDoProtesto(protesto)) {
    if (divida.diminuiu)
      return { tipo: 'desistencia', motivo: 'A dívida, ou parte dela, foi baixada fora do cartório.' };
    return divida.suspensa ? { tipo: 'desistencia', motivo: 'A exigibilidade da dívida foi suspensa.' } : undefined;
  }
  if (!estaProtestado(protesto)) return undefined;
  if (divida.cancelada) return { tipo: 'cancelamento', motivo: 'O lançamento foi cancelado ou revisto.' };
  const razao = razaoParaAnuir(divida);
  return razao && { tipo: 'autoriza_cancelamento', motivo: motivoDaAnuencia(razao) };
}

/** A request that was refused is not made again by itself. Consent given on an agreement, or by staff, is not taken back. */
export function providenciasPara(
  protesto: Protesto,
  divida: Divida,
  pedidos: readonly PedidoAoCartorio[],
): Providencias {
  const devido = pedidoDevido(protesto, divida);
  const razao = estaProtestado(protesto) ? razaoParaAnuir(divida) : undefined;
  const revogar = protesto.anuenciaPor === 'quitacao' && divida.aberta;
  const anuenciaFica = protesto.anuenciaId !== null && !revogar;
  const cabe = (pedido: PedidoAoCartorio) =>
    (ehParaRetirar(pedido) ? antesDoProtesto(protesto) : estaProtestado(protesto)) &&
    (!pedido.automatico || devido?.tipo === pedido.tipo || (anuenciaFica && pedido.tipo === 'autoriza_cancelamento'));
  const descartar = pedidos.filter((pedido) => pedido.situacao === 'aguardando' && !cabe(pedido));
  const jaPedido = pedidos.some(
    (pedido) =>
      (estaDePe(pedido) || pedido.situacao === 'recusado') &&
      !descartar.includes(pedido) &&
      ehParaRetirar(pedido) === antesDoProtesto(protesto),
  );
  return { pedir: jaPedido ? undefined : devido, anuir: anuenciaFica ? undefined : razao, revogar, descartar };
}
