import { Button, Group, Text } from '@mantine/core';
import { IconBarcode } from '@tabler/icons-react';
import { acoesSobreDebitos } from '@/admin/slots';
import { Fills } from '@/shared/conta/Fills';
import { money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { comoPedido, type Sujeito } from '../sujeito';
import { Ajustar } from './Ajustar';
import classes from './debitos.module.css';
import { DEBITOS_POR_ATO, idsDe, quantos, totalDe, type Debito } from './extrato';

interface MarcadosProps {
  sujeito: Sujeito;
  debitos: readonly Debito[];
  onEmitir: () => void;
  onLimpar: () => void;
}

/** What is ticked, and what can be done with it. It stays in sight under a long list. */
export function Marcados({ sujeito, debitos, onEmitir, onLimpar }: MarcadosProps) {
  const can = useCan();
  const [nenhum, demais] = [debitos.length === 0, debitos.length > DEBITOS_POR_ATO];
  return (
    <div className={classes.marcados} data-some={!nenhum || undefined}>
      <Text size="sm" role="status" flex="0 1 16rem" c={nenhum ? 'dimmed' : undefined}>
        {nenhum ? (
          'Marque os débitos que vão na guia.'
        ) : (
          <>
            <strong>{money(totalDe(debitos))}</strong> em {quantos(debitos.length)}
            {demais && `. Marque até ${DEBITOS_POR_ATO} de cada vez.`}
          </>
        )}
      </Text>
      <Group gap="xs">
        {can('guias.emitir') && (
          <Button disabled={nenhum || demais} leftSection={<IconBarcode size={18} aria-hidden />} onClick={onEmitir}>
            Emitir guia
          </Button>
        )}
        <Fills
          slot={acoesSobreDebitos}
          props={{ ...comoPedido(sujeito), debitoIds: demais ? [] : idsDe(debitos), onDone: onLimpar }}
        />
        <Ajustar disabled={nenhum || demais} debitoIds={idsDe(debitos)} onDone={onLimpar} />
        <Button variant="default" disabled={nenhum} onClick={onLimpar}>
          Desmarcar
        </Button>
      </Group>
    </div>
  );
}
