import { Group } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { date, money } from '@/shared/format';
import { ActionButton } from '@/shared/ui';
import { useAbrirGuia } from '../guia/use-abrir-guia';
import type { Sujeito } from '../sujeito';
import { EmitirCotaUnica } from './debitos.generated';
import classes from './debitos.module.css';

interface CotaUnicaProps {
  sujeito: Sujeito;
  lancamentoId: string;
  valor: string;
  ate: string;
  /** How many the table has, past the one of boxes. */
  colunas: number;
}

export function CotaUnica({ sujeito, lancamentoId, valor, ate, colunas }: CotaUnicaProps) {
  const emitir = useMutation(EmitirCotaUnica);
  const abrir = useAbrirGuia();
  const input = { lancamentoId, contribuinteId: sujeito.pessoa ? sujeito.id : null };
  return (
    <tr className={classes.cotaUnica}>
      <td />
      <td colSpan={colunas} data-first className={classes.parcela}>
        <Group gap="xs" justify="space-between">
          <span>
            Em cota única, até {date(ate)}, sai por <strong>{money(valor)}</strong>.
          </span>
          <ActionButton
            size="compact-sm"
            variant="outline"
            color="green.8"
            action={async () => abrir((await emitir({ input })).emitirCotaUnica.guia)}
          >
            Emitir cota única
          </ActionButton>
        </Group>
      </td>
    </tr>
  );
}
