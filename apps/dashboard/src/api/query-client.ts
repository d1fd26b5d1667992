import { notifyManager, QueryClient } from '@tanstack/react-query';
import { ApiError } from './api-error.ts';

// Not the default timer: a button must be busy before the second click of a double click arrives.
notifyManager.setScheduler(queueMicrotask);

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: {
      // A form starts from what its screen loads, so that must never be a copy from an earlier visit.
      gcTime: 0,
      staleTime: 1000,
      networkMode: 'always',
      retry: (failures, error) => failures < 2 && !(error instanceof ApiError && error.status < 500),
    },
    mutations: { networkMode: 'always' },
  },
});

/** One change can show up anywhere, so everything on the screen is fetched again. */
export function refresh(): Promise<void> {
  return queryClient.invalidateQueries();
}

export function pollWhile<Data>(
  isBusy: (data: Data) => boolean,
  interval: number = 1000,
): { refetchInterval: (query: { state: { data?: Data } }) => number | false } {
  return {
    refetchInterval: ({ state }) => (state.data !== undefined && isBusy(state.data) ? interval : false),
  };
}
