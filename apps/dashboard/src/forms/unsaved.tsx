import { Button, Group, Modal, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { type Blocker, useBlocker } from 'react-router';

type IsDirty = () => boolean;

const Forms = createContext<Set<IsDirty> | undefined>(undefined);

/** Asks before a page is left with edits in its forms. A router takes one blocker, so the forms share this one. */
export function GuardUnsaved({ children }: { children: ReactNode }): ReactNode {
  const [forms] = useState(() => new Set<IsDirty>());
  const hasEdits = (): boolean => [...forms].some((isDirty) => isDirty());
  const blocker = useBlocker(hasEdits);
  useWindowEvent('beforeunload', (event) => hasEdits() && event.preventDefault());

  return (
    <Forms value={forms}>
      {children}
      <AskToLeave blocker={blocker}>Your changes on this page have not been saved.</AskToLeave>
    </Forms>
  );
}

export function useUnsavedGuard(isDirty: IsDirty): void {
  const forms = use(Forms);
  useEffect(() => {
    forms?.add(isDirty);
    return () => void forms?.delete(isDirty);
  }, [forms, isDirty]);
}

export function AskToLeave({ blocker, children }: { blocker: Blocker; children: string }): ReactNode {
  return (
    <Modal
      opened={blocker.state === 'blocked'}
      onClose={() => blocker.reset?.()}
      title="Leave without saving?"
    >
      <Text size="sm">{children}</Text>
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
