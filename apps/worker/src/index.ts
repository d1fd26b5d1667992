import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { type Context, frameworkLogger } from '@placket/core';
import type { Handlers } from '@placket/core/job';
import { openBackend } from './backend.ts';
import { assertComplete, HANDLERS } from './handlers.ts';
import { Queues } from './queues.ts';
import { Relay } from './relay.ts';
import { Scheduler } from './scheduler.ts';
import { WorkerModule } from './worker.module.ts';

export { QueueError } from './backend.ts';
export { openQueues } from './open-queues.ts';
export { HANDLERS } from './handlers.ts';
export { SCHEDULES } from './schedules.ts';

export interface Worker {
  queues: Queues;
  relay: Relay;
  scheduler: Scheduler;
  /** Takes no more jobs, and waits for those that are running. */
  close(): Promise<void>;
}

/** A worker that runs what is in the queues, with its relay and its schedules not yet started. */
export async function createWorker(ctx: Context, handlers: Handlers = HANDLERS): Promise<Worker> {
  assertComplete(handlers);
  const backend = await openBackend(ctx);
  const app = await NestFactory.createApplicationContext(WorkerModule.for(ctx, handlers, backend.options), {
    logger: frameworkLogger(ctx.log),
    abortOnError: false,
  });

  return {
    queues: app.get(Queues),
    relay: app.get(Relay),
    scheduler: app.get(Scheduler),
    async close(): Promise<void> {
      ctx.services.stopping.abort();
      await app.close();
      await backend.close();
    },
  };
}

export async function startWorker(ctx: Context): Promise<Worker> {
  const worker = await createWorker(ctx);
  await worker.scheduler.start();
  await worker.relay.start();
  return worker;
}
