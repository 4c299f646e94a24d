import { Button, Group, Text } from '@mantine/core';
import { IconBarcode } from '@tabler/icons-react';
import { money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { Ajustar } from './Ajustar';
import classes from './debitos.module.css';
import { DEBITOS_POR_ATO, idsDe, quantos, totalDe, type Debito } from './extrato';

interface MarcadosProps {
  debitos: readonly Debito[];
  onEmitir: () => void;
  onLimpar: () => void;
}

/** What is ticked, and what can be done with it. It stays in sight under a long list. */
export function Marcados({ debitos, onEmitir, onLimpar }: MarcadosProps) {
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
        <Ajustar disabled={nenhum || demais} debitoIds={idsDe(debitos)} onDone={onLimpar} />
        <Button variant="default" disabled={nenhum} onClick={onLimpar}>
          Desmarcar
        </Button>
      </Group>
    </div>
  );
}
