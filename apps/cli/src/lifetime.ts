import type { Logger } from '@placket/core';

const SHUTDOWN_LIMIT_MS = 60_000;

/** Resolves on Ctrl-C, on SIGTERM, and when the process that launched this one is killed. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    // These stay attached: Ctrl-C arrives twice, from the terminal and from the parent.
    for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => resolve());
    if (process.send && !process.connected) resolve();
  });
}

/** Reports that an app is up, waits for the request to stop, and then lets it finish its work. */
export async function runUntil(
  stop: Promise<void>,
  app: { close(): Promise<void> },
  log: Logger,
): Promise<void> {
  if (process.connected) process.send?.('ready');
  await stop;

  setTimeout(() => {
    log.error('gave up waiting for work to finish');
    process.exit(1);
  }, SHUTDOWN_LIMIT_MS).unref();
  await app.close();
}
