import { count } from '@/shared/format';
import type { FilaDeRemessaFragment } from './remessas.generated';

/** What is waiting, in words; empty if nothing is. */
export function oQueAguarda({ aPedir, aRegistrar, aAlterar, aBaixar, porVencimento }: FilaDeRemessaFragment): string {
  const partes = [
    aPedir > 0 && `${count(aPedir, 'parcela vence', 'parcelas vencem')} em até 15 dias`,
    aRegistrar > 0 &&
      (porVencimento
        ? count(aRegistrar, 'débito a pedir', 'débitos a pedir')
        : count(aRegistrar, 'boleto a registrar', 'boletos a registrar')),
    aAlterar > 0 && count(aAlterar, 'alteração', 'alterações'),
    aBaixar > 0 &&
      (porVencimento ? count(aBaixar, 'cancelamento', 'cancelamentos') : count(aBaixar, 'baixa', 'baixas')),
  ];
  return partes.filter(Boolean).join('; ');
}
