import { notifications } from '@mantine/notifications';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { refresh } from './query-client.ts';

/** A change that needs no form. It reports its own success or failure. */
export function useAction<Input = void>(
  run: (input: Input) => Promise<unknown>,
  success?: string,
): UseMutationResult<unknown, Error, Input> {
  return useMutation({
    mutationFn: run,
    onSuccess: () => announce(success),
    onError: (error) => void notifications.show({ message: error.message, color: 'red', autoClose: 10_000 }),
    onSettled: refresh,
  });
}

export function announce(message: string | undefined): void {
  if (message) notifications.show({ message, color: 'green' });
}
