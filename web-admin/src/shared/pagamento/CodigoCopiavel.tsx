import { Button, VisuallyHidden, type ButtonProps } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import classes from './pagamento.module.css';

interface Props {
  codigo: string;
  /** The button: "Copiar código Pix". */
  label: string;
  variant?: ButtonProps['variant'];
  /** The code as it is read, if that is not as it is copied. */
  children?: ReactNode;
}

export function CodigoCopiavel({ codigo, label, variant, children }: Props) {
  const { copy, copied, error } = useClipboard({ timeout: 4000 });
  const texto = useRef<HTMLElement>(null);
  const Symbol = copied ? IconCheck : IconCopy;

  // A browser may refuse the clipboard, as all do over plain HTTP. The code is then ready to be copied by hand.
  function copiar() {
    if (texto.current) getSelection()?.selectAllChildren(texto.current);
    copy(codigo);
  }

  return (
    <div className={classes.copiavel}>
      <Button fullWidth variant={variant} leftSection={<Symbol size={20} aria-hidden />} onClick={copiar}>
        {copied ? 'Copiado' : label}
      </Button>
      <code ref={texto} className={children ? classes.digitos : classes.codigo}>
        {children ?? codigo}
      </code>
      <div role="status" className={classes.nota}>
        {copied && <VisuallyHidden>Código copiado.</VisuallyHidden>}
        {error && 'O navegador não deixou copiar. O código está selecionado: copie-o pelo menu do aparelho.'}
      </div>
    </div>
  );
}
