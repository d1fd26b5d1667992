import type { Client } from '@sentry/core';
import { z } from 'zod';

const LineSchema = z.object({
  msg: z.string().default(''),
  err: z
    .object({ type: z.string(), message: z.string(), stack: z.string().default('') })
    .optional()
    .catch(undefined),
  requestId: z.string().optional(),
  job: z.string().optional(),
});

/** Takes finished log lines, from which secrets have been removed. It sees no request, and so no reader's data. */
export function sentryReporter(dsn: string, environment: string): (line: string) => void {
  const client = openClient(dsn, environment);

  return (line) => {
    const { msg, err, ...tags } = LineSchema.parse(JSON.parse(line));
    const error = err && Object.assign(new Error(err.message), { name: err.type, stack: err.stack });
    const hint = { captureContext: { tags, extra: { msg } } };
    void client.then((sentry) =>
      error ? sentry.captureException(error, hint) : sentry.captureMessage(msg, 'error', hint),
    );
  };
}

async function openClient(dsn: string, environment: string): Promise<Client> {
  const { createStackParser, createTransport } = await import('@sentry/core');
  const { nodeStackLineParser, ServerRuntimeClient } = await import('@sentry/core/server');

  return new ServerRuntimeClient({
    dsn,
    environment,
    integrations: [],
    stackParser: createStackParser(nodeStackLineParser()),
    transport: (options) =>
      createTransport(options, async ({ body }) => {
        const { status } = await fetch(options.url, {
          method: 'POST',
          body: Buffer.from(body),
          signal: AbortSignal.timeout(10_000),
        });
        return { statusCode: status };
      }),
  });
}
