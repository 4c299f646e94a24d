import { Text } from '@mantine/core';
import { Decimal } from '@core/kernel';
import { signedMoney } from '@/shared/format';

/** How much more or less, in reais and as a share of what it was. */
export function Diferenca({ valor, sobre }: { valor: string; sobre: string }) {
  const [diferenca, base] = [Decimal.de(valor), Decimal.de(sobre)];
  if (diferenca.ehZero())
    return (
      <Text span size="sm" c="dimmed">
        igual
      </Text>
    );
  const [sobe, absoluto] = [diferenca.maiorQue(0), valor.replace('-', '')];
  return (
    <Text span size="sm" fw={600} c={sobe ? 'red.8' : 'green.8'}>
      {signedMoney(valor)}
      {!base.ehZero() && (
        <Text span size="xs">
          {' '}
          ({Decimal.de(absoluto).vezes(100).divididoPor(base, 1).formatar(1)}%)
        </Text>
      )}
    </Text>
  );
}
