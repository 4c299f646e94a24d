import { IconScale, IconSend } from '@tabler/icons-react';
import { useCan } from '@/shared/session';
import { DialogButton } from '@/shared/ui';
import { CONDUZIR, REMETER } from '../palavras';
import { Preparar } from './Preparar';
import { Remeter } from './Remeter';

export default function Acoes({ cdaIds, onDone }: { cdaIds: readonly string[]; onDone: () => void }) {
  const can = useCan();
  const [disabled, pedido] = [cdaIds.length === 0, { cdaIds: [...cdaIds], onDone }];
  return (
    <>
      {can(CONDUZIR) && (
        <DialogButton icon={IconScale} disabled={disabled} dialog={(close) => <Preparar {...pedido} onClose={close} />}>
          Preparar execução
        </DialogButton>
      )}
      {can(REMETER) && (
        <DialogButton icon={IconSend} disabled={disabled} dialog={(close) => <Remeter {...pedido} onClose={close} />}>
          Remeter à procuradoria
        </DialogButton>
      )}
    </>
  );
}
