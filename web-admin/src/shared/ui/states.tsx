import { Alert, Button, Skeleton, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconAlertTriangle, IconInbox, type Icon } from '@tabler/icons-react';
import { Component, createContext, Suspense, useContext, type ReactNode } from 'react';
import { refreshAll } from '../api/cache';
import { ApiError, hasCode } from '../api/request';
import type { Query } from '../api/use-query';

export function Loading() {
  return (
    <Stack gap="sm" py="sm" role="status" aria-label="Carregando" aria-busy>
      <Skeleton height={18} width="35%" />
      <Skeleton height={18} />
      <Skeleton height={18} width="80%" />
    </Stack>
  );
}

interface EmptyProps {
  title: string;
  icon?: Icon;
  /** Why it is empty, or what to do about it. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ title, icon: Symbol = IconInbox, children, action }: EmptyProps) {
  return (
    <Stack align="center" gap={6} py="xl" px="md" ta="center">
      <ThemeIcon variant="light" color="gray" size={48} radius="xl" mb={6}>
        <Symbol size={24} stroke={1.5} aria-hidden />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      {children && (
        <Text size="sm" c="dimmed" maw={440} mb={6}>
          {children}
        </Text>
      )}
      {action}
    </Stack>
  );
}

export const messageOf = (error: unknown): string =>
  error instanceof ApiError ? error.message : 'Algo deu errado nesta página. Recarregue-a e tente de novo.';

export function Failure({ error, title, onRetry }: { error: unknown; title?: string; onRetry?: () => void }) {
  return (
    <Alert color="red" data-failure title={title} icon={<IconAlertTriangle aria-hidden />}>
      {messageOf(error)}
      {onRetry && (
        <Button display="block" mt="xs" size="xs" variant="default" onClick={onRetry}>
          Tentar de novo
        </Button>
      )}
    </Alert>
  );
}

/** Asking again would get the same answer. */
const FINAL = ['NAO_ENCONTRADO', 'ENTRADA_INVALIDA'];

/** Whether an outage is already on screen, above this part of it. */
const OutageShown = createContext(false);

/** Shows a query's data, or that it is loading, or why it failed. */
export function Loaded<Result>({ query, children }: { query: Query<Result>; children: (data: Result) => ReactNode }) {
  const { data, error } = query;
  const shown = useContext(OutageShown);
  const retry = () => void (data === undefined ? query.refetch() : refreshAll());
  const isFinal = FINAL.some((code) => hasCode(error, code));
  const failure = error && <Failure error={error} onRetry={isFinal ? undefined : retry} />;
  if (data === undefined) return failure ?? <Loading />;
  // An outage leaves what is being typed on screen. A refusal takes the data away.
  if (error && !hasCode(error, 'INDISPONIVEL')) return failure;
  return (
    <OutageShown value={shown || Boolean(error)}>
      {!shown && failure}
      {children(data)}
    </OutageShown>
  );
}

interface BoundaryProps {
  /** What to put around the failure, where the children would have brought their own frame. */
  frame?: (failure: ReactNode) => ReactNode;
  children: ReactNode;
}

/** Waits for code that is loaded on demand, and keeps a fault in it from blanking the whole page. */
export class Boundary extends Component<BoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    const { frame = (failure) => failure, children } = this.props;
    if (this.state.error) return frame(<Failure error={this.state.error} onRetry={() => location.reload()} />);
    return <Suspense fallback={<Loading />}>{children}</Suspense>;
  }
}
