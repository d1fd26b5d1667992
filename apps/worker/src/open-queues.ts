import type { Context } from '@placket/core';
import { Queue } from 'bullmq';
import { openBackend } from './backend.ts';
import { QUEUE_NAMES } from './queues.ts';

/** The queues without their workers, for a process that only looks at them. */
export async function openQueues(ctx: Context): Promise<Queue[]> {
  const { options } = await openBackend(ctx);
  return QUEUE_NAMES.map((name) =>
    new Queue(name, options).on('error', (error) => ctx.log.warn({ err: error }, 'queue error')),
  );
}
