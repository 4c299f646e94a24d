import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { ApiError } from '../api/request';
import { town } from '../town';
import { Failure } from './states';

export interface FormProps<Values extends object> {
  /** From Mantine's `useForm`. A plain confirmation has none. */
  form?: UseFormReturnType<Values>;
  /** What it throws is shown at the field that the server blames, or else above the buttons. */
  onSubmit: (values: Values) => Promise<unknown>;
  /** The button, which names the act: "Emitir guia", never "OK". */
  submit: string;
  /** For what cannot be undone. */
  danger?: boolean;
  disabled?: boolean;
  /** The button takes the form's width, as it does throughout the portal. */
  wide?: boolean;
  /** In a long dialog that is only read, the buttons stay in sight. */
  pinned?: boolean;
  onCancel?: () => void;
  children?: ReactNode;
}

const PINNED = { pos: 'sticky', bottom: 0, bg: 'white', py: 'sm', my: '-sm' } as const;

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const fieldsOf = (element: HTMLElement) => [...element.querySelectorAll<Field>('[data-path]:enabled')];

/** What `required`, `type="email"` and the masked inputs find wrong, so that no form repeats those rules. */
function problemOf({ required, value, validity, validationMessage }: Field): string | undefined {
  if (validity.customError) return validationMessage;
  if (validity.valueMissing || (required && !value.trim())) return 'Preencha este campo.';
  return validity.typeMismatch ? 'Confira o que foi digitado.' : undefined;
}

export function Form<Values extends object>(props: FormProps<Values>) {
  const { form, onSubmit, submit, danger, disabled, wide = town.area === 'portal', pinned, onCancel, children } = props;
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<unknown>();

  /** Shows each message at its field, and takes the cursor to the first. False if none has a field here. */
  function blame(element: HTMLElement, errors: Record<string, ReactNode>): boolean {
    const first = fieldsOf(element).find(({ dataset }) => Boolean(errors[dataset.path ?? '']));
    if (first) form?.setErrors(errors);
    first?.focus();
    return first !== undefined;
  }

  /** The errors are drawn first, since a form may show a field only once it is blamed. */
  function blameEach(element: HTMLElement, criticas: NonNullable<ApiError['criticas']>): void {
    const wordsOf = (some: typeof criticas) => some.map(({ mensagem }) => mensagem).join(' ');
    const errors = Object.fromEntries(
      criticas.map(({ campo }) => [campo, wordsOf(criticas.filter((one) => one.campo === campo))]),
    );
    flushSync(() => form?.setErrors(errors));
    blame(element, errors);
    const shown = fieldsOf(element).map(({ dataset }) => dataset.path);
    const message = wordsOf(criticas.filter(({ campo }) => !shown.includes(campo)));
    if (message) setFailure(new ApiError({ message }));
  }

  async function send(element: HTMLElement) {
    // The state, not a ref: it stays true until the page shows the result, so a late second click does nothing.
    if (busy) return;
    setFailure(undefined);
    const problems = fieldsOf(element).map((field) => [field.dataset.path ?? '', problemOf(field)] as const);
    const checked = form?.validate();
    const errors = { ...checked?.errors, ...Object.fromEntries(problems.filter(([, problem]) => problem)) };
    if (blame(element, errors) || checked?.hasErrors) return;

    setBusy(true);
    try {
      await onSubmit(form?.getValues() ?? ({} as Values));
    } catch (error) {
      if (error instanceof ApiError && error.criticas) blameEach(element, error.criticas);
      else if (!(error instanceof ApiError && error.campo && blame(element, { [error.campo]: error.message })))
        setFailure(error);
    } finally {
      setBusy(false);
    }
  }

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        // React would hand it on to a form that this one's dialog was opened from.
        event.stopPropagation();
        void send(event.currentTarget);
      }}
    >
      <Stack gap="md">
        {children}
        <Stack gap="md" {...(pinned && PINNED)}>
          {failure !== undefined && <Failure error={failure} />}
          <Group gap="xs" mt={4}>
            <Button
              type="submit"
              color={danger ? 'red' : undefined}
              flex={wide ? '1 0 auto' : undefined}
              disabled={disabled}
              aria-busy={busy}
              data-loading={busy || undefined}
            >
              {submit}
            </Button>
            {onCancel && (
              <Button variant="default" onClick={onCancel}>
                Voltar
              </Button>
            )}
          </Group>
        </Stack>
      </Stack>
    </form>
  );
}
