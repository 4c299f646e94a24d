import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload, IconPlus } from '@tabler/icons-react';
import { Link } from 'react-router';
import { ActionButton } from './ActionButton';
import { saveFile } from './save-file';

type NewButtonProps = ButtonProps & ({ to: string } | { onClick: () => void });

/** Starts a new record: "Novo imóvel". */
export function NewButton(props: NewButtonProps) {
  const plus = <IconPlus size={16} aria-hidden />;
  if ('to' in props) return <Button component={Link} leftSection={plus} {...props} />;
  return <Button leftSection={plus} {...props} />;
}

/** Adds a row to the form being filled in: "Incluir endereço". */
export const AddButton = (props: NewButtonProps) => <NewButton size="xs" variant="default" {...props} />;

type ExportButtonProps = ButtonProps & { name: string; csv: () => string | Promise<string> };

export function ExportButton({ name, csv, ...props }: ExportButtonProps) {
  return (
    <ActionButton
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      action={async () => saveFile(`${name}.csv`, await csv())}
      {...props}
    >
      Exportar
    </ActionButton>
  );
}
