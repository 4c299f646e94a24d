import { Button, type ButtonProps } from '@mantine/core';
import { useState } from 'react';
import { notifyFailure } from './notify';

/** A button that is busy until its action ends, and says why if it fails. It keeps the focus meanwhile. */
export function ActionButton({ action, ...props }: ButtonProps & { action: () => Promise<unknown> }) {
  const [busy, setBusy] = useState(false);

  async function run() {
    if (busy) return;
    setBusy(true);
    await action().catch(notifyFailure);
    setBusy(false);
  }

  return <Button {...props} aria-busy={busy} data-loading={busy || undefined} onClick={() => void run()} />;
}
