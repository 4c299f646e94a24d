import { IconRefresh } from '@tabler/icons-react';
import { useState } from 'react';
import { TarefaProgress } from './TarefaProgress';
import { ActionButton } from './ui';

/** For a screen that reads stored figures: the button that starts the Tarefa which renews them, and its progress. */
export function useRefreshTask(label: string, start: () => Promise<string>) {
  const [id, setId] = useState<string>();
  const button = (
    <ActionButton
      variant="default"
      leftSection={<IconRefresh size={18} stroke={1.6} aria-hidden />}
      action={async () => setId(await start())}
    >
      Apurar agora
    </ActionButton>
  );
  return [button, id && <TarefaProgress id={id} label={label} />] as const;
}
