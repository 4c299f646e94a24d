// The rule by which one payment settles debts. Pure: `liquidar` gives it the balances and posts what it returns.
import { dividirInteiros, garantido, ratear, somar, type Centavos, type Data } from '../../kernel/index.js';
import { residuoPerdoavel, type Regras } from '../../legislacao/index.js';
import {
  atualizar,
  concessoesEm,
  emAtraso,
  fracaoDe,
  Saldos,
  noDebito,
  totalDe,
  vencimentoEm,
  type Debito,
  type Linha,
  type NovoMovimento,
} from '../debitos/index.js';
import { concedidaDepois, revogadaDepois, type ItemDaGuia, type LinhaGuardada } from '../guias/index.js';
import type { Acordos } from './acordos.js';
import type { Oferta } from './oferta.js';

export interface Dinheiro {
  readonly valor: Centavos;
  readonly pagoEm: Data;
  /** What else was paid with it, and has been given back. It settles nothing, but the guia was still paid as issued. */
  readonly restituido?: Centavos;
}

export interface Cenario {
  readonly regras: Regras;
  readonly debitoDe: (id: string) => Debito;
  /** The principal that a payment made on that day can settle. */
  readonly saldoDe: (id: string, dia: Data) => readonly Linha[];
  /** Only where a guia or an offset is of an agreement. */
  readonly acordos?: Acordos;
}

const principalDe = (linhas: readonly Linha[], receita: string): Centavos =>
  somar(linhas, (linha) => (linha.receita === receita && linha.componente === 'principal' ? linha.valor : 0n));

/** A debt's lines as the guia has them, shrunk in step with whatever has been settled since. */
function oQueResta({ linhas }: ItemDaGuia, saldo: readonly Linha[]): Linha[] {
  return linhas.flatMap((linha) => {
    const [oferecido, aberto] = [principalDe(linhas, linha.receita), principalDe(saldo, linha.receita)];
    if (aberto >= oferecido) return linha;
    const valor = dividirInteiros(linha.valor * aberto, oferecido);
    return valor === 0n ? [] : { ...linha, valor };
  });
}

/** Whether the payment meets the amount, or misses it by no more than the town forgives. */
function basta(regras: Regras, { valor, pagoEm }: Dinheiro, devido: Centavos): boolean {
  return valor >= devido || devido - valor <= regras.valor(residuoPerdoavel, pagoEm).emCentavos();
}

/** What settles these debts on a day, charges included. */
export function devidoNoDia(debitoIds: readonly string[], dia: Data, { regras, debitoDe, saldoDe }: Cenario): Linha[] {
  return debitoIds.flatMap((id) => {
    const saldo = saldoDe(id, dia);
    return saldo.length === 0 ? [] : atualizar(regras, debitoDe(id), saldo, dia).linhas;
  });
}

export function devidoPor({ valor, pagoEm, restituido = 0n }: Dinheiro, guia: Oferta, cenario: Cenario): Linha[] {
  const { regras, debitoDe, saldoDe } = cenario;
  const desfeita = guia.itens.some(({ debitoId }) => {
    const debito = debitoDe(debitoId);
    return revogadaDepois(guia, debito) && emAtraso(regras, vencimentoEm(debito, pagoEm), pagoEm);
  });
  const comoEmitida =
    !desfeita &&
    !emAtraso(regras, guia.vencimento, pagoEm) &&
    basta(regras, { valor: valor + restituido, pagoEm }, guia.valor);
  if (guia.tipo === 'parcelamento') {
    const debitoIds = guia.itens.map(({ debitoId }) => debitoId);
    return cenario.acordos?.devido(guia, pagoEm, comoEmitida)?.flat() ?? devidoNoDia(debitoIds, pagoEm, cenario);
  }
  return guia.itens.flatMap((item) => {
    if (!comoEmitida) return devidoNoDia([item.debitoId], pagoEm, cenario);
    const [debito, saldo] = [debitoDe(item.debitoId), saldoDe(item.debitoId, pagoEm)];
    const emitido = saldo.length === 0 ? [] : oQueResta(item, saldo);
    if (!concedidaDepois(guia, { ...debito, concessoes: concessoesEm(debito, pagoEm) })) return emitido;
    // Whoever pays the older, dearer guia keeps what they were granted, as credit.
    const concedido = devidoNoDia([debito.id], pagoEm, cenario);
    return totalDe(concedido) < totalDe(emitido) ? concedido : emitido;
  });
}

/** The principal is in the ledger from the start. Any other component enters it here, as it is paid or forgiven. */
export function baixar(linha: Linha, pago: Centavos, perdoado: Centavos, dia: Data): NovoMovimento[] {
  const fixacao = linha.componente === 'desconto' ? 'desconto' : 'encargo';
  return [
    noDebito(fixacao, linha, linha.componente === 'principal' ? 0n : pago + perdoado, dia),
    noDebito('pagamento', linha, -pago, dia),
    noDebito('perdao', linha, -perdoado, dia),
  ].filter(({ valor }) => valor !== 0n);
}

/** After a revision, money that a guia's lines leave over pays the other new debts, oldest first. */
function comAsSobras(devido: readonly Linha[], { valor, pagoEm }: Dinheiro, guia: Oferta, cenario: Cenario): Linha[] {
  const linhas = [...devido];
  for (const debito of guia.sobrasPara) {
    const sobra = valor - totalDe(linhas);
    if (sobra === 0n) break;
    const saldos = new Saldos(cenario.saldoDe(debito.id, pagoEm));
    saldos.somar(devido.map((linha) => ({ ...linha, valor: -linha.valor })));
    const resto = atualizar(cenario.regras, debito, saldos.de(debito.id), pagoEm).linhas;
    linhas.push(...(totalDe(resto) > sobra ? fracaoDe(resto, sobra) : resto));
  }
  return linhas;
}

function emCredito({ contribuinteId, origemId }: Oferta, valor: Centavos, dataEfetiva: Data): NovoMovimento {
  const conta = contribuinteId ? 'contribuinte' : 'origem';
  return { conta, tipo: 'pagamento', titularId: contribuinteId ?? origemId, valor: -valor, dataEfetiva };
}

export function semDestino({ valor, pagoEm }: Dinheiro): NovoMovimento[] {
  return valor === 0n ? [] : [{ conta: 'nao_identificado', tipo: 'pagamento', valor: -valor, dataEfetiva: pagoEm }];
}

export function comoReceita(linhas: readonly LinhaGuardada[], dataEfetiva: Data): NovoMovimento[] {
  return linhas.flatMap(([receita, componente, centavos]) => {
    const valor = -BigInt(centavos);
    return valor === 0n ? [] : { conta: 'receita', tipo: 'pagamento', receita, componente, valor, dataEfetiva };
  });
}

/**
 * Paid as issued and in time, a guia settles its lines. Otherwise the payment meets what its debts come to on that day,
 * with no discount, and a short one settles the same fraction of every line. What is left over is credit.
 */
export function aplicar(pagamento: Dinheiro, guia: Oferta, cenario: Cenario): NovoMovimento[] {
  const { valor, pagoEm } = pagamento;
  if (valor === 0n) return [];
  const devido = devidoPor(pagamento, guia, cenario);
  const falta = totalDe(devido) - valor;
  if (falta <= 0n) {
    const pagas = comAsSobras(devido, pagamento, guia, cenario);
    const baixas = pagas.flatMap((linha) => baixar(linha, linha.valor, 0n, pagoEm));
    const credito = valor - totalDe(pagas);
    return credito === 0n ? baixas : [...baixas, emCredito(guia, credito, pagoEm)];
  }

  if (pagamento.restituido) return fracaoDe(devido, valor).flatMap((linha) => baixar(linha, linha.valor, 0n, pagoEm));

  const perdoa = basta(cenario.regras, pagamento, totalDe(devido));
  const faltas = ratear(
    falta,
    devido.map((linha) => (linha.valor > 0n ? linha.valor : 0n)),
  );
  return devido.flatMap((linha, indice) => {
    const parte = garantido(faltas[indice]);
    return baixar(linha, linha.valor - parte, perdoa ? parte : 0n, pagoEm);
  });
}
