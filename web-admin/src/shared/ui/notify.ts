import { notifications } from '@mantine/notifications';
import { messageOf } from './states';

const closeButtonProps = { 'aria-label': 'Fechar o aviso' };

/** Says that something was done. */
export function notify(message: string): void {
  notifications.show({ message, color: 'green', withBorder: true, closeButtonProps });
}

export function notifyFailure(error: unknown): void {
  notifications.show({ message: messageOf(error), color: 'red', withBorder: true, autoClose: false, closeButtonProps });
}
