import { Button, Group, Modal, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect } from 'react';
import { useBlocker } from 'react-router';
import type { Draft } from './use-draft.ts';

/** Holds a writer back until the last words are saved, and asks if they cannot be. */
export function LeaveGuard({ draft: { isDirty, error } }: { draft: Draft }): ReactNode {
  const blocker = useBlocker(isDirty);
  useWindowEvent('beforeunload', (event) => isDirty && event.preventDefault());
  useEffect(() => {
    if (!isDirty) blocker.proceed?.();
  }, [isDirty, blocker]);

  return (
    <Modal
      opened={blocker.state === 'blocked' && error !== null}
      onClose={() => blocker.reset?.()}
      title="Leave without saving?"
    >
      <Text size="sm">Your latest changes could not be saved, and will be lost.</Text>
      <Group justify="flex-end" mt="md">
        <Button variant="default" onClick={() => blocker.reset?.()}>
          Stay
        </Button>
        <Button color="red" onClick={() => blocker.proceed?.()}>
          Leave
        </Button>
      </Group>
    </Modal>
  );
}
