import { Paper, Text } from '@mantine/core';
import { count, money, sumMoney } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import type { Escolha } from './escolha';
import type { CotaUnicaDaConsultaFragment } from './pagar.generated';
import classes from './pagar.module.css';

interface Props {
  escolha: Escolha;
  cotasUnicas: readonly CotaUnicaDaConsultaFragment[];
  pagar: (debitoIds: string[]) => Promise<void>;
}

/** The bar that stays on screen with the sum of what is ticked. */
export function Total({ escolha: { marcados }, cotasUnicas, pagar }: Props) {
  const ids = marcados.map(({ id }) => id);
  const maisBarata = cotasUnicas.find(({ debitoIds }) => debitoIds.every((id) => ids.includes(id)));
  return (
    <Paper className={classes.total} shadow="lg">
      <div role="status">
        <Text size="sm" c="dimmed">
          {ids.length > 0 ? count(ids.length, 'débito marcado', 'débitos marcados') : 'Marque o que pagar'}
        </Text>
        <Text fz="xl" fw={700} lh={1.2}>
          {money(sumMoney(marcados.map(({ total }) => total)))}
        </Text>
      </div>
      <ActionButton disabled={ids.length === 0} action={() => pagar(ids)}>
        Gerar guia
      </ActionButton>
      {maisBarata && (
        <Text size="sm" fw={550} c="green.8" w="100%" role="alert">
          Pela cota única, acima, o {maisBarata.descricao} sai {money(maisBarata.desconto)} mais barato.
        </Text>
      )}
    </Paper>
  );
}
