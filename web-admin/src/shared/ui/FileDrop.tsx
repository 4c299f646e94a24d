import { Progress, Stack, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useState } from 'react';
import classes from './FileDrop.module.css';
import { Failure } from './states';

interface FileDropProps {
  label: string;
  /** The kinds of file and their limit. */
  hint: string;
  accept?: string;
  multiple?: boolean;
  /** Sends one file, usually by `upload`. Files go one at a time, and one that fails does not stop the rest. */
  onFile: (file: File, onProgress: (percent: number) => void) => Promise<unknown>;
}

export function FileDrop({ label, hint, accept, multiple, onFile }: FileDropProps) {
  const [sending, setSending] = useState<{ name: string; percent: number }>();
  const [failures, setFailures] = useState<{ name: string; error: unknown }[]>([]);
  const [over, setOver] = useState(false);

  async function send(files: File[]) {
    setFailures([]);
    for (const file of files) {
      const { name } = file;
      setSending({ name, percent: 0 });
      await onFile(file, (percent) => setSending({ name, percent })).catch((error: unknown) =>
        setFailures((earlier) => [...earlier, { name, error }]),
      );
    }
    setSending(undefined);
  }

  return (
    <Stack gap="xs">
      <div className={classes.drop} data-over={over || undefined} aria-busy={sending !== undefined}>
        <IconUpload size={24} stroke={1.5} aria-hidden />
        <Text size="sm" fw={600}>
          {sending ? `Enviando ${sending.name}…` : label}
        </Text>
        <Text size="xs" c="dimmed">
          {hint}
        </Text>
        {sending && <Progress w="60%" mt={6} value={sending.percent} aria-label="Envio do arquivo" />}
        <input
          type="file"
          aria-label={label}
          title=""
          accept={accept}
          multiple={multiple}
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onDrop={() => setOver(false)}
          onChange={({ currentTarget: input }) => {
            if (!sending) void send([...(input.files ?? [])]);
            // So that the same file, once mended, can be chosen again.
            input.value = '';
          }}
        />
      </div>
      {failures.map(({ name, error }) => (
        <Failure key={name} title={name} error={error} />
      ))}
    </Stack>
  );
}
