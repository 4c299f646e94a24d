import { notifications } from '@mantine/notifications';
import { messageOf } from './states';

const closeButtonProps = { 'aria-label': 'Fechar o aviso' };

/** Says that something was done. */
export function notify(message: string): void {
  notifications.show({ message, color: 'green', withBorder: true, closeButtonProps });
}

/** It stays until closed, so it goes at the top: at the foot of a phone it would cover the button to try again. */
export function notifyFailure(error: unknown): void {
  const message = messageOf(error);
  notifications.show({
    id: message,
    message,
    position: 'top-center',
    color: 'red',
    withBorder: true,
    autoClose: false,
    closeButtonProps,
  });
}
