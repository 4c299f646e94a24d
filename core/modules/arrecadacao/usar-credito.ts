// The rules by which a payment's credit is offset or refunded. Pure: `liquidar` posts what they return.
import { agrupar, garantido, type Centavos, type Data } from '../../kernel/index.js';
import { fracaoDe, totalDe, type Linha, type NovoMovimento } from '../debitos/index.js';
import type { AlvoNoAcordo } from './acordos.js';
import { baixar, devidoNoDia, type Cenario } from './aplicar.js';
import type { Pagamento } from './pagamento.js';
import type { UsoDeCredito } from './uso.js';

const daConta = ({ tipo, conta, titularId, dia }: UsoDeCredito, valor: Centavos): NovoMovimento[] =>
  valor === 0n ? [] : [{ conta, tipo, titularId, valor, dataEfetiva: dia }];

/** What an offset can pay, in turn: its agreement's open instalments while that lasts, or else its debts. */
export const aCompensar = (
  debitoIds: readonly string[],
  dia: Data,
  cenario: Cenario,
  acordo?: AlvoNoAcordo,
): Linha[][] =>
  (acordo && cenario.acordos?.devido(acordo, dia, false)) ?? debitoIds.map((id) => devidoNoDia([id], dia, cenario));

/** Each whole, in turn, until the credit runs out. The last gets the same fraction of every line. */
export function linhasCompensadas(credito: Centavos, devidos: readonly (readonly Linha[])[]): Linha[] {
  const linhas: Linha[] = [];
  for (const devido of devidos) {
    const resto = credito - totalDe(linhas);
    if (resto <= 0n) break;
    linhas.push(...(totalDe(devido) > resto ? fracaoDe(devido, resto) : devido));
  }
  return linhas;
}

export function comoCompensacao(uso: UsoDeCredito, linhas: readonly Linha[]): NovoMovimento[] {
  const baixas = linhas.flatMap((linha) => baixar(linha, linha.valor, 0n, uso.dia));
  return [
    ...daConta(uso, totalDe(linhas)),
    ...baixas.map((baixa): NovoMovimento => (baixa.tipo === 'pagamento' ? { ...baixa, tipo: 'compensacao' } : baixa)),
  ];
}

export const comoRestituicao = (uso: UsoDeCredito): NovoMovimento[] => daConta(uso, uso.valor);

/** Money that was given back can pay nothing: however its payment is read again, it stays where it was taken from. */
export function reservar({ valor, pagoEm }: Pagamento, restituicoes: readonly UsoDeCredito[]): NovoMovimento[] {
  let resto = valor;
  return restituicoes.flatMap(({ conta, titularId, valor: restituido }) => {
    const parte = restituido < resto ? restituido : resto;
    resto -= parte;
    return parte === 0n ? [] : { conta, tipo: 'pagamento', titularId, valor: -parte, dataEfetiva: pagoEm };
  });
}

/** One movimento for each credit, so that a payment that comes out the same is seen to. */
export function comAsReservas(feitos: readonly NovoMovimento[], reservas: readonly NovoMovimento[]): NovoMovimento[] {
  const emConta = [...feitos.filter(({ receita }) => !receita), ...reservas];
  const porConta = agrupar(emConta, ({ titularId }) => titularId ?? null).values();
  return [
    ...feitos.filter(({ receita }) => receita),
    ...[...porConta].map((seus) => ({ ...garantido(seus[0]), valor: totalDe(seus) })),
  ];
}
