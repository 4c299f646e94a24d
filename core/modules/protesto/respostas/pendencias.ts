// What staff must look at, of all that a notary says. Pure.
import { desfechoDe } from '../../../formats/cra/index.js';
import { formatarReais } from '../../../kernel/index.js';
import type { AndamentoDoProtesto } from '../andamento.js';
import type { Protesto } from '../protesto.js';

const CORRIGIR = 'Corrija o cadastro do devedor ou a CDA, e envie-a de novo.';

/** `null` for those that need nobody. */
const POR_OCORRENCIA: Partial<Record<string, string | null>> = {
  '4': 'Veja a ordem judicial. Se ela suspende a exigibilidade, registre a suspensão.',
  '5': CORRIGIR,
  '6': CORRIGIR,
  '7': 'O cheque não baixa a dívida. Se compensar e o cartório não informar o pagamento, dê baixa manual e registre a retirada.',
  '9': null,
  B: 'O protesto foi lavrado apesar da desistência. Se foi indevido, peça o cancelamento.',
  F: 'Confira se o pagamento consta nos retornos do banco: esta ocorrência não baixa a dívida.',
  G: 'Veja a decisão judicial, que pode alcançar também a dívida.',
  I: null,
  X: 'Pergunte ao cartório por quê, e peça o cancelamento de novo.',
};

function doPagamento(saldo: bigint, { valor }: Protesto): string | null {
  if (saldo === 0n)
    return `O cartório não informou o valor, e foram baixados os ${formatarReais(valor)} do título. Confira o repasse.`;
  return saldo < valor
    ? `Foram pagos só ${formatarReais(saldo)} de ${formatarReais(valor)}. O resto segue em cobrança.`
    : null;
}

export const JA_PAGO = 'O cartório já tinha informado o pagamento, com outro dia ou valor. Só o primeiro foi baixado.';

export function pendenciaDe(
  andamento: Pick<AndamentoDoProtesto, 'ocorrencia' | 'linha'>,
  protesto?: Protesto,
): string | null {
  const ocorrencia = andamento.ocorrencia ?? '';
  const [desfecho, saldo] = [desfechoDe(ocorrencia), BigInt(andamento.linha?.saldo ?? 0)];
  if (!protesto) {
    const dinheiro =
      desfecho === 'pago' && saldo > 0n ? ` Os ${formatarReais(saldo)} ficaram como não identificados.` : '';
    return `O título não saiu deste sistema, ou a sua confirmação ainda não chegou.${dinheiro}`;
  }
  if (protesto.situacao === 'recusado')
    return 'O título era dado como recusado, mas chegou ao cartório. Se a CDA foi enviada de novo, desista de um dos dois.';
  if (desfecho === 'pago') return doPagamento(saldo, protesto);
  const prevista = POR_OCORRENCIA[ocorrencia];
  if (prevista !== undefined) return prevista;
  return desfecho
    ? null
    : 'Esta ocorrência nada muda no título. Pergunte ao cartório o que ela significa para uma CDA.';
}
