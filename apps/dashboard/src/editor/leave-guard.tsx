import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useEffect } from 'react';
import { useBlocker } from 'react-router';
import { AskToLeave } from '../forms/unsaved.tsx';
import type { Draft } from './use-draft.ts';

/** Holds a writer back until the last words are saved, and asks if they cannot be. */
export function LeaveGuard({ draft: { isDirty, error } }: { draft: Draft }): ReactNode {
  const blocker = useBlocker(isDirty);
  useWindowEvent('beforeunload', (event) => isDirty && event.preventDefault());
  useEffect(() => {
    if (!isDirty) blocker.proceed?.();
  }, [isDirty, blocker]);

  return (
    error && (
      <AskToLeave blocker={blocker}>Your latest changes could not be saved, and will be lost.</AskToLeave>
    )
  );
}
