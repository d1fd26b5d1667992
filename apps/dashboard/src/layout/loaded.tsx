import { Alert, Button, Center, Loader, Stack, Text } from '@mantine/core';
import { InboxIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/api-error.ts';

export interface Loadable<Data> {
  data: Data | undefined;
  error: unknown;
  refetch: () => unknown;
}

export function Loaded<Data>({
  query,
  children,
}: {
  query: Loadable<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failure error={query.error} retry={query.refetch} /> : <Loading />;
}

export function Loading(): ReactNode {
  return (
    <Center p="xl" role="status" aria-label="Loading" aria-busy>
      <Loader size="sm" color="gray" />
    </Center>
  );
}

export function Failure({ error, retry }: { error: unknown; retry: () => unknown }): ReactNode {
  return (
    <Alert color="red" title="This could not be loaded">
      <Text size="sm" mb="sm">
        {messageOf(error)}
      </Text>
      <Button variant="default" size="xs" onClick={() => void retry()}>
        Try again
      </Button>
    </Alert>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap="xs" py="xl" px="md" c="dimmed">
      <InboxIcon size={28} strokeWidth={1.25} />
      <Text size="sm" ta="center" maw={420}>
        {children}
      </Text>
    </Stack>
  );
}
