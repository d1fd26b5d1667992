import { BullModule } from '@nestjs/bullmq';
import { type DynamicModule, Module } from '@nestjs/common';
import type { Context } from '@placket/core';
import type { Handlers } from '@placket/core/job';
import type { QueueOptions } from 'bullmq';
import { PROCESSORS } from './processors.ts';
import { QUEUE_NAMES, Queues } from './queues.ts';
import { Relay } from './relay.ts';
import { Scheduler } from './scheduler.ts';
import { CONTEXT, JOB_HANDLERS } from './tokens.ts';

@Module({})
export class WorkerModule {
  static for(ctx: Context, handlers: Handlers, backend: QueueOptions): DynamicModule {
    // The outbox is the record. A finished job left in BullMQ would swallow the next offer of the same id.
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };

    return {
      module: WorkerModule,
      imports: [
        BullModule.forRoot({ ...backend, defaultJobOptions }),
        BullModule.registerQueue(...QUEUE_NAMES.map((name) => ({ name }))),
      ],
      providers: [
        { provide: CONTEXT, useValue: ctx },
        { provide: JOB_HANDLERS, useValue: handlers },
        Queues,
        Relay,
        Scheduler,
        ...PROCESSORS,
      ],
    };
  }
}
