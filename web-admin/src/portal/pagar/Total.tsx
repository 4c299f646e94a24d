import { Paper, Text } from '@mantine/core';
import { escreverDinheiro } from '@core/kernel';
import { centavos, count, money, sumMoney } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import type { Escolha } from './escolha';
import type { CotaUnicaDaConsultaFragment } from './pagar.generated';
import classes from './pagar.module.css';
import type { Reducao } from './Reducao';

interface Props {
  escolha: Escolha;
  cotasUnicas: readonly CotaUnicaDaConsultaFragment[];
  reducoes?: readonly Reducao[];
  pagar: (debitoIds: string[]) => Promise<void>;
}

/** The bar that stays on screen with the sum of what is ticked. */
export function Total({ escolha: { marcados }, cotasUnicas, reducoes = [], pagar }: Props) {
  const ids = marcados.map(({ id }) => id);
  const todosMarcados = ({ debitoIds }: { debitoIds: readonly string[] }) => debitoIds.every((id) => ids.includes(id));
  const maisBarata = cotasUnicas.find(todosMarcados);
  const reduzido = sumMoney(reducoes.filter(todosMarcados).map(({ reducao }) => reducao));
  const soma = sumMoney(marcados.map(({ total }) => total));
  return (
    <Paper className={classes.total} shadow="lg">
      <div role="status">
        <Text size="sm" c="dimmed">
          {ids.length > 0 ? count(ids.length, 'débito marcado', 'débitos marcados') : 'Marque o que pagar'}
        </Text>
        <Text fz="xl" fw={700} lh={1.2}>
          {money(escreverDinheiro(centavos(soma) - centavos(reduzido)))}
        </Text>
      </div>
      <ActionButton disabled={ids.length === 0} action={() => pagar(ids)}>
        Gerar guia
      </ActionButton>
      {reduzido !== '0.00' && (
        <Text size="sm" fw={550} c="green.8" w="100%">
          Já com {money(reduzido)} de redução da multa.
        </Text>
      )}
      {maisBarata && (
        <Text size="sm" fw={550} c="green.8" w="100%" role="alert">
          Pela cota única, acima, o {maisBarata.descricao} sai {money(maisBarata.desconto)} mais barato.
        </Text>
      )}
    </Paper>
  );
}
